import { availableParallelism, cpus } from "node:os";
import { CALLS_PER_FILE } from "./generate-project.js";
import { type Measurement, measure } from "./measure.js";

const RUNS = 3;

/** The median time, and the highest peak of memory. */
function summarise(files: number): Measurement {
  const runs = Array.from({ length: RUNS }, () => measure(files));
  const times = runs.map((run) => run.seconds).sort((a, b) => a - b);
  const seconds = times[Math.floor(RUNS / 2)] as number;
  const mebibytes = Math.max(...runs.map((run) => run.mebibytes));
  console.log(
    `${files} files, ${files * CALLS_PER_FILE} calls: ${seconds.toFixed(2)} s, ${mebibytes.toFixed(0)} MiB`,
  );
  return { seconds, mebibytes };
}

console.log(
  `Node.js ${process.version}, ${availableParallelism()} x ${cpus()[0]?.model}, median of ${RUNS}`,
);
const small = summarise(100);
const large = summarise(1000);

const targets = [
  { name: "seconds for 1,000 files", value: large.seconds, limit: 30 },
  { name: "MiB for 1,000 files", value: large.mebibytes, limit: 1536 },
  { name: "times as long as 100 files", value: large.seconds / small.seconds, limit: 12 },
];
for (const { name, value, limit } of targets) {
  const isMet = value <= limit;
  console.log(`${isMet ? "met" : "MISSED"}: ${value.toFixed(1)} ${name} (limit ${limit})`);
  if (!isMet) process.exitCode = 1;
}

import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { figure, table } from "../report/markdown.js";
import type { Cost } from "./growth-worker.js";
import { INPUTS, type Input } from "./inputs.js";

/** Ten times the input may take this many times the CPU, and the memory. */
const MOST_GROWTH = 20;
/** Below this, the figures show the runtime's own comings and goings. */
const LEAST_MEMORY = 256 * 1024;
const TRIES = 3;
const FLAGS = [
  "--max-old-space-size=256",
  // The young heap starts small, and the step in cost at which data outgrows it is no parser's.
  "--min-semi-space-size=32",
  "--max-semi-space-size=32",
  "--single-threaded",
  "--expose-gc",
];

interface Result {
  readonly input: Input;
  readonly cpu: number;
  readonly memory: number;
  readonly fault: string | undefined;
}

/** Sets the exit code if any input fails. `GROWTH` in the environment picks readers by a word. */
export async function measureGrowth(): Promise<string> {
  const results = INPUTS.flatMap((input, index) => {
    if (!input[0].includes(process.env.GROWTH ?? "")) return [];
    let result = measure(input, index);
    // Noise can make growth look worse, but hardly better.
    for (let tries = 1; tries < TRIES && result.fault && result.cpu > 0; tries++)
      result = measure(input, index);
    const { cpu, memory, fault = "" } = result;
    console.log(
      `${input[0]}, ${input[1]}: CPU ${figure(cpu)}x, memory ${figure(memory)}x. ${fault}`,
    );
    return result;
  });
  const failed = results.filter(({ fault }) => fault);
  if (failed.length > 0) process.exitCode = 1;
  const worst = (measure: "cpu" | "memory"): string[] => {
    const { input, [measure]: growth } = results.reduce((a, b) =>
      b[measure] > a[measure] ? b : a,
    );
    return [`${figure(growth)} times`, `${input[0]}, ${input[1]}`];
  };
  const readers = new Set(results.map(({ input }) => input[0])).size;
  return `\n${results.length} inputs for ${readers} readers, of which ${failed.length} failed.\n\n${table(
    ["Ten times the input takes", "At most", "For"],
    [
      ["CPU", ...worst("cpu")],
      ["Memory", ...worst("memory")],
    ],
  )}`;
}

function measure(input: Input, index: number): Result {
  const worker = join(import.meta.dirname, "growth-worker.js");
  const { status, stdout, stderr, error } = spawnSync(
    process.execPath,
    [...FLAGS, worker, `${index}`],
    {
      encoding: "utf8",
      timeout: 60_000,
    },
  );
  if (status !== 0) {
    const reason = error
      ? "over a minute"
      : /^.*(?:Error|FATAL).*$/m.exec(stderr)?.[0].slice(0, 200);
    return { input, cpu: 0, memory: 0, fault: `FAILED: ${reason}` };
  }
  const costs: Cost[] = JSON.parse(stdout);
  const growth = (of: (cost: Cost) => number): number =>
    Math.max(...costs.slice(1).map((cost, step) => of(cost) / of(costs[step] as Cost)));
  const cpu = growth(({ milliseconds }) => milliseconds);
  const memory = growth((cost) => Math.max(cost.memory, LEAST_MEMORY));
  const fault =
    wrongOutcome(input, costs) ??
    (Math.max(cpu, memory) > MOST_GROWTH
      ? `it took ${costs.map(({ milliseconds }) => figure(milliseconds)).join(", ")} ms`
      : undefined);
  return { input, cpu, memory, fault: fault && `FAILED: ${fault}` };
}

/** An input that is refused by mistake would look cheap, and prove nothing. */
function wrongOutcome([, , , , outcome]: Input, costs: readonly Cost[]): string | undefined {
  const [usual, , largest] = costs.map(({ refusal }) => refusal);
  if (outcome === "refused") return usual && largest ? undefined : "it was not refused";
  if (!outcome || usual) return usual ?? largest;
  return outcome.test(largest ?? "") ? undefined : `no refusal names the limit: ${largest}`;
}

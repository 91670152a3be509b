import { parseArgs } from "node:util";
import { TRANSPORTS, type TransportName } from "./plan/scenario.js";
import { scenarioOf } from "./plan/seeds.js";
import { tableOf } from "./plan/table.js";
import { findFaults } from "./run.js";

const USAGE = `Usage: pnpm run faults [count | table] [--from <seed>] [--transport <name>]

  pnpm run faults 200            seeds 1 to 200, on every transport
  pnpm run faults 1 --from 37    seed 37 alone
  pnpm run faults table          the whole table

The transports are ${TRANSPORTS.map((name) => `"${name}"`).join(", ")}.`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { from: { type: "string", default: "1" }, transport: { type: "string" } },
});
const [extent = "20"] = positionals;
const transports = TRANSPORTS.filter((name) => name === (values.transport ?? name));
if (!/^(?:[1-9]\d*|table)$/.test(extent) || !/^\d+$/.test(values.from) || transports.length === 0) {
  console.error(USAGE);
  process.exit(2);
}

const seeds = Array.from(
  { length: Number(extent) || 0 },
  (_, index) => Number(values.from) + index,
);
// Much of a run is spent waiting for servers that stall, so the transports run side by side.
await Promise.all(transports.map(run));
// This process has only the faulty servers, which may have left a socket half open.
process.exit();

async function run(transport: TransportName): Promise<void> {
  const scenarios =
    extent === "table"
      ? tableOf(transport, "whole")
      : seeds.map((seed) => scenarioOf(transport, seed));
  const faults = await findFaults(scenarios);
  for (const fault of faults) console.error(`${transport}, ${fault}`);
  const kind = extent === "table" ? "cases" : "seeds";
  console.log(`${transport}: ${scenarios.length} ${kind}, ${faults.length} faults`);
  if (faults.length > 0) process.exitCode = 1;
}

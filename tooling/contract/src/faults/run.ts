import { type ChildProcess, fork } from "node:child_process";
import { join } from "node:path";
import { testIdentity } from "@freshet/test-server";
import type { Batch, BatchReport } from "./client/main.js";
import { faultsOf } from "./judge.js";
import type { Scenario } from "./plan/scenario.js";
import { startFaultServer } from "./server/fault-server.js";

/** What is left behind is looked for after each batch. */
const CALLS_PER_BATCH = 500;
/** A batch takes about ten seconds alone, and many times that on a busy machine. */
const BATCH_LIMIT = 180_000;

/** Runs scenarios of one transport, and returns the faults that they showed. */
export async function findFaults(scenarios: readonly Scenario[]): Promise<string[]> {
  const faults: string[] = [];
  // A seed runs alone, so that whatever goes wrong has its name.
  const size = scenarios[0]?.calls.length === 1 ? CALLS_PER_BATCH : 1;
  let client = startClient();
  try {
    for (let start = 0; start < scenarios.length; start += size) {
      const found = await runBatch(client, scenarios.slice(start, start + size));
      faults.push(...found);
      if (found.length === 0) continue;
      client.kill();
      client = startClient();
    }
  } finally {
    client.kill();
  }
  return faults;
}

function startClient(): ChildProcess {
  return fork(join(import.meta.dirname, "client/main.ts"), {
    cwd: join(import.meta.dirname, "../../../.."),
    execArgv: ["--import", "tsx"],
  });
}

async function runBatch(client: ChildProcess, scenarios: Scenario[]): Promise<string[]> {
  const [first, last] = [scenarios[0], scenarios.at(-1)] as [Scenario, Scenario];
  const name = first === last ? first.name : `${first.name} to ${last.name}`;
  const server = await startFaultServer(first.transport);
  try {
    const ca = (await testIdentity()).cert;
    const report = await reportOf(client, { origin: server.url, ca, scenarios });
    if (typeof report === "string") return [`${name}: ${report}`];
    return [
      ...report.faults.map((fault) => `${name}: ${fault}`),
      ...scenarios.flatMap((scenario) => faultsOf(scenario, report.outcomes, server.sightings)),
    ];
  } finally {
    await server.close();
  }
}

/** The client's report, or why there is none. */
function reportOf(client: ChildProcess, batch: Batch): Promise<BatchReport | string> {
  return new Promise((resolve) => {
    const finish = (result: BatchReport | string): void => {
      clearTimeout(timer);
      client.off("message", finish).off("exit", onExit);
      resolve(result);
    };
    const onExit = (code: number | null, signal: string | null): void =>
      finish(`the process died (${signal ?? code})`);
    const timer = setTimeout(() => finish("a call never settled"), BATCH_LIMIT);
    client.on("message", finish).on("exit", onExit).send(batch);
  });
}

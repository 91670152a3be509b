// One client in a process of its own. Each message is the length of a turn, in milliseconds.

import { CALL_CLIENTS } from "./calls/clients.js";
import { SCENARIOS, type Scenario } from "./calls/scenarios.js";
import { STREAM_LENGTH } from "./payloads.js";
import { PAIRED_CLIENTS } from "./production/pairs.js";
import type { Job, Turn } from "./protocol.js";
import { median, quantile } from "./statistics.js";
import { STREAM_READERS } from "./streams/readers.js";

interface Workload {
  readonly inFlight: number;
  readonly unitsPerRun: number;
  /** Throws if a reply is not the right one. */
  run(): Promise<void>;
}

async function workloadOf(job: Job): Promise<Workload> {
  if (job.kind === "stream") {
    const read = await STREAM_READERS[job.client]?.(job.url);
    const run = async (): Promise<void> => {
      let next = 0;
      await read?.(({ id }) => check(id, next++));
      check(next, STREAM_LENGTH);
    };
    return { inFlight: 1, unitsPerRun: STREAM_LENGTH, run };
  }
  const scenario: Scenario = SCENARIOS[job.scenario as keyof typeof SCENARIOS];
  const call = await (job.client in PAIRED_CLIENTS
    ? PAIRED_CLIENTS[job.client as keyof typeof PAIRED_CLIENTS](job.origins)
    : CALL_CLIENTS[job.client as keyof typeof CALL_CLIENTS](job.origins.origin, scenario));
  let lastId = 0;
  const run = async (): Promise<void> => {
    const id = ++lastId;
    let outcome: unknown;
    try {
      const reply = await call(id);
      outcome = typeof reply === "number" ? reply : reply.id;
    } catch (error) {
      const { status, response } = error as {
        status?: number;
        response?: { status?: number; statusCode?: number };
      };
      outcome = status ?? response?.status ?? response?.statusCode ?? error;
    }
    check(outcome, scenario.expected(id));
  };
  return { inFlight: scenario.inFlight, unitsPerRun: 1, run };
}

function check(actual: unknown, expected: number): void {
  if (actual !== expected)
    throw new Error(`Expected ${expected}, but got ${actual}.`, { cause: actual });
}

async function takeTurn(
  { inFlight, unitsPerRun, run }: Workload,
  milliseconds: number,
): Promise<Turn> {
  const latencies: number[] = [];
  const cpuBefore = process.cpuUsage();
  const start = performance.now();
  const lane = async (): Promise<void> => {
    for (let sent = performance.now(); sent < start + milliseconds; ) {
      await run();
      const now = performance.now();
      latencies.push(now - sent);
      sent = now;
    }
  };
  await Promise.all(Array.from({ length: inFlight }, lane));
  const { user, system } = process.cpuUsage(cpuBefore);
  const units = latencies.length * unitsPerRun;
  return {
    cpuMicroseconds: (user + system) / units,
    perSecond: (units * 1000) / (performance.now() - start),
    p50Milliseconds: median(latencies),
    p99Milliseconds: quantile(latencies, 0.99),
  };
}

const workload = workloadOf(JSON.parse(process.argv[2] as string));
process.on("message", async (milliseconds: number) =>
  process.send?.(await takeTurn(await workload, milliseconds)),
);
process.on("disconnect", () => process.exit());

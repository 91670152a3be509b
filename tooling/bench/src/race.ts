import { type ChildProcess, type ForkOptions, fork, spawnSync } from "node:child_process";
import { join } from "node:path";
import type { Job, Turn } from "./protocol.js";
import { median, quantile } from "./statistics.js";

export interface Schedule {
  readonly warmUp: number;
  readonly turn: number;
  readonly rounds: number;
  /** How often all of it runs, in new processes. Two of the same code can differ by several percent. */
  readonly heats?: number;
}

/** Each client's turns, round by round. */
export type Race = ReadonlyMap<string, readonly Turn[]>;

/** A ratio of CPU: its median over the rounds, and the bounds of the middle half. */
export interface Ratio {
  readonly median: number;
  readonly low: number;
  readonly high: number;
}

/** One core of a shared machine can be half as fast as another for minutes, so all get the same. */
const ON_ONE_CORE: ForkOptions =
  spawnSync("taskset", ["-c", "0", "true"]).status === 0
    ? { execPath: "taskset", execArgv: ["-c", "0", process.execPath] }
    : {};

/** The clients take short turns, one at a time, so that a noisy spell falls on all of them. */
export async function race(jobs: readonly Job[], schedule: Schedule): Promise<Race> {
  const turns = new Map(jobs.map(({ client }) => [client, [] as Turn[]]));
  for (let count = 0; count < (schedule.heats ?? 1); count++) {
    for (const [client, taken] of await heat(jobs, schedule)) turns.get(client)?.push(...taken);
  }
  return turns;
}

async function heat(jobs: readonly Job[], { warmUp, turn, rounds }: Schedule): Promise<Race> {
  const runners = jobs.map((job) => ({
    name: job.client,
    worker: fork(join(import.meta.dirname, "worker.js"), [JSON.stringify(job)], ON_ONE_CORE),
    turns: [] as Turn[],
  }));
  try {
    for (const { worker } of runners) await takeTurn(worker, warmUp);
    for (let round = 0; round < rounds; round++) {
      for (const { worker, turns } of round % 2 ? runners.toReversed() : runners) {
        // A process that has been idle starts with cold caches.
        await takeTurn(worker, turn / 4);
        turns.push(await takeTurn(worker, turn));
      }
    }
    return new Map(runners.map(({ name, turns }) => [name, turns]));
  } finally {
    for (const { worker } of runners) worker.kill();
  }
}

function takeTurn(worker: ChildProcess, milliseconds: number): Promise<Turn> {
  return new Promise((resolve, reject) => {
    const onExit = (): void => reject(new Error(`A client failed: ${worker.spawnargs.at(-1)}`));
    worker.once("exit", onExit).once("message", (result: Turn) => {
      worker.off("exit", onExit);
      resolve(result);
    });
    worker.send(milliseconds);
  });
}

export function typical(results: Race, client: string, figure: keyof Turn): number {
  return median((results.get(client) ?? []).map((turn) => turn[figure]));
}

/** Compares each turn with the other client's turn of the same round. */
export function cpuRatio(results: Race, client: string, other: string): Ratio {
  const others = results.get(other) ?? [];
  const ratios = (results.get(client) ?? []).map(
    (turn, round) => turn.cpuMicroseconds / (others[round] as Turn).cpuMicroseconds,
  );
  return ratioOf(ratios);
}

export function ratioOf(ratios: readonly number[]): Ratio {
  return { median: median(ratios), low: quantile(ratios, 0.25), high: quantile(ratios, 0.75) };
}

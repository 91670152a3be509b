// Measures one input at its three sizes, in a process of its own, and prints the figures as JSON.

import { GCProfiler, getHeapStatistics } from "node:v8";
import { INPUTS, type Input, textOf } from "./inputs.js";
import { chunksOf, isRefusal, READERS } from "./readers.js";

export interface Cost {
  readonly bytesIn: number;
  readonly milliseconds: number;
  /** The most memory that was in use beyond that at the start, in bytes. */
  readonly memory: number;
  /** The message, if the input was refused. */
  readonly refusal: string | undefined;
}

/** A run is repeated for this long, as the clock for CPU time is coarse. */
const LEAST_MILLISECONDS = 40;

const [reader, shape, usual, pattern] = INPUTS[Number(process.argv[2])] as Input;

async function costOf(count: number): Promise<Cost> {
  const text = textOf(pattern, count);
  const bytes = new TextEncoder().encode(text);
  const sizes = [shape === "in bytes" ? 1 : 16_384];
  let refusal: string | undefined;
  const read = async (): Promise<void> => {
    try {
      await READERS[reader](text, () => chunksOf(bytes, sizes));
    } catch (error) {
      if (!isRefusal(error)) throw error;
      refusal = error.message.slice(0, 500);
    }
  };
  const memory = await peakOf(read);
  const times = [await timeOf(read)];
  while (times.length < 3 && Math.min(...times) < 1000) times.push(await timeOf(read));
  return { bytesIn: bytes.length, milliseconds: Math.min(...times), memory, refusal };
}

async function timeOf(work: () => Promise<void>): Promise<number> {
  const start = process.cpuUsage();
  for (let runs = 1; ; runs++) {
    await work();
    const { user, system } = process.cpuUsage(start);
    const elapsed = (user + system) / 1000;
    if (elapsed >= LEAST_MILLISECONDS) return elapsed / runs;
  }
}

/** Memory is highest just before a collection, or at the end. */
async function peakOf(work: () => Promise<void>): Promise<number> {
  const inUse = (): number => {
    const { used_heap_size, external_memory } = getHeapStatistics();
    return used_heap_size + external_memory;
  };
  globalThis.gc?.();
  const before = inUse();
  const profiler = new GCProfiler();
  profiler.start();
  await work();
  const peaks = profiler.stop().statistics.map(({ beforeGC: { heapStatistics } }) => {
    return heapStatistics.usedHeapSize + heapStatistics.externalMemory;
  });
  return peaks.reduce((most, peak) => Math.max(most, peak), inUse()) - before;
}

// The first runs pay for compiling.
await costOf(usual);
const costs: Cost[] = [];
for (const factor of [1, 10, 100]) costs.push(await costOf(usual * factor));
console.log(JSON.stringify(costs));

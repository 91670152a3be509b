// Makes one large transfer, and prints what it moved and how much memory that took.
// Arguments: the transfer's name, the transport's name, the URL, and the file to upload or the
// number of elements to expect.

import { createReadStream, openAsBlob } from "node:fs";
import { setTimeout as delay } from "node:timers/promises";
import { fetchTransport } from "@freshet/client-core/fetch";
import { undiciTransport } from "@freshet/client-core/undici";
import { json, multipart, RestClient } from "@freshet/client-fluent";

export interface TransferReport {
  /** Bytes, or elements of a stream. */
  readonly count: number;
  /** The peak of resident memory, less its lowest. */
  readonly addedMiB: number;
  readonly peakMiB: number;
  /** What a full collection could not free at the last element of a stream. */
  readonly liveMiB: number | undefined;
  readonly seconds: number;
}

const MIB = 1024 ** 2;
const [name = "", transportName = "", url = "", subject = ""] = process.argv.slice(2);

const transport =
  transportName === "fetch"
    ? fetchTransport()
    : undiciTransport({ http2: transportName === "http2", tls: { rejectUnauthorized: false } });
const client = RestClient.create({ baseUrl: url, transport });

let liveMiB: number | undefined;
function measureLive(): void {
  // Dead buffers are freed in the background, and count until the next collection starts.
  globalThis.gc?.();
  globalThis.gc?.();
  const { heapUsed, external } = process.memoryUsage();
  liveMiB = Math.round(((heapUsed + external) / MIB) * 10) / 10;
}

const upload = (body: unknown): Promise<number> =>
  client.post().body(body).retrieve().body(json<number>());

/** Stalls once, long enough for a client without back-pressure to swell, then keeps pausing. */
async function readSlowly(chunks: AsyncIterable<Uint8Array>): Promise<number> {
  let count = 0;
  let nextPause = 0;
  for await (const chunk of chunks) {
    if (count >= nextPause) {
      await delay(count === 0 ? 2000 : 5);
      nextPause += 4 * MIB;
    }
    count += chunk.length;
  }
  return count;
}

const TRANSFERS: Record<string, () => Promise<number>> = {
  "file stream": () => upload(createReadStream(subject)),
  openAsBlob: async () => upload(await openAsBlob(subject)),
  "multipart Blob": async () => upload(multipart({ title: "x", file: await openAsBlob(subject) })),
  "multipart stream": () => upload(multipart({ title: "x", file: createReadStream(subject) })),
  "stream(Uint8Array)": () => readSlowly(client.get().retrieve().stream(Uint8Array)),
  "body(ReadableStream)": async () =>
    readSlowly(await client.get().retrieve().body(ReadableStream)),
  async elements() {
    let count = 0;
    for await (const { id } of client.get().retrieve().stream(json<{ id: number }>())) {
      if (id !== count++ % 100) throw new Error(`Element ${count} is out of order.`);
      if (count === Number(subject)) measureLive();
    }
    return count;
  },
};

// Loading the transport and compiling its parser is not part of a transfer's cost.
await client.head().retrieve().toBodilessEntity();
globalThis.gc?.();
await delay(500);
// The compiler may still be giving memory back, so the lowest reading stands for the start.
let before = process.memoryUsage.rss();
// Sampled, as the system's own high-water mark includes start-up, and on Linux the parent's too.
let peak = before;
const sample = (): void => {
  const resident = process.memoryUsage.rss();
  before = Math.min(before, resident);
  peak = Math.max(peak, resident);
};
const sampler = setInterval(sample, 10);
const start = performance.now();
const count = await (TRANSFERS[name] as () => Promise<number>)();
sample();
clearInterval(sampler);
await transport.close();

const report: TransferReport = {
  count,
  addedMiB: Math.round((peak - before) / MIB),
  peakMiB: Math.round(peak / MIB),
  liveMiB,
  seconds: Math.round((performance.now() - start) / 100) / 10,
};
console.log(JSON.stringify(report));

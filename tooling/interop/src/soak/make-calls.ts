// Makes the calls of a soak, prints how they ended, and must then exit by itself.
// Arguments: the server's URL, the seed, the way to it, and its certificate.

import { subscribe } from "node:diagnostics_channel";
import { getEventListeners } from "node:events";
import { Agent } from "node:http";
import type { Socket } from "node:net";
import { setTimeout as delay } from "node:timers/promises";
import { httpTransport } from "@freshet/client-core/node-http";
import { undiciTransport } from "@freshet/client-core/undici";
import { json, RestClient } from "@freshet/client-fluent";
import {
  CONCURRENCY,
  type Mishap,
  type PlannedCall,
  POOL_SIZE,
  planCalls,
  type Way,
} from "./plan.js";

export interface SoakReport {
  /** How many calls ended in each way. */
  readonly outcomes: Record<string, number>;
  /** Calls that ended otherwise than planned. */
  readonly wrong: string[];
  readonly unhandled: string[];
  readonly listenersLeft: number;
  /** Sockets and timers that would keep the process alive, before the transport is closed. */
  readonly busyAtEnd: string[];
  readonly mostSockets: number;
  /** Once the transport is closed. */
  readonly socketsLeft: number;
  readonly seconds: number;
}

const EXPECTED: Record<Mishap, string> = {
  reset: "ResourceAccessError",
  "hang-up": "ResourceAccessError",
  "cut-short": "ResourceAccessError",
  "not-http": "ResourceAccessError",
  "broken-gzip": "ResourceAccessError",
  "broken-json": "ConversionError",
  "status-503": "HttpServerError",
  stall: "TimeoutError",
  "abort-before": "own abort",
  "abort-queued": "own abort",
  "abort-waiting": "own abort",
  "abort-reading": "own abort",
};

const [baseUrl, seed, way, ca] = process.argv.slice(2) as [string, string, Way, string];
const agent = new Agent({ keepAlive: true, maxSockets: POOL_SIZE });
const transport =
  way === "httpTransport"
    ? httpTransport({ agent })
    : undiciTransport({ connections: POOL_SIZE, http2: true, tls: { ca } });
const client = RestClient.create({ baseUrl, transport });
const shared = new AbortController().signal;
const outcomes: Record<string, number> = {};
const wrong: string[] = [];
const unhandled: string[] = [];
let listenersLeft = 0;

process.on("unhandledRejection", (reason) => unhandled.push(String(reason)));
process.on("warning", (warning) => unhandled.push(String(warning)));

const sockets = new Set<Socket>();
let mostSockets = 0;
function countSockets(): number {
  for (const socket of sockets) if (socket.destroyed) sockets.delete(socket);
  return sockets.size;
}
subscribe("net.client.socket", (message) => {
  sockets.add((message as { socket: Socket }).socket);
  mostSockets = Math.max(mostSockets, countSockets());
});

/** Aborts a call once its request is on the wire, however long it was queued. */
const onSent = new Map<string, () => void>();
subscribe("undici:request:bodySent", (message) => {
  const abort = onSent.get((message as { request: { path: string } }).request.path);
  if (abort) setTimeout(abort, 1);
});

async function outcomeOf(id: number, { method, mishap }: PlannedCall): Promise<string> {
  const controller = new AbortController();
  const reason = new Error(`call ${id} was aborted`);
  const abort = (): void => controller.abort(reason);
  const path = `/calls/${id}`;
  if (mishap === "abort-before") abort();
  if (mishap === "abort-queued") setImmediate(abort);
  if (mishap === "abort-waiting" && way === "HTTP/1.1") onSent.set(path, abort);
  // The others have no channel that says so, and most calls have left the queue by then.
  else if (mishap === "abort-waiting") setTimeout(abort, 50);

  const request = client
    .method(method)
    .uri(path)
    .body(method === "POST" ? { id } : undefined)
    .signal(mishap ? controller.signal : shared)
    .timeout(mishap === "stall" ? 100 : 30_000)
    .retrieve();
  try {
    if (mishap === "abort-reading") for await (const _ of request.stream(Uint8Array)) abort();
    const reply = await request.body(json<{ id: number; sent: string }>());
    const isOwn = reply.id === id && reply.sent === (method === "POST" ? `{"id":${id}}` : "");
    return isOwn ? "own reply" : `another's reply: ${JSON.stringify(reply)}`;
  } catch (error) {
    if (error === reason) return "own abort";
    const { name, message, bodyText = `${id}` } = error as Error & { bodyText?: string };
    const isOwn = message.startsWith(`${method} ${baseUrl}${path}: `) && bodyText === `${id}`;
    return isOwn ? name : `another's error: ${message}`;
  } finally {
    onSent.delete(path);
    listenersLeft += getEventListeners(controller.signal, "abort").length;
  }
}

const idleResources = process.getActiveResourcesInfo();
const start = performance.now();
const calls = planCalls(Number(seed)).entries();
await Promise.all(
  Array.from({ length: CONCURRENCY }, async () => {
    for (const [id, call] of calls) {
      const outcome = await outcomeOf(id, call);
      outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
      if (outcome !== (call.mishap ? EXPECTED[call.mishap] : "own reply"))
        wrong.push(`${call.method} ${id} (${call.mishap}): ${outcome}`);
    }
  }),
);
const seconds = Math.round((performance.now() - start) / 100) / 10;

await delay(1000);
const busyAtEnd = process.getActiveResourcesInfo().filter((kind) => !idleResources.includes(kind));
await transport.close();
agent.destroy();

const report: SoakReport = {
  outcomes,
  wrong: wrong.slice(0, 20),
  unhandled,
  listenersLeft: listenersLeft + getEventListeners(shared, "abort").length,
  busyAtEnd,
  mostSockets,
  socketsLeft: countSockets(),
  seconds,
};
console.log(JSON.stringify(report));

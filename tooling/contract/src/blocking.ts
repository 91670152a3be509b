import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { testIdentity } from "@freshet/test-server";
import { onTestFinished } from "vitest";

/** Holds the event loop, as a long computation does. */
export function blockLoop(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

const SERVER = `
  const { parentPort, workerData: { identity, idle, delay } } = require("node:worker_threads");
  const answer = (request, response) => request.resume().on("end", () => setTimeout(() => {
    const { socket } = request;
    const owner = request.stream?.session ?? socket;
    response.end("ok");
    clearTimeout(owner.closer);
    if (idle) owner.closer = setTimeout(() => owner.destroy(), idle);
  }, delay));
  const server = identity
    ? require("node:http2").createSecureServer(identity, answer)
    : require("node:http").createServer({ keepAliveTimeout: 0 }, answer);
  server.listen(0, "127.0.0.1", () => parentPort.postMessage(server.address().port));
`;

/**
 * A server with a thread of its own, which goes on while this one is blocked. It answers "ok" after
 * `delay`, and closes a connection that has been idle for `idle`, without having said that it would.
 */
export async function serveApart(isHttp2: boolean, { idle = 0, delay = 0 } = {}): Promise<string> {
  const identity = isHttp2 ? await testIdentity() : undefined;
  const worker = new Worker(SERVER, { eval: true, workerData: { identity, idle, delay } });
  onTestFinished(() => void worker.terminate());
  const [port] = await once(worker, "message");
  return `${isHttp2 ? "https" : "http"}://localhost:${port}`;
}

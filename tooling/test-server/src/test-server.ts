import { once } from "node:events";
import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from "node:http";
import { type AddressInfo, Server, type Socket } from "node:net";
import { createServer, type ServerOptions } from "./listen.js";

/** A request as the server saw it. */
export interface ReceivedRequest {
  readonly method: string;
  /** The path and query, as they were on the wire. */
  readonly url: string;
  /** `"1.1"` or `"2.0"`. */
  readonly httpVersion: string;
  readonly headers: IncomingHttpHeaders;
  /** The body so far. It stays empty under a script that reads the request itself. */
  body: Buffer;
  /** Whether the whole body arrived. */
  isComplete: boolean;
}

/** Answers one request. It runs once the body has arrived, unless it is marked with {@link early}. */
export type Script = (response: ServerResponse, request: ReceivedRequest) => unknown;

export interface TestServer {
  /** `http://127.0.0.1:port`, or the same with https. */
  readonly url: string;
  readonly requests: readonly ReceivedRequest[];
  /** How many connections were ever opened, and how many still are. */
  readonly connections: { readonly total: number; readonly open: number };
  /** Refuses new connections, and keeps those that it has. */
  stopAccepting(): void;
  close(): Promise<void>;
}

const earlyScripts = new WeakSet<Script>();

/** Marks a script that runs at the headers, and reads `response.req` itself or not at all. */
export function early(script: Script): Script {
  earlyScripts.add(script);
  return script;
}

/** Serves on a free loopback port. Each script takes one request, and the last takes all the rest. */
export function startServer(...scripts: [Script, ...Script[]]): Promise<TestServer> {
  return startServerWith({}, ...scripts);
}

/** Like {@link startServer}, on any protocol. */
export async function startServerWith(
  options: ServerOptions,
  ...scripts: [Script, ...Script[]]
): Promise<TestServer> {
  const requests: ReceivedRequest[] = [];
  const sockets = new Set<Socket>();
  let total = 0;

  const server = await createServer(options, (incoming, response) => {
    const { method = "", url = "", httpVersion, headers } = incoming;
    const request: ReceivedRequest = {
      method,
      url,
      httpVersion,
      headers,
      body: Buffer.alloc(0),
      isComplete: false,
    };
    const script = scripts[requests.push(request) - 1] ?? (scripts.at(-1) as Script);
    if (earlyScripts.has(script)) script(response, request);
    else record(incoming, request, () => script(response, request));
  });
  server.on("connection", (socket) => {
    total++;
    sockets.add(socket.on("close", () => sockets.delete(socket)));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  return {
    url: `${(options.protocol ?? "http") === "http" ? "http" : "https"}://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    get connections() {
      return { total, open: sockets.size };
    },
    // The HTTP servers' own `close` would close idle connections too.
    stopAccepting: () => void Server.prototype.close.call(server),
    async close() {
      for (const socket of sockets) socket.destroy();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}

function record(incoming: IncomingMessage, request: ReceivedRequest, onComplete: () => void): void {
  const chunks: Buffer[] = [];
  Object.defineProperty(request, "body", { enumerable: true, get: () => Buffer.concat(chunks) });
  incoming.on("data", (chunk: Buffer) => chunks.push(chunk));
  incoming.on("end", () => {
    // HTTP/2 also ends a request that was reset.
    if (incoming.aborted) return;
    request.isComplete = true;
    onComplete();
  });
}

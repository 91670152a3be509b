import http from "node:http";
import http2 from "node:http2";
import https from "node:https";
import type { Server, Socket } from "node:net";
import { testIdentity } from "./certificate.js";

/** Plain HTTP/1.1, HTTP/1.1 over TLS, or HTTP/2 over TLS for the clients that offer it. */
export type Protocol = "http" | "https" | "h2";

export interface ServerOptions {
  readonly protocol?: Protocol;
  /** How many HTTP/2 streams a connection may have. */
  readonly maxConcurrentStreams?: number;
}

const SHARED = { noDelay: true, maxHeaderSize: 256 * 1024 };

/** The sockets under a response: HTTP/2 hides its own, and only a TCP one can be reset. */
export const socketsOf = new WeakMap<object, { readonly tcp: Socket; readonly outer: Socket }>();

/** A server that gives every protocol's requests the shape of HTTP/1.1's. */
export async function createServer(
  { protocol = "http", maxConcurrentStreams }: ServerOptions,
  listener: http.RequestListener,
): Promise<Server> {
  const byPort = new Map<number | undefined, { tcp: Socket; outer: Socket }>();
  const onRequest: http.RequestListener = (request, response) => {
    const sockets = byPort.get(request.socket.remotePort);
    if (sockets) socketsOf.set(response, sockets);
    if (response instanceof http2.Http2ServerResponse) likeHttp1(response);
    listener(request, response);
  };
  const settings = maxConcurrentStreams === undefined ? {} : { maxConcurrentStreams };
  const server: Server =
    protocol === "http"
      ? http.createServer(SHARED, onRequest)
      : protocol === "https"
        ? https.createServer({ ...SHARED, ...(await testIdentity()) }, onRequest)
        : http2.createSecureServer(
            {
              ...SHARED,
              ...(await testIdentity()),
              settings,
              allowHTTP1: true,
              maxSendHeaderBlockLength: SHARED.maxHeaderSize,
              maxSessionMemory: 1024,
            },
            onRequest as never,
          );
  return server
    .prependListener("connection", (tcp: Socket) => byPort.set(tcp.remotePort, { tcp, outer: tcp }))
    .prependListener("secureConnection", (outer: Socket) =>
      Object.assign(byPort.get(outer.remotePort) ?? {}, { outer }),
    );
}

function likeHttp1(response: http2.Http2ServerResponse): void {
  Object.defineProperty(response, "destroyed", { get: () => response.stream.destroyed });
  const setHeader = response.setHeader.bind(response);
  response.setHeader = (name, value) => {
    setHeader(name, value);
    return response;
  };
  const end = response.end.bind(response) as (...rest: unknown[]) => typeof response;
  response.end = (...rest: unknown[]) => {
    const [body] = rest as [string | Uint8Array | undefined];
    const isWhole = body?.length && !response.headersSent && !response.hasHeader("content-length");
    if (isWhole) response.setHeader("content-length", Buffer.byteLength(body));
    return end(...rest);
  };
}

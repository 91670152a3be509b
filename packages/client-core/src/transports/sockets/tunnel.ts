import type { Socket } from "node:net";
import type { HttpHeaders } from "@freshet/http-core";
import { failure } from "../../errors/transport-errors.js";

export interface HttpProxy {
  readonly url: URL;
  /** What the proxy alone is sent, its credentials included. */
  readonly headers: HttpHeaders;
}

/** Turns a connection to a proxy into one to an https origin. */
export function openTunnel(socket: Socket, origin: URL, proxy: HttpProxy): Promise<void> {
  const authority = `${origin.hostname}:${origin.port || 443}`;
  return new Promise((resolve, reject) => {
    // Loaded here, as most programs never need it.
    process
      .getBuiltinModule("node:http")
      .request({
        method: "CONNECT",
        path: authority,
        headers: { host: authority, connection: "keep-alive", ...proxy.headers.toRecord() },
        createConnection: () => socket,
      })
      .on("error", (error) => reject(unreachable(proxy.url, error)))
      .on("connect", ({ statusCode = 0 }) => {
        if (statusCode >= 200 && statusCode < 300) resolve();
        else reject(refused(proxy.url, statusCode));
      })
      .end();
  });
}

/** Says that the failure is the proxy's, as the caller may not know that there is one. */
export function unreachable(proxy: URL, cause: NodeJS.ErrnoException): Error {
  const message = `the connection to the proxy ${proxy.host} failed: ${cause.message || cause.code}`;
  return failure(cause.code ?? "EIO", message, { cause });
}

function refused(proxy: URL, status: number): Error {
  const advice = status === 407 || status === 401 ? ". Check user:password in the proxy's URL" : "";
  const message = `the proxy ${proxy.host} refused a tunnel with status ${status}${advice}`;
  return failure("ERR_PROXY_TUNNEL", message);
}

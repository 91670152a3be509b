import type { Socket } from "node:net";
import { basicCredentials } from "../../text/basic-credentials.js";

/** Turns a connection to a proxy into one to an https origin. */
export function openTunnel(socket: Socket, origin: URL, proxy: URL): Promise<Socket> {
  const authority = `${origin.hostname}:${origin.port || 443}`;
  return new Promise((resolve, reject) => {
    // Loaded here, as most programs never need it.
    process
      .getBuiltinModule("node:http")
      .request({
        method: "CONNECT",
        path: authority,
        headers: { host: authority, connection: "keep-alive", ...authorizationFor(proxy) },
        createConnection: () => socket,
      })
      .on("error", (error) => reject(unreachable(proxy, error)))
      .on("connect", ({ statusCode = 0 }) => {
        if (statusCode >= 200 && statusCode < 300) resolve(socket);
        else reject(refused(proxy, statusCode));
      })
      .end();
  });
}

export function authorizationFor({ username, password }: URL): Record<string, string> {
  if (!username && !password) return {};
  return { "proxy-authorization": basicCredentials(`${username}:${password}`) };
}

/** Says that the failure is the proxy's, as the caller may not know that there is one. */
export function unreachable(proxy: URL, cause: NodeJS.ErrnoException): Error {
  const message = `the connection to the proxy ${proxy.host} failed: ${cause.message || cause.code}`;
  return Object.assign(new Error(message, { cause }), { code: cause.code });
}

function refused(proxy: URL, status: number): Error {
  const advice = status === 407 || status === 401 ? ". Check user:password in the proxy's URL" : "";
  const message = `the proxy ${proxy.host} refused a tunnel with status ${status}${advice}`;
  return Object.assign(new Error(message), { code: "ERR_PROXY_TUNNEL" });
}

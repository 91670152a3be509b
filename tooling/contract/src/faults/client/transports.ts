import { AsyncLocalStorage } from "node:async_hooks";
import http from "node:http";
import https from "node:https";
import { createSecureContext, type SecureContext } from "node:tls";
import type { Transport } from "@freshet/client-core";
import { fetchTransport } from "@freshet/client-core/fetch";
import { httpTransport } from "@freshet/client-core/node-http";
import { type TlsOptions, undiciTransport } from "@freshet/client-core/undici";
import type { Scenario } from "../plan/scenario.js";

let secureContext: SecureContext | undefined;

/** A transport, and the way to close all that it stands on. */
export async function transportOf(
  { transport: name, poolOptions = {} }: Scenario,
  ca: string,
): Promise<{ transport: Transport; dispose(): unknown }> {
  secureContext ??= createSecureContext({ ca });
  const { connections, keepAlive } = poolOptions;
  if (name === "fetch") return fetchWithOwnPool();
  if (name === "a dispatcher") {
    const dispatcher = new (await import("undici")).Agent({ connections });
    return { transport: undiciTransport({ dispatcher }), dispose: () => dispatcher.destroy() };
  }
  if (name === "node:http" || name === "node:https") {
    const options = { keepAlive: keepAlive !== false, maxSockets: connections, secureContext };
    const agent = new (name === "node:http" ? http : https).Agent(options);
    return { transport: httpTransport({ agent }), dispose: () => agent.destroy() };
  }
  const tls = { secureContext } as TlsOptions;
  const transport = undiciTransport({ ...poolOptions, http2: name === "HTTP/2", tls });
  return { transport, dispose() {} };
}

interface Pool {
  dispatch(...request: unknown[]): boolean;
  destroy(): Promise<void>;
}

const GLOBAL_POOL = Symbol.for("undici.globalDispatcher.1");
const ownPool = new AsyncLocalStorage<Pool>();
let PoolOfNode: (new () => Pool) | undefined;

/** In fetch's one pool, a connection that a server drops in one scenario could fail the next. */
function fetchWithOwnPool(): { transport: Transport; dispose(): unknown } {
  if (!PoolOfNode) {
    // This loads Node's own undici, which sets the global pool.
    new Headers();
    PoolOfNode = Reflect.get(globalThis, GLOBAL_POOL).constructor as new () => Pool;
    const dispatch = (...request: unknown[]): unknown => ownPool.getStore()?.dispatch(...request);
    Reflect.set(globalThis, GLOBAL_POOL, { dispatch });
  }
  const pool = new PoolOfNode();
  const inner = fetchTransport();
  const transport: Transport = {
    decompresses: true,
    send: (request, receiver) => ownPool.run(pool, () => inner.send(request, receiver)),
    close: () => inner.close(),
  };
  return { transport, dispose: () => pool.destroy() };
}

import type { Socket } from "node:net";
import type * as Undici from "undici";
import type { OriginPool, PoolContext } from "../pool/origin-pool.js";
import { skipUnsolicitedContinue } from "./unsolicited-continue.js";

const LONGEST_KEEP_ALIVE = 2 ** 31 - 1;

/** undici's pool, on our own sockets. `first` is a connection that is already open. */
export function http1Pool(context: PoolContext, first?: Socket): OriginPool {
  const { undici, origin, limits, dial, onUnused } = context;
  const { connections, keepAlive } = limits;
  let spare = first;
  if (spare) setImmediate(() => spare?.destroy());

  const pool = new undici.Pool(origin, {
    connections: connections === Infinity ? null : connections,
    ...(keepAlive === false
      ? { pipelining: 0 }
      : { keepAliveTimeout: Math.min(keepAlive, LONGEST_KEEP_ALIVE) }),
    factory: (url, options) => freedOnRefusal(new undici.Client(url, options)),
    connect({ servername }, callback) {
      const dialled = spare && !spare.destroyed ? Promise.resolve(spare) : dial(servername);
      spare = undefined;
      dialled.then(
        (socket) => {
          callback(null, socket);
          skipUnsolicitedContinue(socket);
        },
        (error) => callback(asFinal(error), null),
      );
    },
  });

  const checkUse = (): void =>
    queueMicrotask(() => {
      if (pool.stats.size === 0 && pool.stats.connected === 0) onUnused();
    });
  // undici stops counting a client that once failed to connect, yet goes on giving it queued calls.
  pool.removeAllListeners("connectionError");
  return pool.on("disconnect", checkUse).on("connectionError", checkUse);
}

/** A client that refuses a request says it is busy and never drains, so its place would be lost. */
function freedOnRefusal(client: Undici.Client): Undici.Client {
  const dispatch = client.dispatch.bind(client);
  client.dispatch = (request, handler) =>
    dispatch(request, handler) || (client.stats.size === 0 && !client.destroyed);
  return client;
}

/** Hides the codes on which undici reconnects for ever, or leaves the queue waiting. */
function asFinal(error: Error & { code?: string }): Error {
  const isMishandled =
    error.code === "UND_ERR_SOCKET" || error.code === "ERR_TLS_CERT_ALTNAME_INVALID";
  return isMishandled ? new Error(error.message, { cause: error }) : error;
}

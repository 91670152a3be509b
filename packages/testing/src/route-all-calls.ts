import type { Transport } from "@freshet/client-core";
import { checkOptions } from "@freshet/client-core/engine";
import { fetchTransport } from "@freshet/client-core/fetch";

// Registered symbols, so that every copy of the engine and of this kit shares them.
const ROUTE = Symbol.for("freshet.route");
const ROUTES = Symbol.for("freshet.routes");
const NEVER_ROUTED = Symbol.for("freshet.neverRouted");

/**
 * Sends every Freshet call in the process through one transport, and returns the function that
 * undoes that. The default is the global `fetch`, which msw, nock and undici's `MockAgent` see.
 * `WebTestClient`s, and clients that were given a `MockRestServer`, are left alone.
 *
 * @example
 * routeAllCalls(); // in a set-up file
 * afterAll(routeAllCalls(server.transport)); // for code that builds its own client
 */
export function routeAllCalls(transport: Transport = fetchTransport()): () => void {
  checkOptions({ transport });
  const route = { transport };
  setRoutes([...routes(), route]);
  return () => setRoutes(routes().filter((other) => other !== route));
}

/** Marks one of the kit's own transports, whose clients are left alone. */
export function neverRouted(transport: Transport): Transport {
  return Object.defineProperty(transport, NEVER_ROUTED, { value: true });
}

function routes(): readonly { readonly transport: Transport }[] {
  return Reflect.get(globalThis, ROUTES) ?? [];
}

/** The latest applies, and they can be undone in any order. */
function setRoutes(all: ReturnType<typeof routes>): void {
  for (const [key, value] of [
    [ROUTES, all],
    [ROUTE, all.at(-1)?.transport],
  ] as const) {
    if (all.length > 0) Object.defineProperty(globalThis, key, { value, configurable: true });
    else Reflect.deleteProperty(globalThis, key);
  }
}

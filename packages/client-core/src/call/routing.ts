import { platform } from "#platform";
import type { Transport } from "../transports/transport.js";
import type { Call } from "./call.js";

// Registered symbols, which the test kit sets, so that they reach every copy of the engine.
const ROUTE = Symbol.for("freshet.route");
const NEVER_ROUTED = Symbol.for("freshet.neverRouted");

/** The client's transport, unless a test has routed all calls through another. */
export function transportOf({ openCalls, settings, spec }: Call): Transport {
  const route = (globalThis as { [ROUTE]?: Transport })[ROUTE];
  if (!route || spec.isNeverRouted || NEVER_ROUTED in (settings.options.transport ?? {}))
    return openCalls.transport;
  return platform.decompressing(route);
}

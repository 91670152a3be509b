import { kindOf } from "@freshet/http-core/support";
import type { ClientOptions } from "../options/client-options.js";
import { CallEngine } from "./call-engine.js";
import type { Client, DEFAULTS, Engine } from "./engine-contract.js";
import type { ResultStyle } from "./result-style.js";

/** Every client carries its engine under this key, which is how packages reach each other's. */
const ENGINE = Symbol.for("freshet.engine");

/** The base class of every client. */
export class EngineClient<Defaults extends string = never> implements Client<Defaults> {
  /** Exists only in the types. */
  declare readonly [DEFAULTS]?: (name: Defaults) => void;

  constructor(engine: Engine) {
    Object.defineProperty(this, ENGINE, { value: engine });
  }

  /** Refuses new calls, lets those in flight finish, and closes the pool if this client made it. */
  close(): Promise<void> {
    return (engineOf(this) as Engine).close();
  }

  /** Closes the client at the end of an `await using` block. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}

/** The engine of a client; `undefined` for anything else. */
export function engineOf(client: unknown): Engine | undefined {
  return (client as { [ENGINE]?: Engine } | undefined)?.[ENGINE];
}

/**
 * An engine for a base URL or for options; or, for a client, one with its options and its pool.
 *
 * @throws TypeError or UriTemplateError for a bad option.
 */
export function createEngine(
  source: string | URL | ClientOptions | Client = {},
  results?: ResultStyle,
): Engine {
  if (typeof source === "string" || source instanceof URL)
    return new CallEngine({ baseUrl: source }, results);
  const parent = engineOf(source);
  if (parent) return parent.derive(parent.options, results);
  if (kindOf(source) === "Object") return new CallEngine(source as ClientOptions, results);
  throw new TypeError(`Expected a base URL, options or a client, not ${kindOf(source)}.`);
}

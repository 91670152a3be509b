import { kindOf } from "@freshet/http-core/support";
import { type Endpoint, endpointOf } from "./endpoint.js";
import type { Exchange } from "./exchange.js";
import type { InterfaceOptions, Only } from "./options.js";
import { sharedOptionsOf } from "./shared-options.js";

/** A registered symbol, so that another copy of the package can read a definition too. */
const ENDPOINTS = Symbol.for("freshet.endpoints");

/** An HTTP API as {@link httpInterface} declares it, for `createClient` and `implement`. */
export interface HttpInterface<
  Shared = InterfaceOptions,
  Methods = Readonly<Record<string, Exchange>>,
> {
  /** What was declared for all methods. */
  readonly shared: Shared;
  /** The methods by name. Spread them into another interface to extend this one. */
  readonly methods: Methods;
}

/** Any definition. Its methods may be typed by an `interface`, which TypeScript takes for no record. */
export type AnyInterface = HttpInterface<InterfaceOptions, object>;

/** One member of what a method declares. */
export type MemberOf<Method, Name extends keyof Exchange> = Method[Name & keyof Method];

/**
 * Declares an HTTP API once, for clients and servers alike.
 *
 * @example
 * const Pets = httpInterface({ url: "/pets", accept: "application/json" }, {
 *   get: getExchange({ url: "/{id}", returns: Pet }),
 *   add: postExchange({ body: NewPet, returns: entityOf(Pet) }),
 * });
 *
 * @throws TypeError for a bad declaration, naming the method and the option.
 */
export function httpInterface<
  const Shared extends InterfaceOptions,
  Methods extends { readonly [Name in keyof Methods]: Exchange },
>(shared: Only<Shared, InterfaceOptions>, methods: Methods): HttpInterface<Shared, Methods> {
  if (kindOf(shared) !== "Object" || kindOf(methods) !== "Object") {
    throw new TypeError(
      "httpInterface() takes two records: the shared options, which may be {}, and the methods.",
    );
  }
  const sharedOptions = sharedOptionsOf("the interface", shared);
  const endpoints = Object.entries<Exchange>(methods).map(([name, exchange]) => {
    if (kindOf(exchange?.options) !== "Object") {
      throw new TypeError(
        `Invalid ${name}(). Declare it with a call such as getExchange({ ... }).`,
      );
    }
    if (name === "then") {
      throw new TypeError("Invalid name then(). Awaiting the client would call it, so rename it.");
    }
    return endpointOf(name, exchange, sharedOptions);
  });
  const definition = {
    shared: Object.freeze({ ...shared }),
    methods: Object.freeze({ ...methods }),
  };
  return Object.freeze(Object.defineProperty(definition, ENDPOINTS, { value: endpoints }));
}

export function endpointsOf(definition: unknown, caller: string): readonly Endpoint[] {
  const endpoints = (definition as { [ENDPOINTS]?: Endpoint[] } | undefined)?.[ENDPOINTS];
  if (endpoints) return endpoints;
  throw new TypeError(`The first argument of ${caller}() must come from httpInterface().`);
}

import type { ClientRequest, Interceptor } from "@freshet/client-core";
import { check, FUNCTION } from "../checks.js";
import { named } from "../named.js";

/**
 * Runs an interceptor only for the requests that pass a test.
 *
 * @example
 * when((request) => !request.method.isSafe, logging({ level: "body" }));
 */
export function when(
  predicate: (request: ClientRequest) => boolean | Promise<boolean>,
  interceptor: Interceptor,
): Interceptor {
  check("when", "predicate", predicate, FUNCTION);
  check("when", "interceptor", interceptor, FUNCTION);
  return named(`when(${interceptor.name})`, async (request, next) =>
    (await predicate(request)) ? interceptor(request, next) : next(request),
  );
}

import type { Interceptor, RequestCallback } from "@freshet/client-core";
import { check, FUNCTION } from "../checks.js";
import { named } from "../named.js";

/**
 * An interceptor that sends the request that `change` returns.
 *
 * @example
 * ofRequest((request) => request.withHeader("X-Request-Id", crypto.randomUUID()));
 */
export function ofRequest(change: RequestCallback): Interceptor {
  check("ofRequest", "argument", change, FUNCTION);
  return named(`ofRequest(${change.name})`, async (request, next) => next(await change(request)));
}

import type { ClientRequest, ClientResponse, Interceptor } from "@freshet/client-core";
import { check, FUNCTION } from "../checks.js";
import { named } from "../named.js";

/**
 * An interceptor that hands on the response that `change` returns.
 *
 * @example
 * ofResponse((response) => response.withHeader("Content-Type", "application/json"));
 */
export function ofResponse(
  change: (
    response: ClientResponse,
    request: ClientRequest,
  ) => ClientResponse | Promise<ClientResponse>,
): Interceptor {
  check("ofResponse", "argument", change, FUNCTION);
  return named(`ofResponse(${change.name})`, async (request, next) =>
    change(await next(request), request),
  );
}

import type { Interceptor } from "@freshet/client-core";
import type { QueryParams, QueryValue } from "@freshet/http-core";
import { encodeQuery } from "@freshet/http-core/support";
import { named } from "./named.js";

/**
 * Adds query parameters to every request to a trusted origin. What the query already holds stays
 * as it is, and a parameter that it already has is not added again.
 *
 * @example
 * queryParams({ api_key: key, lang: "en" });
 */
export function queryParams<Shape = Record<string, QueryValue>>(
  params: QueryParams<Shape>,
): Interceptor {
  // Encoding now refuses a bad value early, and detaches the parameters from the caller's record.
  const added = [...new URLSearchParams(encodeQuery(params as QueryParams))];
  return named("queryParams", (request, next) => {
    if (!request.trusted) return next(request);
    const own = request.url.searchParams;
    let extended = request;
    for (const [name, value] of added) {
      if (!own.has(name)) extended = extended.withQueryParam(name, value);
    }
    return next(extended);
  });
}

import type { HttpHeaders } from "@freshet/http-core";
import type { Endpoint } from "../definition/endpoint.js";

/** The fixed headers in which these methods differ, such as an API version. */
export function tellingHeaders(endpoints: readonly Endpoint[]): string[] {
  const names = new Set(endpoints.flatMap(({ headers }) => Array.from(headers, ([name]) => name)));
  return [...names].filter(
    (name) => new Set(endpoints.map(({ headers }) => headers.get(name))).size > 1,
  );
}

/** How many of a method's fixed headers, among these, the request has; or -1 if it lacks one. */
export function headerFit(
  { headers: fixed }: Endpoint,
  names: readonly string[],
  sent: HttpHeaders,
): number {
  const own = names.filter((name) => fixed.has(name));
  return own.every((name) => sent.get(name) === fixed.get(name)) ? own.length : -1;
}

/** If the request has some route's fixed headers, the routes that fit it, best first; else all. */
export function byHeaderFit<Route extends { readonly endpoint: Endpoint }>(
  routes: Route[],
  names: readonly string[],
  sent: HttpHeaders,
): Route[] {
  const fit = ({ endpoint }: Route): number => headerFit(endpoint, names, sent);
  if (!routes.some((route) => fit(route) > 0)) return routes;
  return routes.filter((route) => fit(route) >= 0).sort((one, other) => fit(other) - fit(one));
}

import { isForm, isSchema } from "@freshet/client-core/engine";
import { type HttpHeaders, MediaType } from "@freshet/http-core";
import { describe } from "../conversion/shape.js";
import { type Endpoint, takesBody } from "../definition/endpoint.js";
import { isMultipart } from "../media-types.js";
import { byHeaderFit, headerFit, tellingHeaders } from "./fixed-headers.js";
import type { HandlerInput } from "./handler-types.js";
import { problemResponse, refusal } from "./problem.js";
import { replyTypesOf } from "./reply-types.js";
import { normalPath, RoutePattern } from "./route-pattern.js";
import type { Settings } from "./settings.js";
import type { Variables } from "./template-variables.js";

/** An endpoint with its handler. */
export interface Route {
  readonly endpoint: Endpoint;
  readonly pattern: RoutePattern;
  readonly offers: readonly MediaType[];
  /** The same for routes that only a fixed header can tell apart. */
  readonly signature: string;
  readonly handler: (input: HandlerInput) => unknown;
}

/** The route that a request takes. */
export interface Match extends Route {
  readonly variables: Variables;
  readonly replyType: MediaType | undefined;
  /** The headers whose other values could have got another reply. */
  readonly vary: readonly string[];
}

/** The routes, most specific first. */
export function routesOf(
  endpoints: readonly Endpoint[],
  handlers: Readonly<Record<string, Route["handler"] | undefined>> | undefined,
  settings: Settings,
): Route[] {
  const seen = new Map<string, Route>();
  for (const endpoint of endpoints) {
    const { name, method, url, contentType } = endpoint;
    const handler = handlers?.[name];
    if (typeof handler !== "function" || handler === Reflect.get(Object.prototype, name))
      throw new TypeError(`implement() needs a handler for ${name}().`);
    describeInput(endpoint);
    const pattern = new RoutePattern(url, paramsAreBody(endpoint) ? undefined : endpoint.params);
    const offers = replyTypesOf(endpoint, settings);
    const signature = [method, pattern.shape, contentType?.essence, offers].join(" ");
    const key = JSON.stringify([signature, Object.entries(endpoint.headers.toRecord()).sort()]);
    const twin = seen.get(key);
    if (!twin) seen.set(key, { endpoint, pattern, offers, signature, handler });
    else if (twin.handler !== handler) {
      throw new TypeError(
        `${twin.endpoint.name}() and ${name}() both answer ${method} ${url || "/"}. Tell them apart by url, accept or contentType, or by a fixed header, or give both the same handler.`,
      );
    }
  }
  return [...seen.values()].sort((one, other) => one.pattern.compareTo(other.pattern));
}

/** Descriptions are kept, so no request waits for one. */
function describeInput({ path, cookies, params, body, parts, headerSchemas }: Endpoint): void {
  for (const schema of [path, cookies, params, body, parts, ...headerSchemas]) {
    if (isSchema(schema)) describe(schema);
  }
}

function paramsAreBody({ method, contentType, body }: Endpoint): boolean {
  return takesBody(method) && isForm(contentType) && !body;
}

/** Narrows the routes by URL, method, Content-Type, Accept and fixed headers, or says which of them left none. */
export function findRoute(
  routes: readonly Route[],
  method: string,
  url: URL,
  headers: HttpHeaders,
): Match | Response {
  const path = normalPath(url);
  const atUrl = routes.flatMap((route) => {
    const variables = route.pattern.match(path, url);
    return variables ? { ...route, variables } : [];
  });
  if (atUrl.length === 0) return problemResponse(refusal(404, "Nothing is served at this URL."));

  const methodOf = ({ endpoint }: Route): string => endpoint.method.name;
  const allowing = atUrl
    .filter((route) => methodOf(route) === method)
    .concat(atUrl.filter((route) => method === "HEAD" && methodOf(route) === "GET"))
    .sort((one, other) => one.pattern.compareTo(other.pattern));
  const [best] = allowing;
  if (!best) {
    const methods = atUrl.map(methodOf).flatMap((name) => (name === "GET" ? [name, "HEAD"] : name));
    const allow = [...new Set(methods)].join(", ");
    return problemResponse(refusal(405, `This URL allows ${allow}.`), { allow });
  }

  const rivals = allowing.filter(
    (route) => route.pattern.shape === best.pattern.shape && methodOf(route) === methodOf(best),
  );
  const telling = rivals.length > 1 ? tellingHeaders(rivals.map(({ endpoint }) => endpoint)) : [];
  const reading = readersOf(byHeaderFit(rivals, telling, headers), headers.contentType);
  if (reading.length === 0) {
    const accept = [...new Set(rivals.map(({ endpoint }) => endpoint.contentType))].join(", ");
    return problemResponse(refusal(415, `Send the body as ${accept}.`), { accept });
  }

  const offers = reading.flatMap((route) => route.offers);
  const replyType = MediaType.negotiate(headers.get("accept"), offers);
  const chosen = reading.find((route) =>
    replyType ? route.offers.includes(replyType) : route.offers.length === 0,
  );
  const offered = [...new Set(offers.map(String))];
  if (!chosen)
    return problemResponse(refusal(406, `The reply can be had as ${offered.join(", ")}.`));

  // A fixed header is asked for only where nothing else tells two handlers apart.
  const twins = reading.filter(({ signature }) => signature === chosen.signature);
  const needed = tellingHeaders(twins.map(({ endpoint }) => endpoint));
  const fitting = twins.every(({ handler }) => handler === chosen.handler)
    ? chosen
    : twins.find(({ endpoint }) => headerFit(endpoint, needed, headers) >= 0);
  if (!fitting) return problemResponse(refusal(400, `Send a known value in ${needed.join(", ")}.`));
  return { ...fitting, replyType, vary: offered.length > 1 ? ["Accept", ...telling] : telling };
}

/** A route that names the request's type goes before one that names none. */
function readersOf<Found extends Route>(routes: Found[], type: MediaType | undefined): Found[] {
  if (!type) return routes;
  const named = routes.filter(({ endpoint }) => endpoint.contentType?.includes(type));
  if (named.length > 0) return named;
  return routes.filter(({ endpoint: { method, contentType, body, parts, params } }) => {
    // A client sends free-form parts as multipart, whatever type the interface declares.
    const takesAnyParts = isMultipart(type) && !body && !parts && !params;
    return !contentType || !takesBody(method) || takesAnyParts;
  });
}

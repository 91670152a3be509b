import { onAbort } from "@freshet/client-core/engine";
import { HttpHeaders, ProblemDetail } from "@freshet/http-core";
import {
  type AnyInterface,
  endpointsOf,
  type HttpInterface,
} from "../definition/http-interface.js";
import type { Handlers } from "./handler-types.js";
import { problemResponse } from "./problem.js";
import { readInput } from "./read-input.js";
import { findRoute, type Route, routesOf } from "./routes.js";
import { type ImplementOptions, settingsOf } from "./settings.js";
import { discardBodyOf, isAbort } from "./stream-body.js";
import { writeReply } from "./write-reply.js";

/**
 * Serves a definition as a fetch handler, to mount in Hono or the like. It picks the most specific
 * template, validates the input and negotiates the reply's type. A request that does not fit gets a
 * problem detail, and a handler's exception a 500 that reveals nothing.
 *
 * @example
 * app.mount("/api", implement(Pets, {
 *   get: ({ path }) => pets.get(path.id) ?? ProblemDetail.forStatus(404),
 * }));
 *
 * @throws TypeError for a missing handler, a bad option, or two methods that no request tells apart.
 */
export function implement<Definition extends AnyInterface>(
  definition: Definition,
  handlers: NoInfer<Handlers<Definition>>,
  options?: ImplementOptions,
): (request: Request) => Promise<Response>;
/** The same, for a definition whose methods are a record. `Parameters` sees this form. */
export function implement<Definition extends HttpInterface>(
  definition: Definition,
  handlers: NoInfer<Handlers<Definition>>,
  options?: ImplementOptions,
): (request: Request) => Promise<Response>;
export function implement(
  definition: AnyInterface,
  handlers: object,
  options: ImplementOptions = {},
): (request: Request) => Promise<Response> {
  const endpoints = endpointsOf(definition, "implement");
  const settings = settingsOf(options);
  const routes = routesOf(endpoints, handlers as Record<string, Route["handler"]>, settings);

  async function serve(request: Request, controller: AbortController): Promise<Response> {
    const url = new URL(request.url);
    const headers = new HttpHeaders(request.headers);
    const match = findRoute(routes, request.method, url, headers);
    if (!("endpoint" in match)) return match;
    const report = (error: unknown): void => settings.report(error, request);
    try {
      const { signal } = controller;
      const input = await readInput({ request, url, headers, signal }, match, settings);
      const answer = await match.handler.call(handlers, input);
      return await writeReply(answer, match, settings, { controller, report });
    } catch (error) {
      if (!(error instanceof ProblemDetail)) throw error;
      controller.abort();
      return problemResponse(error);
    }
  }

  return async (request) => {
    if (typeof request?.headers?.get !== "function") {
      throw new TypeError(
        "The function from implement() takes a Request, such as c.req.raw in Hono.",
      );
    }
    const controller = new AbortController();
    if (request.signal.aborted) controller.abort();
    else onAbort(request.signal, () => controller.abort());

    const response = await serve(request, controller).catch((error) => {
      if (!isAbort(error, controller.signal)) settings.report(error, request);
      controller.abort();
      return problemResponse(ProblemDetail.forStatus(500));
    });
    if (request.method !== "HEAD") return response;
    discardBodyOf(response).catch((error) => {
      if (!isAbort(error, controller.signal)) settings.report(error, request);
      controller.abort();
    });
    return new Response(null, { status: response.status, headers: response.headers });
  };
}

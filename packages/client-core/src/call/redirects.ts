import { type HttpHeaders, HttpMethod } from "@freshet/http-core";
import { partsOfUrl, resolveLocation } from "@freshet/http-core/support";
import { errorAbout } from "../errors/messages.js";
import { RedirectError } from "../errors/redirect-error.js";
import type { ResponseHead } from "../messages/client-request.js";
import type { Settings } from "../options/settings.js";
import type { EngineRequest } from "./engine-request.js";
import { answered, type EngineResponse } from "./engine-response.js";
import { becomesGet, isReplayable } from "./resending.js";
import { moved } from "./trust.js";

export function willFollow({ status, headers }: ResponseHead, { maxRedirects }: Settings): boolean {
  const isRedirect = (status >= 301 && status <= 303) || status === 307 || status === 308;
  return isRedirect && maxRedirects > 0 && headers.has("location");
}

/**
 * The request that a redirect asks for. It is made from `request` as it was above the network
 * interceptors, so what they added for one hop does not reach the next.
 *
 * @param hop Which redirect this is, from 1.
 */
export function redirected(
  request: EngineRequest,
  response: EngineResponse,
  hop: number,
): EngineRequest {
  const { status } = response;
  const { method, call } = request;
  const url = resolveLocation(response.headers, request.url);
  const target = url && /^https?:$/.test(url.protocol) ? partsOfUrl(url) : undefined;
  const location = target && target.origin + target.path;
  const cannotFollow = (reason: string): RedirectError =>
    errorAbout(
      answered(request, response),
      `cannot follow redirect ${hop} (${status}${location ? ` to ${location}` : ""}): ${reason}.`,
      (message) => new RedirectError(message, { hop, status, location }),
    );

  if (!target)
    throw cannotFollow(
      "its Location is not an http or https URL. Set maxRedirects to 0 to get the reply itself",
    );
  const { maxRedirects } = call.settings;
  if (hop > maxRedirects)
    throw cannotFollow(`maxRedirects is ${maxRedirects}. Raise that option, unless this is a loop`);

  const next = request.with({ ...moved(call, request, target, "server"), previous: request });
  if (becomesGet(status, method))
    return next.with({ method: HttpMethod.GET, headers: bodiless(next.headers), body: undefined });
  if (isReplayable(request)) return next;
  throw cannotFollow(
    "the body is a stream, which cannot be sent twice. Pass a function that returns the stream",
  );
}

/** The headers of a request that has become a GET. */
export function bodiless(headers: HttpHeaders): HttpHeaders {
  return headers.filter((name) => !name.startsWith("content-"));
}

import { HttpMethod } from "@freshet/http-core";
import { partsOfUrl, resolveLocation } from "@freshet/http-core/support";
import { isHarmlessHeader } from "../errors/harmless-headers.js";
import { errorAbout } from "../errors/messages.js";
import { RedirectError } from "../errors/redirect-error.js";
import type { ResponseHead } from "../messages/client-request.js";
import type { Settings } from "../options/settings.js";
import type { EngineRequest } from "./engine-request.js";
import { answered, type EngineResponse } from "./engine-response.js";
import { becomesGet, isReplayable } from "./resending.js";
import { withUserinfoOf } from "./userinfo.js";

export function willFollow({ status, headers }: ResponseHead, { maxRedirects }: Settings): boolean {
  const isRedirect = (status >= 301 && status <= 303) || status === 307 || status === 308;
  return isRedirect && maxRedirects > 0 && headers.has("location");
}

/** A request for a page that a link led to, without the headers that a redirect there would lose. */
export function harmless(request: EngineRequest): EngineRequest {
  return request.with({ headers: request.headers.filter(isHarmlessHeader) });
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
  const target =
    url && /^https?:$/.test(url.protocol)
      ? withUserinfoOf(request.target, partsOfUrl(url))
      : undefined;
  const location = target && target.origin + target.path;
  const refusal = (reason: string): RedirectError =>
    errorAbout(
      answered(request, response),
      `cannot follow redirect ${hop} (${status}${location ? ` to ${location}` : ""}): ${reason}.`,
      (message) => new RedirectError(message, { hop, status, location }),
    );

  if (!target)
    throw refusal(
      "its Location is not an http or https URL. Set maxRedirects to 0 to get the reply itself",
    );
  const { maxRedirects } = call.settings;
  if (hop > maxRedirects)
    throw refusal(`maxRedirects is ${maxRedirects}. Raise that option, unless this is a loop`);

  let { headers } = request;
  if (target.origin !== request.target.origin) {
    headers = call.trusts(target.origin)
      ? headers.without("host")
      : headers.filter(isHarmlessHeader);
  }
  if (becomesGet(status, method)) {
    headers = headers.filter((name) => !name.startsWith("content-"));
    return request.with({
      previous: request,
      target,
      headers,
      method: HttpMethod.GET,
      body: undefined,
    });
  }
  if (!isReplayable(request)) {
    throw refusal(
      "the body is a stream, which cannot be sent twice. Pass a function that returns the stream",
    );
  }
  return request.with({ previous: request, target, headers });
}

import { HttpEntity, HttpHeaders, HttpMethod } from "@freshet/http-core";
import { kindOf } from "@freshet/http-core/support";
import { isThenable } from "../async/thenable.js";
import { about } from "../errors/messages.js";
import type { ExchangeObserver } from "../messages/client-request.js";
import type { RequestCallback } from "../options/client-options.js";
import type { Call } from "./call.js";
import { EngineRequest } from "./engine-request.js";
import type { RequestSpec } from "./request-spec.js";
import { requestUrl } from "./request-url.js";
import { homeOriginOf, trusts, withUserinfoOf } from "./trust.js";

const NO_ATTRIBUTES = Object.freeze({});
const NO_OBSERVERS: readonly ExchangeObserver[] = [];

/** The request with its URL and headers, before its body is written. */
export function createRequest(call: Call, spec: RequestSpec, accept: string): EngineRequest {
  const { settings } = call;
  const method = HttpMethod.valueOf(spec.method);
  const url = requestUrl(settings, spec);
  const target = withUserinfoOf(settings.base, url.target);
  call.namedTarget = target;
  call.homeOrigin = homeOriginOf(settings, spec, target, url.notes?.base);
  const { body, headers = HttpHeaders.EMPTY } = spec;
  const own = body instanceof HttpEntity ? body.headers.withAll(headers) : headers;
  return new EngineRequest({
    call,
    method,
    target,
    uriTemplate: typeof spec.uri === "string" ? spec.uri : undefined,
    headers: settings.defaultHeaders.under(own, accept, trusts(call, target.origin)),
    body: undefined,
    inferredType: undefined,
    attributes: spec.attributes ?? NO_ATTRIBUTES,
    observers: NO_OBSERVERS,
    previous: undefined,
  });
}

/**
 * Passes a request through each callback in turn. It gives a promise only if a callback does, so
 * that the body is otherwise written before the caller can change it.
 */
export function changedBy(
  callbacks: readonly RequestCallback[],
  request: EngineRequest,
  culprit: string,
  position = 0,
): EngineRequest | PromiseLike<EngineRequest> {
  const callback = callbacks[position];
  if (!callback) return request;
  const goOn = (result: unknown): ReturnType<typeof changedBy> => {
    if (result instanceof EngineRequest) return changedBy(callbacks, result, culprit, position + 1);
    const text = `${culprit} returned ${kindOf(result)}. Requests are immutable, so return the copy, as in request => request.withHeader(name, value).`;
    throw new TypeError(about(request, text));
  };
  const returned = callback(request);
  return isThenable(returned) ? request.call.unlessAborted(returned).then(goOn) : goOn(returned);
}

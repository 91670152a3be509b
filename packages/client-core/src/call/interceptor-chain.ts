import { kindOf } from "@freshet/http-core/support";
import { misuse } from "../errors/messages.js";
import type { RestClientError } from "../errors/rest-client-error.js";
import type { ClientRequest } from "../messages/client-request.js";
import type { ClientResponse } from "../messages/client-response.js";
import type { Interceptor } from "../options/client-options.js";
import type { Attempt } from "./attempt.js";
import { EngineRequest } from "./engine-request.js";
import { BODY, EngineResponse } from "./engine-response.js";

type Send = (request: EngineRequest) => Promise<EngineResponse>;

/**
 * Runs the interceptors from `position` on, the first outermost, and then `send`.
 *
 * @param attempt The one whose timeout they run under, if they are network interceptors.
 */
export function intercept(
  interceptors: readonly Interceptor[],
  request: EngineRequest,
  send: Send,
  attempt?: Attempt,
  position = 0,
): Promise<EngineResponse> {
  const interceptor = interceptors[position];
  if (!interceptor) return send(request);

  let fromNext: Promise<EngineResponse> | undefined;
  const next = (forwarded: ClientRequest): Promise<EngineResponse> => {
    fromNext =
      forwarded instanceof EngineRequest
        ? intercept(interceptors, forwarded, send, attempt, position + 1)
        : Promise.reject(
            misuseBy(
              interceptor,
              position,
              request,
              `gave next() ${kindOf(forwarded)}. Pass the request, or a copy from one of its with methods`,
            ),
          );
    return fromNext;
  };
  try {
    const result = interceptor(request, next);
    // The promise of `next` is the engine's own, and needs no check.
    if (fromNext && result === fromNext) return fromNext;
    return new Promise((resolve, reject) => {
      // A timeout or an abort ends a hop, but an interceptor may be waiting for anything.
      (attempt ?? request.call).link({ abort: reject });
      const accept = (response: ClientResponse): void => {
        if (response instanceof EngineResponse && response.request?.call === request.call)
          resolve(response);
        else if ((response as EngineResponse | undefined)?.[BODY])
          resolve(adopt(response, request));
        else {
          const fault = `returned ${kindOf(response)}, not a response. Return what next() gives, or ClientResponse.of()`;
          reject(misuseBy(interceptor, position, request, fault));
        }
      };
      Promise.resolve(result).then(accept, (error) => {
        // The error of another call, such as one for a token, knows nothing of this one's requests.
        if (request.call.wasSent) request.call.noteWasSent(error);
        reject(error);
      });
    });
  } catch (error) {
    return Promise.reject(error);
  }
}

/** Puts a response that was made by hand, or kept from another call, under this call's rules. */
function adopt(response: ClientResponse, request: EngineRequest): EngineResponse {
  const body = (response as EngineResponse)[BODY];
  request.call.ownBody(body);
  request.call.link(body);
  return new EngineResponse(response.status, response.statusText, response.headers, body, request);
}

function misuseBy(
  { name }: Interceptor,
  position: number,
  request: EngineRequest,
  fault: string,
): RestClientError {
  const culprit = name ? `"${name}" (number ${position + 1})` : `number ${position + 1}`;
  return misuse(request, `interceptor ${culprit} ${fault}.`);
}

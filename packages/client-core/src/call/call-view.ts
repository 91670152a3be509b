import { partsOfUrl, type UrlParts } from "@freshet/http-core/support";
import { sleep } from "../async/abort.js";
import type { SentHop } from "../errors/messages.js";
import type { ClientRequest } from "../messages/client-request.js";
import { isReplayable } from "./resending.js";

/**
 * What the engine knows of a request's call, beyond the request itself. The engine of an earlier
 * release lacks the optional members.
 */
export interface CallView {
  /**
   * Whether the request may be sent again. It may not if its body can be read only once, or if it
   * is unsafe and the server has shown that it acted on it, as by a 303. Ask after `next` settles.
   */
  readonly canResend: boolean;
  /**
   * Whether it can be sent again at all, for a user who knows that this is safe. It cannot if its
   * body can be read only once, if a redirect has made a GET of it or dropped its Idempotency-Key,
   * or if the call has been aborted.
   */
  readonly canInsist: boolean;
  /** How many requests the call has sent so far, redirects and retries included. */
  readonly sentCount: number;
  /** The template of the whole path, with that of the base URL, such as `/api/pets/{id}`. */
  readonly pathTemplate: string | undefined;
  /** The request's URL in pieces, which cost less than a `URL`. */
  readonly target: UrlParts;
  /** Waits, and rejects if the call is aborted or its client is closed meanwhile. */
  sleep(milliseconds: number): Promise<void>;
  /** The requests that were redirected to this one. */
  readonly earlierHops?: readonly SentHop[];
  /** Milliseconds until `totalTimeout` ends the call. */
  readonly timeLeft?: number;
  /**
   * Waits for work in the background, and keeps the process alive meanwhile. It rejects if the call
   * is aborted.
   */
  waitFor?<Result>(work: Promise<Result>): Promise<Result>;
}

/** A live view of the call that a request belongs to, for interceptors that resend or measure. */
export function callOf(request: ClientRequest): CallView {
  // Not `instanceof`, as the request may come from another copy of the engine.
  if ("sentCount" in request) return request as unknown as CallView;
  return {
    canResend: isReplayable(request),
    canInsist: isReplayable(request),
    sentCount: 0,
    pathTemplate: request.uriTemplate,
    target: partsOfUrl(request.url),
    sleep: (milliseconds) => sleep(milliseconds, request.signal),
  };
}

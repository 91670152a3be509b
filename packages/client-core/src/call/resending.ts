import type { HttpHeaders, HttpMethod } from "@freshet/http-core";

/** What decides whether a request can be sent again. */
export interface Resendable {
  readonly method: HttpMethod;
  readonly headers: HttpHeaders;
  readonly body: { readonly replayable: boolean } | undefined;
}

/** What is known of one hop. */
export interface HopRecord {
  readonly request: Resendable;
  /** Whether a server may have acted on it. */
  readonly wasSent: boolean;
  /** The status of its reply, if one began. */
  readonly status: number | undefined;
  /** Whether the transport followed a redirect of unknown kind, as a browser does. */
  readonly wasFollowed: boolean;
}

/** What an attempt is known to have done at a server, from the least to the most. */
export const EFFECTS = [
  "none known",
  /** It was answered with a 2xx. */
  "succeeded",
  /** It reached a server without its Idempotency-Key, as after a redirect to another origin. */
  "lost its key",
  /** It was redirected to a GET, which is how servers answer what they have acted on. */
  "redirected",
  /** It was answered 303, which leaves no doubt of that. */
  "completed",
] as const;

export type Effect = (typeof EFFECTS)[number];

/** Whether a request may be sent again. */
export type Verdict =
  | "never"
  /** The server has acted on it, so only a user who knows that this is safe may ask for it. */
  | "if insisted"
  /** Nothing that is known speaks against it. Whether it is wanted is up to the interceptor. */
  | "allowed";

/** The one fact that is kept of an attempt, which began with `first`. */
export function effectOf(first: Resendable, hops: readonly HopRecord[]): Effect {
  const effects = hops.map((hop) => effectOfHop(first, hop));
  return EFFECTS.findLast((effect) => effects.includes(effect)) ?? "none known";
}

function effectOfHop(first: Resendable, hop: HopRecord): Effect {
  const { request, wasSent, status = 0, wasFollowed } = hop;
  if (request.method.isSafe || !wasSent) return "none known";
  if (status === 303) return "completed";
  if (wasFollowed || becomesGet(status, request.method)) return "redirected";
  if (!request.method.isIdempotent && hasKey(first) && !hasKey(request)) return "lost its key";
  return status >= 200 && status < 300 ? "succeeded" : "none known";
}

/** @param effect That of the call's latest attempt with an unsafe method. */
export function verdictOn(request: Resendable, effect: Effect): Verdict {
  if (!isReplayable(request)) return "never";
  if (effect === "none known" || request.method.isSafe) return "allowed";
  if (forbidsResending(effect)) return "never";
  // Where a repeat changes nothing, it is the way to get a reply that was lost.
  return request.method.isIdempotent || hasKey(request) ? "allowed" : "if insisted";
}

/** Whether not even a user's wish, such as that to reconnect, sends the request again. */
export function forbidsResending(effect: Effect): boolean {
  return EFFECTS.indexOf(effect) > EFFECTS.indexOf("succeeded");
}

/** Whether a transport may repeat it unasked. A key is not enough, as the server may ignore it. */
export function mayResendUnasked(request: Resendable): boolean {
  return request.method.isIdempotent && isReplayable(request);
}

export function isReplayable({ body }: Resendable): boolean {
  return body?.replayable ?? true;
}

/** Whether a redirect asks for a GET of another resource, and not for the same request elsewhere. */
export function becomesGet(status: number, { name }: HttpMethod): boolean {
  return status === 303 ? name !== "HEAD" : (status === 301 || status === 302) && name === "POST";
}

function hasKey({ headers }: Resendable): boolean {
  return Boolean(headers.get("idempotency-key"));
}

import type { HttpHeaders, HttpMethod } from "@freshet/http-core";
import type { UrlParts } from "@freshet/http-core/support";
import { Echoes, isHarmlessHeader, isSecretName } from "@freshet/http-core/support";
import { decodeTextLeniently } from "../text/decode-text.js";
import { LimitError } from "./limit-error.js";
import { TimeoutError } from "./resource-access-error.js";
import { RestClientError, setHeaders } from "./rest-client-error.js";

/** The request that a message is about. A response made by hand has none. */
export interface Subject {
  readonly method: HttpMethod;
  readonly target: UrlParts;
  readonly headers: HttpHeaders;
  /** Only one that is in memory has `content`. */
  readonly body?:
    | { readonly inMemory: boolean; readonly content?: string | Uint8Array }
    | undefined;
  /** The request that was redirected to this one. */
  readonly previous?: Subject | undefined;
  /** The reply to it, once that has begun. */
  readonly reply?: { readonly status: number; readonly headers: HttpHeaders };
}

/** What one request has told a server. */
export interface SentHop {
  /** Its URL. */
  readonly target: UrlParts;
  /** Its headers. */
  readonly headers: HttpHeaders;
  /** The start of its body, if that was in memory. */
  readonly text: string;
}

const EXCERPT_LENGTH = 200;
/** How much of a request's body is searched for secrets that its reply may repeat. */
const SEARCHED_LENGTH = 16 * 1024;

/** Starts a message with the method and the URL, without query or userinfo. */
export function about(subject: Subject | undefined, text: string): string {
  return subject ? `${subject.method} ${shownUrl(subject)}: ${text}` : text;
}

/** Makes an error whose message is {@link about} a request, and whose fields say the same. */
export function errorAbout<Failure extends RestClientError>(
  subject: Subject | undefined,
  text: string,
  create: (message: string) => Failure,
): Failure {
  const error = create(about(subject, text));
  if (!subject) return error;
  const { method, reply } = subject;
  Object.assign(
    error,
    { method: method.name, url: shownUrl(subject) },
    reply && { status: reply.status, wasSent: true },
  );
  if (reply) setHeaders(error, reply.headers);
  return error;
}

/** For a fault in how the client was used, which has no class of its own. */
export function misuse(subject: Subject | undefined, text: string): RestClientError {
  return errorAbout(subject, text, (message) => new RestClientError(message));
}

export function timedOut(
  subject: Subject | undefined,
  text: string,
  details: ConstructorParameters<typeof TimeoutError>[1],
): TimeoutError {
  return errorAbout(subject, text, (message) => new TimeoutError(message, details));
}

function shownUrl({ target }: Subject): string {
  return target.origin + target.path;
}

/** Fits a server's text for a message: one short line, with none of the request's secrets in it. */
export function excerptOf(
  text: string,
  subject: Subject | undefined,
  length = EXCERPT_LENGTH,
): string {
  const line = echoesOf(subject)
    .hide(text, { length })
    .replace(/[\p{Cc}\s]+/gu, " ")
    .trim();
  return text.length > length ? `${line}…` : line;
}

/** An error cannot be told which names are secret, so all but the harmless ones count. */
function echoesOf(last: Subject | undefined): Echoes {
  const echoes = new Echoes();
  for (const { target, headers, text } of last ? hopsUpTo(last) : []) {
    echoes.addRequest({ ...target, query: "" }, headers, (name) => !isHarmlessHeader(name));
    for (const pair of target.query.split("&")) echoes.add(pair.slice(pair.indexOf("=") + 1));
    echoes.addBody(text, headers.contentType?.subtype === "x-www-form-urlencoded", isSecretName);
  }
  return echoes;
}

/** A request and those that were redirected to it, each with the start of its body as text. */
export function hopsUpTo({ target, headers, body, previous }: Subject): SentHop[] {
  const start = body?.content?.slice(0, SEARCHED_LENGTH) ?? "";
  const text = typeof start === "string" ? start : decodeTextLeniently(start, undefined);
  return [...(previous ? hopsUpTo(previous) : []), { target, headers, text }];
}

export function tooLarge(subject: Subject | undefined, what: string, limit: number): LimitError {
  const text = `${what} is over maxInMemorySize (${limit} bytes). Raise that option, or stream smaller pieces.`;
  return errorAbout(subject, text, (message) => new LimitError(message, { limit }));
}

export function messageOf(error: unknown): string {
  return String((error as Error | undefined)?.message ?? error).replace(/\.$/, "");
}

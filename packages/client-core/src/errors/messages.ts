import { LimitError } from "./limit-error.js";
import { redactedStart, type Subject } from "./redaction.js";
import { TimeoutError } from "./resource-access-error.js";
import { RestClientError, setHeaders } from "./rest-client-error.js";

export type { Subject };

const EXCERPT_LENGTH = 200;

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
  const line = (subject ? redactedStart(text, subject, length) : text)
    .slice(0, length)
    .replace(/[\p{Cc}\s]+/gu, " ")
    .trim();
  return text.length > length ? `${line}…` : line;
}

export function tooLarge(subject: Subject | undefined, what: string, limit: number): LimitError {
  const text = `${what} is over maxInMemorySize (${limit} bytes). Raise that option, or stream smaller pieces.`;
  return errorAbout(subject, text, (message) => new LimitError(message, { limit }));
}

export function messageOf(error: unknown): string {
  return String((error as Error | undefined)?.message ?? error).replace(/\.$/, "");
}

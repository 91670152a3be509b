import { LimitError } from "./limit-error.js";
import { redactedStart, type Subject } from "./redaction.js";

export type { Subject };

const EXCERPT_LENGTH = 200;

/** Starts a message with the method and the URL, without query or userinfo. */
export function about(subject: Subject | undefined, text: string): string {
  return subject
    ? `${subject.method} ${subject.target.origin}${subject.target.path}: ${text}`
    : text;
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
  return new LimitError(about(subject, text), { limit });
}

export function messageOf(error: unknown): string {
  return String((error as Error | undefined)?.message ?? error).replace(/\.$/, "");
}

import type { HttpHeaders, HttpMethod } from "@freshet/http-core";
import type { UrlParts } from "@freshet/http-core/support";
import { isHarmlessHeader } from "../harmless-headers.js";
import { LimitError } from "./limit-error.js";

/** The request that a message is about. A response made by hand has none. */
export interface Subject {
  readonly method: HttpMethod;
  readonly target: UrlParts;
  readonly headers: HttpHeaders;
}

const EXCERPT_LENGTH = 200;
/** Replacing a value such as `1` would garble the text, and hide nothing worth hiding. */
const SHORTEST_SECRET = 4;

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
  const secrets = subject ? secretsOf(subject) : [];
  // A secret that starts within the excerpt has to be seen whole.
  let shown = text.slice(0, length + (secrets[0]?.length ?? 0));
  for (const secret of secrets) shown = shown.replaceAll(secret, "[redacted]");
  const line = shown
    .slice(0, length)
    .replace(/[\p{Cc}\s]+/gu, " ")
    .trim();
  return text.length > length ? `${line}…` : line;
}

/** Longest first. */
function secretsOf({ target, headers }: Subject): string[] {
  const secrets = [
    ...target.userinfo.split(":"),
    ...target.query.split("&").map((pair) => pair.slice(pair.indexOf("=") + 1)),
    ...new URLSearchParams(target.query).values(),
  ];
  for (const [name, value] of headers) {
    if (name === "cookie") secrets.push(...value.split(/(?:^|;)[^=;]*=/));
    else if (!isHarmlessHeader(name)) secrets.push(value.replace(/^(?:bearer|basic|token) /i, ""));
  }
  return secrets
    .filter((secret) => secret.length >= SHORTEST_SECRET)
    .sort((one, other) => other.length - one.length);
}

export function tooLarge(subject: Subject | undefined, what: string, limit: number): LimitError {
  const text = `${what} is over maxInMemorySize (${limit} bytes). Raise that option, or stream smaller pieces.`;
  return new LimitError(about(subject, text), { limit });
}

export function messageOf(error: unknown): string {
  return String((error as Error | undefined)?.message ?? error).replace(/\.$/, "");
}

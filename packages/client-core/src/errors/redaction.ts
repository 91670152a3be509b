import type { HttpHeaders, HttpMethod } from "@freshet/http-core";
import type { UrlParts } from "@freshet/http-core/support";
import { isHarmlessHeader } from "./harmless-headers.js";

/** The request that a message is about. A response made by hand has none. */
export interface Subject {
  readonly method: HttpMethod;
  readonly target: UrlParts;
  readonly headers: HttpHeaders;
  /** The request that was redirected to this one. */
  readonly previous: Subject | undefined;
  /** The reply to it, once that has begun. */
  readonly reply?: { readonly status: number; readonly headers: HttpHeaders };
}

const REDACTED = "[redacted]";
/** Replacing a value such as `1` would garble the text, and hide nothing worth hiding. */
const SHORTEST_SECRET = 4;
/** A shorter value may turn up inside a word by chance, as `name` does in `username`. */
const SHORTEST_UNMISTAKABLE = 7;

/** At least `length` characters of a server's text, without the secrets that it repeats. */
export function redactedStart(text: string, subject: Subject, length: number): string {
  const secrets = secretsOf(subject)
    .filter((secret) => secret.length >= SHORTEST_SECRET && !/^(?:true|false|null)$/.test(secret))
    .flatMap(spellingsOf)
    .sort((one, other) => other.length - one.length);
  // A secret that starts within the excerpt has to be seen whole.
  let shown = text.slice(0, length + (secrets[0]?.length ?? 0));
  let end = length;
  for (const secret of new Set(secrets)) {
    const start = end;
    shown = shown.replaceAll(secret, (match, index: number, whole: string) => {
      const neighbours = whole.charAt(index - 1) + whole.charAt(index + match.length);
      if (match.length < SHORTEST_UNMISTAKABLE && /[a-z]/i.test(neighbours)) return match;
      // What was past the excerpt must not move into it, as it may end in part of a secret.
      if (index < start) end += REDACTED.length - Math.min(match.length, start - index);
      return REDACTED;
    });
  }
  return shown.slice(0, end);
}

function secretsOf({ target, headers, previous }: Subject): string[] {
  const secrets = previous ? secretsOf(previous) : [];
  for (const part of target.userinfo ? target.userinfo.split(":") : []) {
    secrets.push(part, ...new URLSearchParams(`=${part}`).values());
  }
  if (target.query) {
    const encoded = target.query.split("&").map((pair) => pair.slice(pair.indexOf("=") + 1));
    secrets.push(...encoded, ...new URLSearchParams(target.query).values());
  }
  for (const [name, value] of Object.entries(headers.toRecord())) {
    if (isHarmlessHeader(name)) continue;
    for (const text of [value].flat()) {
      if (name === "cookie") secrets.push(...text.split(/(?:^|;)[^=;]*=/));
      else secrets.push(text.replace(/^(?:bearer|basic|token) /i, ""));
    }
  }
  return secrets;
}

/** As it is, in JSON (where PHP escapes a slash), and in a URL or a form. */
function spellingsOf(secret: string): string[] {
  const inJson = JSON.stringify(secret).slice(1, -1);
  const inForm = String(new URLSearchParams([["", secret]])).slice(1);
  return [secret, inJson, inJson.replaceAll("/", "\\/"), inForm, inForm.replaceAll("+", "%20")];
}

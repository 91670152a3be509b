import { isSecretName, partsOfUrl, redactAssignments, redactUrl } from "@freshet/http-core/support";

// Tests run against real services too, and their output ends up in CI logs.

export const REDACTED = "[redacted]";

/** The URL without its credentials. */
export function shownUrl(url: URL): string {
  return redactUrl(partsOfUrl(url), isSecretName, () => REDACTED);
}

/** The text without the credentials in its links and `name=value` pairs. */
export function shownText(text: string): string {
  return redactAssignments(text, isSecretName, () => REDACTED);
}

/** The value of a header, a cookie or a query parameter, without any credential. */
export function shownValue(name: string, value: string): string {
  return isSecretName(name) ? REDACTED : shownText(value);
}

/** A query has more secret names than other places, so it is asked by itself. */
export function isSecretParameter(name: string): boolean {
  return shownText(`${encodeURIComponent(name)}=`).endsWith(REDACTED);
}

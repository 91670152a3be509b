import { isToken } from "../grammar/token.js";
import { kindOf } from "../kind-of.js";
import { type ParamStyle, type StyledPair, styledPairs } from "../uri/param-styles.js";
import { percentEncode } from "../uri/percent-encoding.js";
import { isPresent, isRecord } from "../uri/uri-value.js";
import type { HttpHeaders } from "./http-headers.js";

/** Outside RFC 6265's cookie-octet. `%` stays, so that a value from a server goes back unchanged. */
const NOT_COOKIE_OCTETS = /[^\x21\x23-\x2b\x2d-\x3a\x3c-\x5b\x5d-\x7e]+/g;

/** The `name=value` pairs of the Cookie header. */
export function cookiePairs(headers: HttpHeaders): string[] {
  const pairs = headers.get("cookie")?.split(";") ?? [];
  return pairs.map((pair) => pair.trim()).filter(Boolean);
}

/** Sets a cookie in the Cookie header, in place of any of that name. */
export function withCookie(headers: HttpHeaders, name: string, value: string): HttpHeaders {
  checkName(name);
  if (!isPresent(value) || isRecord(value) || typeof value === "function") {
    const given = isPresent(value) ? kindOf(value) : value;
    throw new TypeError(`Invalid value for cookie "${name}": expected a string, not ${given}.`);
  }
  return withPairs(headers, [[name, encoded(String(value))]]);
}

/** Sets the cookies that a value comes to in this style, such as a list joined by commas. */
export function withStyledCookie(
  headers: HttpHeaders,
  name: string,
  value: unknown,
  style: ParamStyle,
): HttpHeaders {
  const pairs = styledPairs(name, value, style, encoded);
  for (const [each] of pairs) checkName(each);
  return pairs.length === 0 ? headers : withPairs(headers, pairs);
}

function checkName(name: string): void {
  if (isToken(name)) return;
  // A record, or what follows a `=`, holds the value, which may be a secret.
  const shown =
    typeof name === "string" ? JSON.stringify(name.replace(/=.+/s, "=…")) : `(${kindOf(name)})`;
  throw new TypeError(
    `Invalid cookie name ${shown}: use one word, without "=". Write cookie(name, value).`,
  );
}

function encoded(value: string): string {
  const [, quoted] = /^"(.*)"$/s.exec(value) ?? [];
  const text = percentEncode(quoted ?? value, NOT_COOKIE_OCTETS);
  return quoted === undefined ? text : `"${text}"`;
}

function withPairs(headers: HttpHeaders, pairs: readonly StyledPair[]): HttpHeaders {
  const others = cookiePairs(headers).filter(
    (other) => !pairs.some(([name]) => other.startsWith(`${name}=`)),
  );
  return headers.with("cookie", [...others, ...pairs.map((pair) => pair.join("="))].join("; "));
}

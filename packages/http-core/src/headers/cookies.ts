import { isToken } from "../grammar/token.js";
import { percentEncode } from "../uri/percent-encoding.js";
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
  if (!isToken(name)) {
    throw new TypeError(`Invalid cookie name ${JSON.stringify(name)}: use one word, without "=".`);
  }
  if (value === undefined || value === null) {
    throw new TypeError(`Invalid value for cookie "${name}": expected a string, not ${value}.`);
  }
  const [, quoted] = /^"(.*)"$/s.exec(value) ?? [];
  const encoded = percentEncode(quoted ?? String(value), NOT_COOKIE_OCTETS);
  const others = cookiePairs(headers).filter((pair) => !pair.startsWith(`${name}=`));
  const pair = quoted === undefined ? `${name}=${encoded}` : `${name}="${encoded}"`;
  return headers.with("cookie", [...others, pair].join("; "));
}

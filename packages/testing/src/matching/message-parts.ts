import { type HeaderValue, HttpHeaders, MediaType, type MediaTypeLike } from "@freshet/http-core";
import { kindOf } from "@freshet/http-core/support";
import { show } from "../failure/show.js";
import { concealed } from "./conceal.js";
import { unless, unlessEqual, type Verdict } from "./mismatch.js";

// Comparisons that requests and replies share.

/** A list matches a repeated header, and one that a proxy has joined with commas. */
export function unlessHeader(
  headers: HttpHeaders,
  name: string,
  expected: HeaderValue | RegExp,
): Verdict {
  const wanted = isRegExp(expected) ? expected : HttpHeaders.EMPTY.with(name, expected).get(name);
  return concealed(name, unlessEqual(`header "${name}"`, headers.get(name), wanted));
}

/** Only the parameters that are named count, as most servers add a charset of their own. */
export function unlessContentType(headers: HttpHeaders, type: MediaTypeLike): Verdict {
  const expected = MediaType.parse(type);
  const actual = headers.contentType;
  const named = Object.entries(actual?.parameters ?? {}).filter(([name]) =>
    Object.hasOwn(expected.parameters, name),
  );
  const isSame =
    actual !== undefined &&
    expected.equals(new MediaType(actual.type, actual.subtype, Object.fromEntries(named)));
  return unless(isSame, "content type", show(String(expected)), show(headers.get("content-type")));
}

/** Frameworks percent-encode a cookie's value behind the programmer's back, so either form fits. */
export function unlessCookieValue(
  name: string,
  actual: string | undefined,
  expected: string,
): Verdict {
  if (actual !== undefined && decoded(actual) === expected) return undefined;
  return concealed(name, unlessEqual(`cookie "${name}"`, actual, expected));
}

export function isRegExp(value: unknown): value is RegExp {
  return kindOf(value) === "RegExp";
}

function decoded(value: string): string {
  try {
    return decodeURIComponent(value.replace(/^"(.*)"$/, "$1"));
  } catch {
    return value;
  }
}

/** `new RegExp(undefined)` would match anything. */
export function patternOf(pattern: RegExp | string): RegExp {
  if (typeof pattern === "string" || isRegExp(pattern)) return new RegExp(pattern);
  throw new TypeError(`Expected a regular expression, not ${show(pattern)}.`);
}

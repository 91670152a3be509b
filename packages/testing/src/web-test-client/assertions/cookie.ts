import { show } from "../../failure/show.js";
import { concealed } from "../../matching/conceal.js";
import { patternOf, unlessCookieValue } from "../../matching/message-parts.js";
import {
  unless,
  unlessAccepted,
  unlessEqual,
  type ValueCallback,
  type Verdict,
} from "../../matching/mismatch.js";
import { requireText, requireValue } from "../../matching/required.js";
import type { Reply } from "../chain/reply.js";
import type { Checks } from "./checks.js";
import { cookiesSetBy, type SetCookie } from "./set-cookie.js";

/** Checks on the cookies that a reply sets. Of two with one name, the last counts. */
export interface CookieAssertions<Next> {
  /** The cookie has this value, as it was sent or once it is percent-decoded. */
  valueEquals(name: string, value: string): Next;
  /** The pattern is found in the cookie's value. */
  valueMatches(name: string, pattern: RegExp | string): Next;
  /** The cookie is set, and the callback neither throws nor returns `false` for its value. */
  value(name: string, callback: ValueCallback<string>): Next;
  /** The cookie is set. */
  exists(name: string): Next;
  /** The cookie is not set. */
  doesNotExist(name: string): Next;
  /** Its Max-Age is this long, in milliseconds like every time in Freshet. */
  maxAge(name: string, milliseconds: number): Next;
  /** Its Path is this. */
  path(name: string, path: string): Next;
  /** Its Domain is this. */
  domain(name: string, domain: string): Next;
  /** Its SameSite is this. */
  sameSite(name: string, policy: "Strict" | "Lax" | "None"): Next;
  /** It is Secure; or, with `false`, it is not. */
  secure(name: string, isSecure?: boolean): Next;
  /** It is HttpOnly; or, with `false`, it is not. */
  httpOnly(name: string, isHttpOnly?: boolean): Next;
}

export const COOKIE_CHECKS: Checks<CookieAssertions<unknown>, Reply> = {
  valueEquals: ofCookie(({ name, value }, expected) => unlessCookieValue(name, value, expected)),
  valueMatches: ofCookie(({ name, value }, pattern) =>
    concealed(name, unlessEqual(`cookie "${name}"`, value, patternOf(pattern))),
  ),
  value: ofCookie(async ({ name, value }, callback) =>
    concealed(name, await unlessAccepted(`cookie "${name}"`, value, callback)),
  ),
  exists: ofCookie(() => undefined),
  doesNotExist({ headers }, name) {
    requireText(name, "a cookie's name");
    const cookie = cookiesSetBy(headers).findLast((one) => one.name === name);
    return concealed(name, unless(!cookie, `cookie "${name}"`, "nothing", show(cookie?.value)));
  },
  maxAge: ofCookie(({ name, maxAge }, milliseconds) =>
    unlessEqual(
      `Max-Age of cookie "${name}", in milliseconds`,
      maxAge === undefined ? undefined : maxAge * 1000,
      requireValue(milliseconds),
    ),
  ),
  path: ofCookie(({ name, path }, expected) =>
    unlessEqual(`Path of cookie "${name}"`, path, requireValue(expected)),
  ),
  domain: ofCookie(({ name, domain }, expected) =>
    unlessWord(`Domain of cookie "${name}"`, domain, expected),
  ),
  sameSite: ofCookie(({ name, sameSite }, expected) =>
    unlessWord(`SameSite of cookie "${name}"`, sameSite, expected),
  ),
  secure: ofCookie(({ name, secure = false }, expected = true) =>
    unlessEqual(`Secure of cookie "${name}"`, secure, expected),
  ),
  httpOnly: ofCookie(({ name, httpOnly = false }, expected = true) =>
    unlessEqual(`HttpOnly of cookie "${name}"`, httpOnly, expected),
  ),
};

/** A check that first asks for the cookie to be set. */
function ofCookie<Given extends unknown[]>(
  check: (cookie: SetCookie, ...given: Given) => Verdict | Promise<Verdict>,
): (reply: Reply, name: string, ...given: Given) => Verdict | Promise<Verdict> {
  return ({ headers }, name, ...given) => {
    const cookies = cookiesSetBy(headers);
    const cookie = cookies.findLast((one) => one.name === name);
    if (cookie) return check(cookie, ...given);
    const names = cookies.map((one) => show(one.name)).join(", ");
    return { subject: "cookies", expected: show(name), actual: names || "none" };
  };
}

function unlessWord(subject: string, actual: string | undefined, expected: string): Verdict {
  const isSame = actual?.toLowerCase() === requireValue(expected).toLowerCase();
  return unless(isSame, subject, show(expected), show(actual));
}

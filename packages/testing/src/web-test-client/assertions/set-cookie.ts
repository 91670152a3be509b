import type { HttpHeaders } from "@freshet/http-core";
import { type Cookie, parseSetCookie } from "set-cookie-parser";

export type SetCookie = Cookie;

/** The cookies that a reply sets, in order. */
export function cookiesSetBy(headers: HttpHeaders): SetCookie[] {
  // The parser drops a name such as `constructor`, which a check would then take for absent.
  const marked = headers.getAll("set-cookie").map((header) => `_${header}`);
  return parseSetCookie(marked, { decodeValues: false, silent: true })
    .filter(({ name }) => name !== "")
    .map((cookie) => ({
      ...cookie,
      name: cookie.name.slice(1).trim(),
      value: cookie.value.trim(),
    }));
}

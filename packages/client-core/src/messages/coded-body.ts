import type { HttpHeaders } from "@freshet/http-core";

/** A registered symbol, so that every copy of the engine sees it. */
const KEPT_CODING = Symbol.for("freshet.keptCoding");

/** Marks the headers of a reply that was fetched with `decompress: false`. */
export function markKeptCoding(headers: HttpHeaders): void {
  Object.defineProperty(headers, KEPT_CODING, { value: true });
}

/** Whether the body that was fetched with these headers is still in their Content-Encoding. */
export function hasKeptCoding(headers: HttpHeaders): boolean {
  return KEPT_CODING in headers;
}

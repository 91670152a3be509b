import { escapeRawBytes } from "../uri/percent-encoding.js";
import type { HttpHeaders } from "./http-headers.js";

/** The Location header resolved against `base`; `undefined` if it is missing or no URL. */
export function resolveLocation(headers: HttpHeaders, base: URL | undefined): URL | undefined {
  const [location] = headers.getAll("location");
  if (location === undefined) return undefined;
  try {
    return new URL(escapeRawBytes(location), base);
  } catch {
    return undefined;
  }
}

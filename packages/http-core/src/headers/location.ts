import type { HttpHeaders } from "./http-headers.js";

/** The Location header resolved against `base`; `undefined` if it is missing or no URL. */
export function resolveLocation(headers: HttpHeaders, base: URL | undefined): URL | undefined {
  const [location] = headers.getAll("location");
  if (location === undefined) return undefined;
  // Headers arrive as latin1, one character a byte, so raw UTF-8 has to be escaped byte by byte.
  const escaped = location.replace(
    /[\x80-\xff]/g,
    (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  try {
    return new URL(escaped, base);
  } catch {
    return undefined;
  }
}

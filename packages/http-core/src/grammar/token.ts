const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

/** Whether `text` is an RFC 9110 token, as methods and header names must be. */
export function isToken(text: unknown): boolean {
  return typeof text === "string" && TOKEN.test(text);
}

/** Writes a parameter value: bare if it is a token, else as a quoted string. */
export function quoteIfNeeded(value: string): string {
  return isToken(value) ? value : `"${value.replace(/["\\]/g, "\\$&")}"`;
}

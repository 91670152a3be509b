import { UriTemplateError } from "./uri-template-error.js";

// Each pattern matches the runs of characters that have to be escaped in its place.

/** A value: all but letters, digits and `-._~`. */
export const IN_VALUE = /[^\w.~-]+/g;
/** RFC 6570's `{+x}`: reserved characters and existing escapes stay. */
export const IN_RESERVED = /[^\w.~:/?#[\]@!$&'()*+,;=%-]+|%(?![\dA-Fa-f]{2})/g;
/** Text in a path. */
export const IN_PATH = /[^\w.~:/@!$&'()*+,;=-]+/g;
/** Text in a query or a fragment. */
export const IN_QUERY = /[^\w.~:/?@!$&'()*+,;=-]+/g;
/** Text in one name or value of a query. */
export const IN_QUERY_PARAMETER = /[^\w.~:/?@!$'()*+,;-]+/g;
/** Text that counts as encoded: only what no request line can carry. */
export const ON_WIRE = /[^\x21\x23-\x3b\x3d\x3f-\x5b\x5d-\x7e]+/g;

/** Escapes what `pattern` matches, as UTF-8. */
export function percentEncode(text: string, pattern: RegExp = IN_VALUE): string {
  return text.search(pattern) < 0 ? text : text.replace(pattern, escapeRun);
}

function escapeRun(run: string): string {
  try {
    return encodeURIComponent(run).replace(/[!'()*]/g, escapeByte);
  } catch {
    throw new UriTemplateError("Cannot encode text that holds half of a surrogate pair.");
  }
}

/** For a URL in a header, which arrives as latin1: raw UTF-8 has to be escaped byte by byte. */
export function escapeRawBytes(text: string): string {
  return text.replace(/[\x80-\xff]/g, escapeByte);
}

function escapeByte(character: string): string {
  return `%${character.charCodeAt(0).toString(16).toUpperCase()}`;
}

import { boundedCache } from "../bounded-cache.js";
import { parseParameter, splitUnquoted } from "../grammar/parameters.js";
import { isToken } from "../grammar/token.js";
import { MediaType } from "../media-type/media-type.js";

/**
 * Reads a Content-Type the way the Fetch standard does: the last usable type wins, a repeated type
 * keeps its earlier charset, and a bad parameter costs only itself. `null` if there is no type.
 */
export const extractContentType: (header: string) => MediaType | null = boundedCache((header) => {
  let result: MediaType | null = null;
  let firstCharset: string | undefined;
  for (const piece of splitUnquoted(header, ",")) {
    const candidate = parseLeniently(piece);
    if (!candidate) continue;
    if (candidate.essence !== result?.essence) firstCharset = candidate.charset;
    result = candidate;
  }
  return firstCharset && result && !result.charset
    ? result.withParameter("charset", firstCharset)
    : result;
});

/** A parameter's name and, if it has one, its value, in which only a leading quote counts. */
const PARAMETER = /;[^;=]*(?:=[ \t]*(?:"(?:[^"\\]|\\.)*"?)?[^;]*)?/gs;

function parseLeniently(text: string): MediaType | undefined {
  const [type = "", subtype = "", surplus] = (text.split(";", 1)[0] as string).trim().split("/");
  if (!isToken(type) || !isToken(subtype) || surplus !== undefined || type === "*")
    return undefined;
  const parameters = new Map<string, string>();
  for (const [piece] of text.matchAll(PARAMETER)) {
    const { name, value } = parseParameter(piece.slice(1));
    const isUsable = value && isToken(name) && name !== "q" && /^[\t -~\x80-\xff]+$/.test(value);
    if (isUsable && !parameters.has(name)) parameters.set(name, value);
  }
  return new MediaType(type, subtype, Object.fromEntries(parameters));
}

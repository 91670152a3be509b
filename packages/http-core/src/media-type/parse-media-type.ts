import { parseParameter, splitUnquoted } from "../grammar/parameters.js";
import { isToken } from "../grammar/token.js";
import { InvalidMediaTypeError } from "./invalid-media-type-error.js";

export type MediaTypeFields = [type: string, subtype: string, parameters: Record<string, string>];

const NOT_QUOTABLE = /[^\t\x20-\x7e\x80-\xff]/;
const QUALITY = /^(?:0(?:\.\d*)?|\.\d+|1(?:\.0*)?)$/;

/** Splits a media type into its fields, which {@link checkFields} then judges. */
export function parseMediaType(text: string): MediaTypeFields {
  if (typeof text !== "string") throw invalid(String(text), "it must be a string or a MediaType");
  const [essence = "", ...pieces] = splitUnquoted(text, ";");
  // Java's HttpURLConnection sends a lone `*` in its Accept header.
  const [type = "", subtype, surplus] = essence.trim().replace(/^\*$/, "*/*").split("/");
  if (subtype === undefined || surplus !== undefined) {
    throw invalid(text, 'write it as type/subtype, such as "application/json"');
  }
  const parameters: [string, string][] = [];
  for (const piece of pieces.filter((candidate) => candidate.trim() !== "")) {
    const { name, value, form } = parseParameter(piece);
    if (value === undefined || form === "broken" || (form === "bare" && !isToken(value))) {
      throw invalid(text, `write its parameter as ${name}=token or ${name}="quoted text"`);
    }
    parameters.push([name, value]);
  }
  return [type, subtype, Object.fromEntries(parameters)];
}

/** Refuses fields that could not be written to a header and read back. */
export function checkFields(...[type, subtype, parameters]: MediaTypeFields): void {
  const essence = `${type}/${subtype}`;
  if (!isToken(type) || !isToken(subtype)) {
    throw invalid(essence, "its type and subtype must each be one word, without spaces");
  }
  if (type === "*" && subtype !== "*") throw invalid(essence, "a wildcard type must be */*");
  for (const [name, value] of Object.entries(parameters)) {
    if (!isToken(name) || NOT_QUOTABLE.test(value)) {
      throw invalid(essence, `a header cannot hold its parameter ${JSON.stringify(name)}`);
    }
    if (name === "q" && !QUALITY.test(value)) throw invalid(essence, "q must be from 0 to 1");
  }
}

function invalid(text: string, remedy: string): InvalidMediaTypeError {
  return new InvalidMediaTypeError(
    `Invalid media type ${JSON.stringify(text.slice(0, 200))}: ${remedy}.`,
  );
}

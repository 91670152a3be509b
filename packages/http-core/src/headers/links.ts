import { parseParameter, splitUnquoted } from "../grammar/parameters.js";
import { escapeRawBytes } from "../uri/percent-encoding.js";

/** One relation of a Link header (RFC 8288). */
export interface Link {
  /** The target, which may be relative. Resolve it with `new URL(link.href, entity.url)`. */
  readonly href: string;
  /** The relation, such as `"next"`, in lower case. A link with several is listed once for each. */
  readonly rel: string;
  /** Every parameter, by lower-case name. */
  readonly parameters: Readonly<Record<string, string>>;
}

/** A target may hold commas and semicolons, so the list cannot be split before it is read. */
const LINK = /[ \t,]*<([^>]*)>((?:[^",]|"(?:[^"\\]|\\.)*")*)(?:,|$)/gsy;

export function parseLinks(header: string): Link[] {
  return [...header.matchAll(LINK)].flatMap(([, href = "", tail = ""]) => {
    const entries = splitUnquoted(tail, ";")
      .map(parseParameter)
      .filter(({ name }) => name !== "")
      .map(({ name, value = "" }) => [name, value] as const);
    // The first of a repeated parameter counts.
    const parameters = Object.fromEntries(entries.reverse());
    const relations = parameters.rel?.toLowerCase().match(/\S+/g) ?? [""];
    const target = escapeRawBytes(href).trim();
    return relations.map((rel) => ({ href: target, rel, parameters }));
  });
}

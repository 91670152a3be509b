import type { XmlElement } from "@rgrove/parse-xml";
import { Entities } from "./entities.js";
import { parse } from "./parse.js";

/** The root element of a document. */
export function readDocument(text: string): XmlElement {
  // The parser would do this too, but in time that is quadratic in the lines of one text.
  const lines = text.replace(/\r\n?/g, "\n");
  // Server templates often leave a blank line before the declaration, which XML forbids.
  const document = lines.replace(/^\s+(?=<\?xml\s)/, "");
  let entities: Entities | undefined;
  const resolveUndefinedEntity = (reference: string): string | undefined => {
    entities ??= new Entities(document);
    return entities.resolve(reference);
  };
  return parse(document, { resolveUndefinedEntity }).root as XmlElement;
}

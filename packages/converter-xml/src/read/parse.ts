import { type ParserOptions, parseXml, type XmlDocument, XmlError } from "@rgrove/parse-xml";

/** Parses well-formed XML. `what` names the text in an error. */
export function parse(text: string, options: ParserOptions, what = "the XML"): XmlDocument {
  try {
    return parseXml(text, options);
  } catch (error) {
    // The parser recurses, so this is the call stack running out.
    if (error instanceof RangeError) throw nestedTooDeeply();
    if (!(error instanceof XmlError)) throw error;
    // The other lines quote a cut piece of the input, in which no secret could be recognised.
    throw new SyntaxError(`${what} is malformed: ${error.message.split("\n")[0]}`);
  }
}

export const MAX_DEPTH = 1000;

export function nestedTooDeeply(): Error {
  return new SyntaxError(`the XML is nested more than ${MAX_DEPTH} levels deep`);
}

import type { MessageConverter } from "@freshet/client-core";
import { checkOptions, type XmlConverterOptions } from "./options.js";
import { decodeDocument } from "./read/decode-document.js";
import { readDocument } from "./read/read-document.js";
import { valueReader } from "./read/value-reader.js";
import { writeDocument } from "./write/write-document.js";

/**
 * Reads and writes `application/xml`, `text/xml` and every `+xml` type as plain objects:
 * `<pet id="7"><name>Rex</name></pet>` is `{ pet: { "@id": "7", name: "Rex" } }`.
 *
 * @example
 * const client = RestClient.create({ baseUrl, messageConverters: [xmlConverter()] });
 */
export function xmlConverter(options: XmlConverterOptions = {}): MessageConverter {
  checkOptions(options);
  const toValue = valueReader(options);
  return {
    accept: "application/xml, text/xml",
    supports: ({ subtype, suffix }) => subtype === "xml" || suffix === "xml",
    read(body) {
      const text = decodeDocument(body);
      // The body was a byte-order mark alone.
      return text === "" ? undefined : toValue(readDocument(text));
    },
    write: (value, { charset }) => writeDocument(value, charset),
  };
}

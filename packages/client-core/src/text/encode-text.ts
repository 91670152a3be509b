import { isUtf8 } from "./utf-8.js";

/**
 * Text for a body with this charset. It stays a string, to go out as UTF-8, where that is right.
 *
 * @throws RangeError where the charset would mislabel it.
 */
export function encodeText(text: string, charset = "utf-8"): string | Uint8Array {
  if (isUtf8(charset) || (!/^utf-?(?:16|32)/i.test(charset) && /^[\0-\x7f]*$/.test(text)))
    return text;
  if (
    /^(?:iso-?8859-1|latin1|windows-1252)$/i.test(charset) &&
    /^[\0-\x7f\xa0-\xff]*$/.test(text)
  ) {
    return Uint8Array.from(text, (character) => character.charCodeAt(0));
  }
  throw new RangeError(`this text cannot be encoded as ${charset}. Declare UTF-8, or pass bytes`);
}

import type { MessageBody } from "@freshet/client-core";

/** How a document starts in the encodings that ASCII is no part of (XML 1.0, appendix F). */
const WIDE_STARTS: readonly (readonly [charset: string, start: RegExp])[] = [
  ["utf-32le", /^(?:\xff\xfe|[<\s]\0)\0\0/],
  ["utf-32be", /^\0\0(?:\xfe\xff|\0[<\s])/],
  ["utf-16le", /^(?:\xff\xfe|[<\s]\0)/],
  ["utf-16be", /^(?:\xfe\xff|\0[<\s])/],
];
const BYTE_ORDER_MARK = /^(?:\xef\xbb\xbf|\xff\xfe|(?:\0\0)?\xfe\xff)/;
const DECLARED = /^\s*<\?xml\s[^>]*?\bencoding\s*=\s*["']([^"']+)["']/;

/** Decodes by the byte-order mark, else the header's charset, else the declaration (RFC 7303). */
export function decodeDocument(body: MessageBody): string {
  const start = String.fromCharCode(...body.bytes.subarray(0, 1024));
  const own = charsetShownBy(start);
  const text = body.text(own);
  const damage = text.indexOf("\ufffd");
  if (damage < 0) return text;

  const charset = BYTE_ORDER_MARK.test(start) ? own : (body.contentType?.charset ?? own);
  if (isValid(body.bytes, charset)) return text;
  const line = text.slice(0, damage).split(/\r\n?|\n/).length;
  throw new SyntaxError(
    `the XML is not valid ${charset} (line ${line}). Have the server declare its encoding, or read it as Uint8Array and decode that`,
  );
}

function charsetShownBy(start: string): string {
  const wide = WIDE_STARTS.find(([, pattern]) => pattern.test(start));
  if (wide) return wide[0];
  const declared = DECLARED.exec(start)?.[1];
  // A declaration that reads as ASCII is wrong to say UTF-16, but .NET's StringWriter does.
  return declared && !/^(?:utf-?(?:16|32)|ucs|unicode$)/i.test(declared) ? declared : "utf-8";
}

/** Whether U+FFFD was really sent, and does not stand for bytes that were lost. */
function isValid(bytes: Uint8Array, charset: string): boolean {
  try {
    new TextDecoder(charset, { fatal: true }).decode(bytes);
    return true;
  } catch (error) {
    // `TextDecoder` does not know UTF-32.
    return (error as Error).name === "RangeError";
  }
}

import { concatBytes, NO_BYTES } from "./bytes.js";
import { decodeUtf8, decodeUtf8Strictly, endOfWholeUtf8, isUtf8 } from "./utf-8.js";

/** Decodes the next chunk of one text. `isLast` flushes what was held back. */
export type ChunkDecoder = (chunk: Uint8Array, isLast: boolean) => string;

/** `"strict"` throws `MalformedText` for invalid UTF-8. `"lenient"` lets misread characters pass. */
type Rigour = "strict" | "lenient";

const UTF_32 = /^utf-32[lb]e$/i;

/**
 * Where Node.js lacks a charset's extension, it gives other characters for it. Each entry has two
 * bytes of the extension, what they stand for, and what a misreading leaves in a text.
 */
const EXTENSIONS: Readonly<Record<string, readonly [number[], string, RegExp]>> = {
  "euc-kr": [[0x8c, 0x63], "똠", /[\x80-\x9f\ufffd]/],
  big5: [[0x87, 0x40], "䏰", /[\ue000-\uf8ff]/],
};

/** UTF-32LE comes before UTF-16LE, whose mark it starts with. */
const BYTE_ORDER_MARKS: readonly (readonly [charset: string, mark: readonly number[]])[] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

const WINDOWS_1252_FROM_80 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/**
 * Decodes bytes by their byte-order mark, else by `charset`, else as UTF-8.
 *
 * @throws RangeError for a charset that `TextDecoder` does not know, or knows only in part.
 */
export function decodeText(bytes: Uint8Array, charset?: string): string {
  const first = bytes[0];
  if (first === undefined) return "";
  const mayHaveMark = first === 0 || first >= 0xef;
  return !mayHaveMark && isUtf8(charset) ? decodeUtf8(bytes) : chunkDecoder(charset)(bytes, true);
}

/** For messages, where an unknown charset should not hide the text altogether. */
export function decodeTextLeniently(bytes: Uint8Array, charset?: string): string {
  try {
    return chunkDecoder(charset, "lenient")(bytes, true);
  } catch {
    return decodeText(bytes);
  }
}

/** JSON is UTF-8 by its standard, so only a charset that means something can say otherwise. */
export function charsetOfJson(declared: string | undefined): string | undefined {
  const isKnown =
    isUtf8(declared) || UTF_32.test(declared as string) || encodingOf(declared as string);
  return isKnown ? declared : undefined;
}

/**
 * Like {@link decodeText}, for text that arrives in chunks. The split makes no difference.
 *
 */
export function chunkDecoder(charset: string | undefined, rigour?: Rigour): ChunkDecoder {
  let start = NO_BYTES;
  let decode: ChunkDecoder | undefined;
  return (chunk, isLast) => {
    if (decode) return decode(chunk, isLast);
    start = start.length > 0 ? concatBytes([start, chunk]) : chunk;
    const possible = BYTE_ORDER_MARKS.filter(([, mark]) =>
      mark.every((byte, index) => index >= start.length || start[index] === byte),
    );
    const found = possible.find(([, mark]) => mark.length <= start.length);
    if (start.length === 0 || (!isLast && found !== possible[0])) return "";
    decode = decoderFor(found?.[0] ?? charset ?? "utf-8", rigour);
    return decode(start.subarray(found?.[1].length), isLast);
  };
}

function decoderFor(charset: string, rigour: Rigour | undefined): ChunkDecoder {
  if (isUtf8(charset))
    return inWholeUnits(endOfWholeUtf8, rigour === "strict" ? decodeUtf8Strictly : decodeUtf8);
  if (UTF_32.test(charset)) {
    const isLittleEndian = /le$/i.test(charset);
    return inWholeUnits(
      ({ length }) => length - (length % 4),
      (bytes) => decodeUtf32(bytes, isLittleEndian),
    );
  }
  const encoding = encodingOf(charset);
  if (!encoding) throw undecodable(`the charset "${charset}" is unknown`);
  const [sample, meaning, traces] = EXTENSIONS[encoding] ?? [];
  const mayMisread =
    sample &&
    rigour !== "lenient" &&
    new TextDecoder(encoding).decode(Uint8Array.from(sample)) !== meaning;
  // The Encoding standard reads GBK as its superset, which Node.js does not.
  const decoder = new TextDecoder(encoding === "gbk" ? "gb18030" : encoding, {
    ignoreBOM: encoding.startsWith("utf"),
  });
  return (chunk, isLast) => {
    const text = decoder.decode(chunk, { stream: !isLast });
    if (mayMisread && traces?.test(text))
      throw undecodable(
        `it has characters of the charset "${charset}" that this runtime cannot decode`,
      );
    if (encoding !== "windows-1252") return text;
    // Node.js 20 reads this encoding as ISO-8859-1.
    return text.replace(/[\x80-\x9f]/g, (control) =>
      WINDOWS_1252_FROM_80.charAt(control.charCodeAt(0) - 0x80),
    );
  };
}

function encodingOf(charset: string): string | undefined {
  try {
    return new TextDecoder(charset).encoding;
  } catch (error) {
    if (error instanceof ReferenceError) throw error;
    return undefined;
  }
}

function undecodable(reason: string): RangeError {
  return new RangeError(`${reason}. Read it as Uint8Array, and decode that`);
}

/** Holds back a character that a chunk cuts in two. `TextDecoder`'s own streaming is far slower. */
function inWholeUnits(
  endOf: (bytes: Uint8Array) => number,
  decode: (bytes: Uint8Array) => string,
): ChunkDecoder {
  let held = NO_BYTES;
  return (chunk, isLast) => {
    const bytes = held.length > 0 ? concatBytes([held, chunk]) : chunk;
    const end = isLast ? bytes.length : endOf(bytes);
    held = bytes.subarray(end);
    return decode(bytes.subarray(0, end));
  };
}

function decodeUtf32(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = "";
  for (let offset = 0; offset < bytes.length; offset += 4) {
    const point = offset + 4 > bytes.length ? Infinity : view.getUint32(offset, isLittleEndian);
    text += String.fromCodePoint(point > 0x10ffff ? 0xfffd : point);
  }
  return text;
}

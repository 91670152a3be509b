import { concatBytes, NO_BYTES } from "./bytes.js";
import { decodeUtf8, decodeUtf8Strictly, endOfWholeUtf8, isUtf8 } from "./utf-8.js";

/** Decodes the next chunk of one text. `isLast` flushes what was held back. */
export type ChunkDecoder = (chunk: Uint8Array, isLast: boolean) => string;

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
 * @throws RangeError for a charset that `TextDecoder` does not know.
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
    return decodeText(bytes, charset);
  } catch {
    return decodeText(bytes);
  }
}

/**
 * Like {@link decodeText}, for text that arrives in chunks. The split makes no difference.
 *
 * @param isStrict Throws `MalformedText` for invalid UTF-8, in place of giving U+FFFD.
 */
export function chunkDecoder(charset: string | undefined, isStrict = false): ChunkDecoder {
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
    decode = decoderFor(found?.[0] ?? charset ?? "utf-8", isStrict);
    return decode(start.subarray(found?.[1].length), isLast);
  };
}

function decoderFor(charset: string, isStrict: boolean): ChunkDecoder {
  if (isUtf8(charset))
    return inWholeUnits(endOfWholeUtf8, isStrict ? decodeUtf8Strictly : decodeUtf8);
  if (/^utf-32[lb]e$/i.test(charset)) {
    const isLittleEndian = /le$/i.test(charset);
    return inWholeUnits(
      ({ length }) => length - (length % 4),
      (bytes) => decodeUtf32(bytes, isLittleEndian),
    );
  }
  let encoding: string;
  try {
    encoding = new TextDecoder(charset).encoding;
  } catch {
    throw new RangeError(
      `the charset "${charset}" is unknown. Read it as Uint8Array, and decode that`,
    );
  }
  // The Encoding standard reads GBK as its superset, which Node.js does not.
  const decoder = new TextDecoder(encoding === "gbk" ? "gb18030" : encoding, {
    ignoreBOM: encoding.startsWith("utf"),
  });
  return (chunk, isLast) => {
    const text = decoder.decode(chunk, { stream: !isLast });
    if (encoding !== "windows-1252") return text;
    // Node.js 20 reads this encoding as ISO-8859-1.
    return text.replace(/[\x80-\x9f]/g, (control) =>
      WINDOWS_1252_FROM_80.charAt(control.charCodeAt(0) - 0x80),
    );
  };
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

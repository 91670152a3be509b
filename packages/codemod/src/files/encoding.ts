/** How a file's text is stored. */
export interface Encoding {
  readonly charset: "utf8" | "utf16le" | "utf16be" | "latin1";
  /** The byte-order mark, which may be empty. */
  readonly mark: Buffer;
  /** In a multi-byte code page, the bytes of each character beyond ASCII, as Latin-1. */
  readonly spellings?: ReadonlyMap<string, string>;
}

/** A file's text, and what is needed to store it the same way again. */
export interface DecodedText {
  readonly text: string;
  readonly encoding: Encoding;
}

const MARKED: readonly Encoding[] = [
  { charset: "utf8", mark: Buffer.of(0xef, 0xbb, 0xbf) },
  { charset: "utf16le", mark: Buffer.of(0xff, 0xfe) },
  { charset: "utf16be", mark: Buffer.of(0xfe, 0xff) },
];

/**
 * Reads bytes so that {@link encode} gives the very same bytes back.
 *
 * A legacy code page need not be identified. Latin-1 maps every byte to one character and back,
 * and the migration adds only ASCII.
 */
export function decode(bytes: Buffer): DecodedText {
  const marked = MARKED.find(({ mark }) => mark.equals(bytes.subarray(0, mark.length)));
  const encoding = marked ?? { charset: unmarkedCharset(bytes), mark: Buffer.alloc(0) };
  const content = bytes.subarray(encoding.mark.length);

  const text =
    encoding.charset === "utf16be"
      ? swapped(content).toString("utf16le")
      : content.toString(encoding.charset);
  if (encode({ text, encoding }).equals(bytes)) return { text, encoding };
  return { text: content.toString("latin1"), encoding: { ...encoding, charset: "latin1" } };
}

/** Reads bytes in a code page such as Shift-JIS, if they are valid in it and can be given back. */
export function decodeMultiByte(bytes: Buffer, codePage: string): DecodedText | undefined {
  const spellings = new Map<string, string>();
  let text = "";
  let start = 0;
  try {
    const decoder = new TextDecoder(codePage, { fatal: true });
    for (let end = 1; end <= bytes.length; end++) {
      const character = decoder.decode(bytes.subarray(end - 1, end), { stream: true });
      if (character === "") continue;
      if (character > "\x7f") spellings.set(character, bytes.toString("latin1", start, end));
      text += character;
      start = end;
    }
  } catch {
    return undefined;
  }
  const encoding: Encoding = { charset: "latin1", mark: Buffer.alloc(0), spellings };
  return encode({ text, encoding }).equals(bytes) ? { text, encoding } : undefined;
}

/** The bytes of a text. */
export function encode({ text, encoding: { charset, mark, spellings } }: DecodedText): Buffer {
  if (spellings) {
    return Buffer.from([...text].map((one) => spellings.get(one) ?? one).join(""), "latin1");
  }
  const content =
    charset === "utf16be" ? swapped(Buffer.from(text, "utf16le")) : Buffer.from(text, charset);
  return Buffer.concat([mark, content]);
}

/** Source code starts with an ASCII character, and in UTF-16 half of such a character is zero. */
function unmarkedCharset(bytes: Buffer): Encoding["charset"] {
  if (bytes[0] === 0) return "utf16be";
  return bytes[1] === 0 ? "utf16le" : "utf8";
}

function swapped(bytes: Buffer): Buffer {
  return Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2))).swap16();
}

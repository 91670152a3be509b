import { toBytes } from "./bytes.js";

/** Made at first use, as importing must need no web global. */
let utf8: TextDecoder | undefined;

export function isUtf8(charset: string | undefined): boolean {
  return charset === undefined || /^utf-?8(?:mb[34])?$/i.test(charset);
}

export function decodeUtf8(bytes: Uint8Array): string {
  utf8 ??= new TextDecoder("utf-8", { ignoreBOM: true });
  return utf8.decode(bytes);
}

export class MalformedText extends RangeError {
  readonly #before: string;

  constructor(before: string) {
    super(
      "it is not valid UTF-8, and declares no other charset. Read it as Uint8Array, and decode that",
    );
    this.#before = before;
  }

  /** The good text before the fault. */
  get before(): string {
    return this.#before;
  }
}

/** Unlike a fatal `TextDecoder`, it says how far the text was good. */
export function decodeUtf8Strictly(bytes: Uint8Array): string {
  const text = decodeUtf8(bytes);
  let [checked, offset] = [0, 0];
  for (let index = text.indexOf("\ufffd"); index >= 0; index = text.indexOf("\ufffd", index + 1)) {
    offset += toBytes(text.slice(checked, index)).length;
    checked = index;
    const isGenuine =
      bytes[offset] === 0xef && bytes[offset + 1] === 0xbf && bytes[offset + 2] === 0xbd;
    if (!isGenuine) throw new MalformedText(text.slice(0, index));
  }
  return text;
}

/** Where the bytes stop being whole characters. */
export function endOfWholeUtf8(bytes: Uint8Array): number {
  for (let back = 1; back <= 3; back++) {
    const byte = bytes[bytes.length - back] ?? 0;
    if (byte < 0x80) break;
    if (byte < 0xc0) continue;
    const needed = byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4;
    return needed > back ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

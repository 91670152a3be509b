import { notInCharset, strictText } from "./strict-text.js";
import { joinedPair } from "./text-fields.js";

const [SPACE, PERCENT, PLUS] = [0x20, 0x25, 0x2b];

/**
 * The pairs of a query or a form. `URLSearchParams` would read the escapes of every charset as
 * UTF-8, and put replacement characters where that fails.
 */
export function parseForm(text: string, charset: string | undefined): [string, string][] {
  const isLegacy = charset !== undefined && !/^utf/i.test(charset);
  const decode = (piece: string, what: string): string => {
    if (!/[%+]/.test(piece)) return piece;
    // A character of a legacy charset may end in a byte that needed no escape.
    if (isLegacy)
      return piece.replace(/[%+][ -~]*/g, (run) => strictText(bytesOf(run), charset, what));
    try {
      return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytesOf(piece));
    } catch {
      throw notInCharset(what);
    }
  };
  // A line break in a value is escaped, so a bare one at the end is that of a file.
  const { length } = text.trimEnd();
  const lineBreak = text.slice(length).search(/[\r\n]/);
  return (lineBreak < 0 ? text : text.slice(0, length + lineBreak))
    .split("&")
    .filter(Boolean)
    .map((pair) => {
      const equals = pair.includes("=") ? pair.indexOf("=") : pair.length;
      const name = decode(pair.slice(0, equals), "A parameter's name");
      const value = pair.slice(equals + 1);
      const what = `The parameter "${name}"`;
      // Only an escaped comma makes it worth knowing where the bare ones were.
      if (!/%2c/i.test(value)) return [name, decode(value, what)];
      return joinedPair(
        name,
        value.split(",").map((item) => decode(item, what)),
      );
    });
}

/** It works in place, as `replace` needs dozens of bytes for each match. */
function bytesOf(escaped: string): Uint8Array {
  const bytes = new TextEncoder().encode(escaped);
  const digitAt = (index: number): number =>
    Number.parseInt(String.fromCharCode(bytes[index] ?? 0), 16);
  let length = 0;
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index] as number;
    const value = byte === PERCENT ? 16 * digitAt(index + 1) + digitAt(index + 2) : Number.NaN;
    if (value >= 0) index += 2;
    bytes[length++] = value >= 0 ? value : byte === PLUS ? SPACE : byte;
  }
  return bytes.subarray(0, length);
}

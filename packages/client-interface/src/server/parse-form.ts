import { notInCharset, strictText } from "./strict-text.js";
import { joinedPair } from "./text-fields.js";

/**
 * The pairs of a query or a form. `URLSearchParams` would read the escapes of every charset as
 * UTF-8, and put replacement characters where that fails.
 */
export function parseForm(text: string, charset: string | undefined): [string, string][] {
  const isLegacy = charset !== undefined && !/^utf/i.test(charset);
  const decode = (piece: string, what: string): string => {
    const spaced = piece.replaceAll("+", " ");
    if (!spaced.includes("%")) return spaced;
    // A character of a legacy charset may end in a byte that needed no escape.
    if (isLegacy)
      return spaced.replace(/%[ -~]*/g, (run) => strictText(bytesOf(run), charset, what));
    try {
      return decodeURIComponent(spaced.replace(/%(?![\da-f]{2})/gi, "%25"));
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

function bytesOf(escaped: string): Uint8Array {
  const binary = escaped.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}

import { parseParameter, splitUnquoted } from "../grammar/parameters.js";
import { isToken } from "../grammar/token.js";

/** A Content-Disposition header (RFC 6266). */
export interface ContentDisposition {
  /** `"attachment"`, `"inline"`, `"form-data"` or another token, in lower case. */
  readonly type: string;
  /**
   * The suggested file name, from `filename*` where there is one. It is the server's text, and may
   * hold `../`: take its last segment before you use it as a path.
   */
  readonly filename: string | undefined;
  /** The field's name, in a multipart form. */
  readonly name: string | undefined;
  /** Every parameter, by lower-case name. A `name*` is decoded and stored as `name`. */
  readonly parameters: Readonly<Record<string, string>>;
}

const EXTENDED_VALUE = /^(utf-?8|iso-8859-1)'[\w-]*'(.*)$/i;

export function parseContentDisposition(header: string): ContentDisposition | undefined {
  const [first = "", ...pieces] = splitUnquoted(asUtf8IfValid(header), ";");
  const type = first.trim().toLowerCase();
  if (!isToken(type)) return undefined;
  // Servers often end the header with a semicolon, which leaves nothing in doubt.
  if (pieces.at(-1)?.trim() === "") pieces.pop();

  const seen = new Set<string>();
  const plain: [string, string][] = [];
  const extended: [string, string][] = [];
  const unreadable: string[] = [];
  for (const { name, value, form } of pieces.map(parseParameter)) {
    if (value === undefined || !isToken(name) || seen.has(name)) return undefined;
    seen.add(name);
    if (name.indexOf("*") !== name.length - 1) {
      if (form === "broken" || (form === "bare" && !isBareValue(name, value))) return undefined;
      plain.push([name, value]);
      continue;
    }
    const decoded = form === "bare" ? decodeExtendedValue(value) : undefined;
    if (decoded === undefined) unreadable.push(name.slice(0, -1));
    else extended.push([name.slice(0, -1), decoded]);
  }
  // The plain form is there to stand in for an extended one that cannot be read.
  if (!unreadable.every((name) => seen.has(name))) return undefined;
  const parameters = Object.fromEntries([...plain, ...extended]);
  return { type, filename: parameters.filename, name: parameters.name, parameters };
}

/** Browsers take a file name that lacks its quotes, unless it may be two parameters run together. */
function isBareValue(name: string, value: string): boolean {
  return isToken(value) || (name === "filename" && /^[^"=\p{Cc}]+$/u.test(value));
}

/** A header arrives as Latin-1. Text that is also valid UTF-8 was meant as that, as browsers assume. */
function asUtf8IfValid(header: string): string {
  if (!/[\xc2-\xf4]/.test(header) || /[^\0-\xff]/.test(header)) return header;
  const text = decodeUtf8(header);
  return text.includes("\ufffd") ? header : text;
}

function decodeUtf8(latin1: string): string {
  return new TextDecoder().decode(Uint8Array.from(latin1, (byte) => byte.charCodeAt(0)));
}

/** Decodes RFC 8187's `charset'language'percent-encoded`. */
function decodeExtendedValue(text: string): string | undefined {
  const [, charset = "", encoded] = EXTENDED_VALUE.exec(text) ?? [];
  if (encoded === undefined || /%(?![\da-f]{2})/i.test(encoded)) return undefined;
  const latin1 = encoded.replace(/%(..)/g, (_, hex) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
  // ISO-8859-1 assigns no characters to 80-9F.
  if (/^iso/i.test(charset)) return latin1.replace(/[\x80-\x9f]/g, "?");
  return decodeUtf8(latin1);
}

import { HttpHeaders, type MediaType } from "@freshet/http-core";
import { latin1Of, toBytes } from "../../text/bytes.js";
import { decodeText } from "../../text/decode-text.js";

const LF = 0x0a;
const CR = 0x0d;
const DASH = 0x2d;

/** A part costs far more time and memory than its bytes, and a `File` ten times as much again. */
const MAX_PARTS = 100_000;
const MAX_FILES = 10_000;
/** Each header costs far more memory than its bytes. */
const MAX_HEAD_BYTES = 65_536;

interface Part {
  readonly name: string;
  /** A field's text, or what a file is made from. */
  readonly content: string | { bytes: Uint8Array; filename: string; type: string };
}

/**
 * Reads any `multipart/*` body. A part with a file name or a type that is not text becomes a
 * `File`, and a part with no name is named by its position.
 */
export function parseMultipart(bytes: Uint8Array, contentType: MediaType): FormData {
  const { boundary } = contentType.parameters;
  if (!boundary) throw new SyntaxError("its Content-Type names no boundary");
  const delimiter = toBytes(`--${boundary}`);
  const parts: Part[] = [];
  let partStart: number | undefined;

  // A delimiter starts a line, so each line is looked at once.
  for (let line = 0; line < bytes.length; ) {
    const next = bytes.indexOf(LF, line) + 1 || bytes.length;
    const rest = delimiter.every((byte, index) => bytes[line + index] === byte)
      ? bytes.subarray(line + delimiter.length, next)
      : undefined;
    const isLast = rest?.[0] === DASH && rest[1] === DASH;
    if (rest?.subarray(isLast ? 2 : 0).every((byte) => byte <= 0x20)) {
      // The line break before a delimiter belongs to it, and is of the delimiter's own kind.
      const isBareLf = rest.at(-1) === LF && rest.at(-2) !== CR && !isLast;
      const partEnd = line - (bytes[line - 2] === CR && !isBareLf ? 2 : 1);
      if (partStart !== undefined)
        parts.push(readPart(bytes.subarray(partStart, partEnd), parts.length));
      if (parts.length > MAX_PARTS) throw tooMany(`${MAX_PARTS} parts`);
      if (isLast) return formOf(parts);
      partStart = next;
    }
    line = next;
  }
  throw new SyntaxError("it ends before its closing boundary");
}

function formOf(parts: readonly Part[]): FormData {
  if (parts.filter(({ content }) => typeof content !== "string").length > MAX_FILES)
    throw tooMany(`${MAX_FILES} files`);
  const form = new FormData();
  for (const { name, content } of parts) {
    if (typeof content === "string") form.append(name, content);
    else
      form.append(
        name,
        new File([content.bytes as BlobPart], content.filename, { type: content.type }),
      );
  }
  return form;
}

function tooMany(limit: string): RangeError {
  return new RangeError(
    `it has more than the limit of ${limit}. Read it as a stream, with a multipart parser`,
  );
}

function readPart(part: Uint8Array, position: number): Part {
  const fields: [string, string][] = [];
  let offset = 0;
  while (offset < part.length) {
    const next = part.indexOf(LF, offset) + 1 || part.length;
    if (next > MAX_HEAD_BYTES)
      throw new RangeError(
        `the head of part ${position} is over the limit of ${MAX_HEAD_BYTES} bytes`,
      );
    // One character a byte, as in any header.
    const line = latin1Of(part.subarray(offset, next)).replace(/\r?\n$|\r$/, "");
    offset = next;
    if (/^[ \t]*$/.test(line)) break;
    const folded = /^[ \t]/.test(line) ? fields.at(-1) : undefined;
    const colon = line.indexOf(":");
    if (folded) folded[1] += line;
    else if (colon > 0) fields.push([line.slice(0, colon), line.slice(colon + 1)]);
    else throw new SyntaxError(`part ${position} has a malformed header`);
  }
  // Browsers do not escape a backslash in a name, so only `\"` and `\\` are read as escapes.
  const headers = new HttpHeaders(
    fields.map(([name, value]): [string, string] => [
      name,
      value.replace(/\\\\|\\"(?!;|$)|(\\)/g, (match, lone) => (lone ? "\\\\" : match)),
    ]),
  );
  const { contentDisposition, contentType } = headers;
  const name = unescaped(contentDisposition?.name ?? String(position));
  const filename = contentDisposition?.filename;
  const content = part.subarray(offset);
  const isText =
    !contentType ||
    contentType.type === "text" ||
    /^(?:json|xml)$/.test(contentType.suffix ?? contentType.subtype);
  if (filename === undefined && isText)
    return { name, content: decodeText(content, contentType?.charset) };
  const type = headers.get("content-type") ?? "";
  return { name, content: { bytes: content, filename: unescaped(filename ?? name), type } };
}

function unescaped(name: string): string {
  return name.replace(/%(?:22|0D|0A)/g, decodeURIComponent);
}

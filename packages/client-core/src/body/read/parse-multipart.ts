import { HttpHeaders, type MediaType } from "@freshet/http-core";
import { toBytes } from "../../text/bytes.js";
import { decodeText } from "../../text/decode-text.js";

const LF = 0x0a;
const CR = 0x0d;
const DASH = 0x2d;

/**
 * Reads any `multipart/*` body. A part with a file name or a type that is not text becomes a
 * `File`, and a part with no name is named by its position.
 */
export function parseMultipart(bytes: Uint8Array, contentType: MediaType): FormData {
  const { boundary } = contentType.parameters;
  if (!boundary) throw new SyntaxError("its Content-Type names no boundary");
  const delimiter = toBytes(`--${boundary}`);
  const form = new FormData();
  let partStart: number | undefined;
  let position = 0;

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
      if (partStart !== undefined) appendPart(form, bytes.subarray(partStart, partEnd), position++);
      if (isLast) return form;
      partStart = next;
    }
    line = next;
  }
  throw new SyntaxError("it ends before its closing boundary");
}

function appendPart(form: FormData, part: Uint8Array, position: number): void {
  const fields: [string, string][] = [];
  let offset = 0;
  while (offset < part.length) {
    const next = part.indexOf(LF, offset) + 1 || part.length;
    const line = decodeText(part.subarray(offset, next)).trimEnd();
    offset = next;
    if (line === "") break;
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
  if (filename === undefined && isText) {
    form.append(name, decodeText(content, contentType?.charset));
  } else {
    const blob = new Blob([content as BlobPart], { type: headers.get("content-type") ?? "" });
    form.append(name, blob, unescaped(filename ?? name));
  }
}

function unescaped(name: string): string {
  return name.replace(/%(?:22|0D|0A)/g, decodeURIComponent);
}

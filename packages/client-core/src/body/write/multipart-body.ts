import { HttpEntity, HttpHeaders } from "@freshet/http-core";
import { kindOf } from "@freshet/http-core/support";
import { contentKindOf, isRawContent } from "../content-kind.js";
import { typeOfFile } from "./file-types.js";
import type { Multipart } from "./multipart.js";
import { MemoryBody, StreamBody, type WrittenBody } from "./request-body.js";

type WritePart = (
  value: unknown,
  headers: HttpHeaders,
) => { body: WrittenBody | undefined; headers: HttpHeaders };

export function newBoundary(): string {
  const random = crypto.getRandomValues(new Uint32Array(4));
  return `freshet-${Array.from(random, (word) => word.toString(16).padStart(8, "0")).join("")}`;
}

export function multipartBody(
  { parts }: Multipart,
  boundary: string,
  write: WritePart,
): StreamBody {
  const pieces = parts.flatMap(([name, part]) => {
    const { body, headers } = writePart(name, part, write);
    const lines = [...headers].map(([header, value]) => `${capitalized(header)}: ${value}\r\n`);
    const head = new MemoryBody(`--${boundary}\r\n${lines.join("")}\r\n`);
    return [head, body ?? [], new MemoryBody("\r\n")].flat();
  });
  pieces.push(new MemoryBody(`--${boundary}--\r\n`));

  const length = pieces.reduce((sum, piece) => sum + (piece.length ?? Number.NaN), 0);
  return new StreamBody({
    length: Number.isNaN(length) ? undefined : length,
    replayable: pieces.every(({ replayable }) => replayable),
    async *open(signal) {
      for (const piece of pieces) yield* piece.stream(signal);
    },
    toBlob() {
      const blobParts = pieces.map((piece) => (piece.inMemory ? piece.content : piece.toBlob()));
      return blobParts.includes(undefined) ? undefined : new Blob(blobParts as BlobPart[]);
    },
  });
}

function writePart(name: string, part: unknown, write: WritePart): ReturnType<WritePart> {
  const { body: value, headers: own } = part instanceof HttpEntity ? part : new HttpEntity(part);
  const filename = fileNameOf(value);
  let disposition = own.get("content-disposition") ?? `form-data; name="${escaped(name)}"`;
  if (own.contentDisposition?.type === "form-data" && own.contentDisposition.name === undefined) {
    disposition = disposition.replace(/;|$/, (end) => `; name="${escaped(name)}"${end}`);
  } else if (!own.has("content-disposition") && filename !== undefined) {
    disposition += `; filename="${escaped(filename)}"`;
  }
  const headers = new HttpHeaders({ "content-disposition": disposition }).withAll(
    own.without("content-disposition"),
  );

  const kind = kindOf(value);
  if (!own.has("content-type") && /^(?:String|Number|Boolean|BigInt|Date|URL)$/.test(kind)) {
    // A plain field has no Content-Type: with one, some servers take it for a file.
    return {
      body: new MemoryBody(kind === "Date" ? (value as Date).toISOString() : String(value)),
      headers,
    };
  }
  const type =
    contentKindOf(value) === "blob" && (value as Blob).type
      ? undefined
      : typeOfFile(headers.contentDisposition?.filename ?? filename);
  const isUntypedFile = filename !== undefined && type && !own.has("content-type");
  return write(value, isUntypedFile ? headers.with("content-type", type) : headers);
}

/** Binary parts need a file name, or servers decode them as text. `"blob"` is the web's default. */
function fileNameOf(value: unknown): string | undefined {
  const kind = contentKindOf(value);
  if (kind === "blob") return (value as File).name ?? "blob";
  if (!isRawContent(kind) || kind === "text") return undefined;
  const { path } = value as { path?: unknown };
  return typeof path === "string" ? path.split(/[\\/]/).pop() : "blob";
}

/** As browsers do it: raw UTF-8, with only the characters that would end the name escaped. */
function escaped(name: string): string {
  return name.replace(/["\r\n\0]/g, encodeURIComponent);
}

/** Some multipart parsers know the headers only in their usual spelling. */
function capitalized(name: string): string {
  return name.replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
}

import { HttpHeaders } from "@freshet/http-core";
import { invalidRequest } from "../errors/transport-errors.js";
import type { TransportRequest } from "./transport.js";

/** The limit on a reply's headers, unless the process has raised Node's own above it. */
export function defaultMaxHeaderSize(): number {
  return Math.max(64 * 1024, process.getBuiltinModule("node:http").maxHeaderSize);
}

/** Refuses a header that asks the connection for something that no transport does. */
export function checkSendable({ headers }: TransportRequest): void {
  for (const name of ["upgrade", "expect", "transfer-encoding"]) {
    if (headers[name] !== undefined)
      throw invalidRequest(`the ${name} header cannot be set to that`);
  }
  if (Array.isArray(headers.host)) throw invalidRequest("the host header is repeated");
}

/** The prototype of header records. `Object.create(null)` itself would make them slow in V8. */
const NO_MEMBERS: object = Object.create(null);

/** Reads names and values in turn. Node's own records drop or join headers that repeat. */
export function headersOfRaw(raw: readonly string[]): HttpHeaders {
  const fields: Record<string, string | string[]> = Object.create(NO_MEMBERS);
  for (let index = 0; index < raw.length; index += 2) {
    const name = (raw[index] as string).toLowerCase();
    const value = raw[index + 1] as string;
    const earlier = fields[name];
    if (Array.isArray(earlier)) earlier.push(value);
    else if (name[0] !== ":") fields[name] = earlier === undefined ? value : [earlier, value];
  }
  return HttpHeaders.fromWire(trimValues(fields));
}

/** Takes the space round each value off, in place. It is no part of it (RFC 9110 §5.5). */
export function trimValues<Fields extends Record<string, string | string[] | undefined>>(
  fields: Fields,
): Fields {
  for (const name in fields) {
    const value = fields[name];
    const bare = typeof value === "string" ? trimmed(value) : value?.map(trimmed);
    if (bare !== value) (fields as Record<string, unknown>)[name] = bare;
  }
  return fields;
}

/** Not `trim()`, which would also take a no-break space, and that may be the last byte of UTF-8. */
function trimmed(value: string): string {
  const isBare = value.charCodeAt(0) > 0x20 && value.charCodeAt(value.length - 1) > 0x20;
  return isBare ? value : value.replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, "");
}

/** Whether a request with this method announces its length even when it has no body. */
export function expectsBody(method: string): boolean {
  return /^(?:POST|PUT|PATCH|QUERY|PROPFIND|PROPPATCH)$/.test(method);
}

export function hasContent(method: string, status: number): boolean {
  return method !== "HEAD" && status !== 204 && status !== 304;
}

/** HTTP/1.1 parsers wait for the body that the Content-Length of a 204 or 304 announces. */
export function announcesAbsentBody(status: number, headers: HttpHeaders): boolean {
  return (status === 204 || status === 304) && Number(headers.get("content-length")) > 0;
}

/** Whether only the closing of the connection marks the end of an HTTP/1.1 reply. */
export function endsWithConnection(method: string, status: number, headers: HttpHeaders): boolean {
  const codings = headers.get("transfer-encoding");
  const isFramed =
    codings === undefined ? headers.has("content-length") : /chunked$/i.test(codings.trim());
  return !isFramed && hasContent(method, status);
}

/** The transfer codings that are left on a reply's body once its chunks have been joined. */
export function transferCodings(headers: HttpHeaders): string[] {
  const header = headers.get("transfer-encoding");
  if (header === undefined || header === "chunked") return [];
  const names = header
    .toLowerCase()
    .split(",")
    .map((name) => name.trim());
  return names.filter((name) => !/^(?:chunked|identity|)$/.test(name));
}

export function unknownTransferCoding(name: string): Error {
  return new Error(`cannot decode the transfer coding "${name}"`);
}

/** Whether a reply names any coding but `chunked`. */
export function isCoded(headers: HttpHeaders): boolean {
  return headers.has("content-encoding") || transferCodings(headers).length > 0;
}

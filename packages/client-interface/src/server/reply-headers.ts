import { hasKeptCoding } from "@freshet/client-core/engine";
import type { HttpHeaders, ResponseEntity } from "@freshet/http-core";
import { kindOf } from "@freshet/http-core/support";
import type { Endpoint } from "../definition/endpoint.js";
import type { Reply } from "../definition/returns.js";

type InMemory = ArrayBufferView | ArrayBuffer | Blob;

/** An entity that a client fetched still has the headers of its own hop. */
const OF_HOP = [
  "connection",
  "keep-alive",
  "proxy-authenticate",
  "proxy-authentication-info",
  "proxy-authorization",
  "proxy-connection",
  "te",
  "trailer",
  "transfer-encoding",
  "upgrade",
];

/** These statuses mean nothing without their header. */
const NEEDED_BY_STATUS: Readonly<Record<number, string>> = {
  407: "proxy-authenticate",
  426: "upgrade",
};

/** These hold only for the bytes as they were coded. */
const OF_CODED_BYTES = [
  "content-encoding",
  "content-digest",
  "content-md5",
  "digest",
  "repr-digest",
];

/** An entity's headers, without those that do not hold for the reply that is made of it. */
export async function fittingHeaders(
  entity: ResponseEntity,
  { method, reply }: Endpoint,
): Promise<HttpHeaders> {
  const { status, body } = entity;
  const named =
    entity.headers
      .get("connection")
      ?.toLowerCase()
      .match(/[^\s,]+/g) ?? [];
  const ofHop = [...OF_HOP, ...named].filter((name) => name !== NEEDED_BY_STATUS[status]);
  const headers = entity.headers.without(...ofHop);
  // These headers describe a body that another reply would have.
  if (method.name === "HEAD" && body === undefined) return headers;
  const keepsCoding =
    !headers.has("content-encoding") || status === 304 || (await isCoded(entity, reply));
  return headers.without("content-length", ...(keepsCoding ? [] : OF_CODED_BYTES));
}

/** Whether the body is in the coding that its header names. Text and values never are. */
async function isCoded(
  { status, headers, body, url }: ResponseEntity,
  { content, kind }: Reply,
): Promise<boolean> {
  const isInMemory = ArrayBuffer.isView(body) || /^(?:ArrayBuffer|Blob|File)$/.test(kindOf(body));
  const isChunks =
    content === "stream" && status < 400
      ? kind === "Uint8Array" && body !== undefined
      : Symbol.asyncIterator in Object(body) || kindOf(body) === "ReadableStream";
  if (!isInMemory && !isChunks) return false;
  // A client decodes all that it fetches but a range, and only a fetched entity has a URL.
  if (status === 206 || hasKeptCoding(headers)) return true;
  if (url) return false;
  // The headers may have been copied from a fetched entity, which gzip's first bytes show.
  if (!isInMemory || !/gzip$/i.test(headers.get("content-encoding") ?? "")) return true;
  const [first, second] = await startOf(body as InMemory);
  return first === 0x1f && second === 0x8b;
}

async function startOf(body: InMemory): Promise<Uint8Array> {
  if (ArrayBuffer.isView(body))
    return new Uint8Array(body.buffer, body.byteOffset, body.byteLength);
  return new Uint8Array("arrayBuffer" in body ? await body.slice(0, 2).arrayBuffer() : body);
}

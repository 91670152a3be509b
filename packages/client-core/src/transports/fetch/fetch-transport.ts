import { HttpHeaders } from "@freshet/http-core";
import { messageOf } from "../../errors/messages.js";
import type { Transport, TransportRequest, TransportUpload } from "../transport.js";
import type { WebReply } from "../web-stream-carrier.js";
import { WebStreamCarrier } from "../web-stream-carrier.js";
import { transferCodings, unknownTransferCoding } from "../wire-headers.js";

type Fetch = (url: string, init: RequestInit) => Promise<Response>;

const DECODED = /gzip|deflate|br|zstd/i;
const ZSTD_MAGIC = [0x28, 0xb5, 0x2f, 0xfd];

/**
 * A transport over `fetch`: the global one, or the one given. It is the default outside Node.js.
 *
 * @example
 * // In a browser, to send cookies to another origin:
 * fetchTransport((url, init) => fetch(url, { ...init, credentials: "include" }));
 */
export function fetchTransport(fetch: Fetch = globalFetch): Transport {
  if (typeof fetch !== "function")
    throw new TypeError(
      "fetchTransport() takes a function with the arguments of fetch, or nothing.",
    );
  return {
    decompresses: true,
    send(request, receiver) {
      const onUnreachable = (): void => {
        carrier.wasSent = false;
      };
      const answer = (signal: AbortSignal): Promise<WebReply> =>
        responseTo(request, fetch, signal, onUnreachable).then((response) =>
          replyOf(response, request),
        );
      const carrier = new WebStreamCarrier(answer, receiver);
      return carrier;
    },
    close: async () => {},
  };
}

/** Looked up at each call, as mocking tools replace it. */
function globalFetch(url: string, init: RequestInit): Promise<Response> {
  return fetch(url, init);
}

/** A test runner's DOM has a `document` too, but its fetch is that of Node.js. */
function hasBrowserFetch(): boolean {
  const versions = globalThis.process?.versions ?? {};
  const isNode = "node" in versions && !("electron" in versions);
  return ("document" in globalThis || "importScripts" in globalThis) && !isNode;
}

async function responseTo(
  request: TransportRequest,
  fetch: Fetch,
  signal: AbortSignal,
  onUnreachable: () => void,
): Promise<Response> {
  // A browser hides a redirect that it is told not to follow, so it has to follow it itself.
  const isBrowser = hasBrowserFetch();
  const init: RequestInit & { duplex: "half" } = {
    method: request.method,
    headers: [...HttpHeaders.fromWire(request.headers)],
    body: bodyOf(request.body, isBrowser),
    redirect: isBrowser && request.followsRedirects ? "follow" : "manual",
    duplex: "half",
    signal,
  };
  try {
    return await fetch(request.origin + request.path, init);
  } catch (error) {
    // A function of the user's may have made other requests before the one that failed.
    if (fetch === globalFetch && isFailureToConnect((error as Error)?.cause)) onUnreachable();
    throw isBrowser ? explained(error, init.body instanceof ReadableStream) : error;
  }
}

function replyOf(response: Response, { keepsCoding }: TransportRequest): WebReply {
  const { status, statusText, body } = response;
  const fail = (error: Error): never => {
    body?.cancel().catch(() => {});
    throw error;
  };
  if (response.type === "opaqueredirect")
    fail(new Error("the reply is a redirect, which a browser does not show. Raise maxRedirects"));
  const headers = new HttpHeaders(response.headers);
  const [transferCoding] = transferCodings(headers);
  if (transferCoding) fail(unknownTransferCoding(transferCoding));
  const coding = headers.get("content-encoding") ?? "";
  if (keepsCoding && body && DECODED.test(coding))
    fail(
      new Error("fetch decodes a compressed reply, so decompress: false needs another transport"),
    );
  const url = response.redirected ? new URL(response.url) : undefined;
  const beforeChunk = /zstd$/i.test(coding) ? refusingZstd() : undefined;
  return { status, statusText, headers, body, url, beforeChunk };
}

/** A fetch that does not know zstd, such as that of Node.js 22, hands it over as it came. */
function refusingZstd(): (chunk: Uint8Array) => void {
  let magic: number[] | undefined = ZSTD_MAGIC;
  return (chunk) => {
    const isZstd = magic?.every((byte, index) => byte === (chunk[index] ?? byte));
    magic = isZstd ? magic?.slice(chunk.length) : undefined;
    if (magic?.length === 0) throw new Error('this fetch cannot decode the content coding "zstd"');
  };
}

function isFailureToConnect(cause: unknown): boolean {
  const { errors, syscall, code } = Object(cause);
  if (Array.isArray(errors)) return errors.length > 0 && errors.every(isFailureToConnect);
  return syscall === "connect" || syscall === "getaddrinfo" || code === "UND_ERR_CONNECT_TIMEOUT";
}

/** A browser tells a script only that the fetch failed. */
function explained(error: unknown, isStreaming: boolean): unknown {
  if (!(error instanceof TypeError) || error.cause) return error;
  const advice = isStreaming
    ? "A browser sends a stream only over HTTP/2, if at all: pass a Blob"
    : "The browser's console has the reason, such as CORS or the network";
  return new TypeError(`${messageOf(error)}. ${advice}`);
}

function bodyOf(body: TransportRequest["body"], isBrowser: boolean): BodyInit | null {
  if (typeof body !== "object" || !("open" in body)) return (body as BodyInit | undefined) ?? null;
  // Browsers send a stream only over HTTP/2, and only some of them.
  return (isBrowser ? body.toBlob() : undefined) ?? streamOf(body);
}

function streamOf(upload: TransportUpload): ReadableStream<Uint8Array> {
  const chunks = upload.open()[Symbol.asyncIterator]();
  return new ReadableStream(
    {
      async pull(controller) {
        const { done, value } = await chunks.next();
        if (done) controller.close();
        else controller.enqueue(value);
      },
    },
    { highWaterMark: 0 },
  );
}

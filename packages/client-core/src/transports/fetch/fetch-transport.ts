import { HttpHeaders } from "@freshet/http-core";
import { messageOf } from "../../errors/messages.js";
import { transferCodings, unknownTransferCoding } from "../transfer-codings.js";
import type {
  ResponseReceiver,
  Transport,
  TransportExchange,
  TransportRequest,
  TransportUpload,
} from "../transport.js";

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
    send: (request, receiver) => new FetchExchange(fetch, request, receiver),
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

class FetchExchange implements TransportExchange {
  wasSent = true;
  readonly #controller = new AbortController();
  #isPaused = false;
  #wake: (() => void) | undefined;
  #reader: ReadableStreamDefaultReader<Uint8Array> | undefined;

  constructor(fetch: Fetch, request: TransportRequest, receiver: ResponseReceiver) {
    this.#run(fetch, request, receiver).catch((error) => receiver.onError(error));
  }

  pause(): void {
    this.#isPaused = true;
  }

  resume(): void {
    this.#isPaused = false;
    this.#wake?.();
  }

  abort(): void {
    this.#controller.abort();
    // A fetch that calls a handler in this process does not tie the body to the signal.
    this.#reader?.cancel().catch(() => {});
    this.resume();
  }

  async #run(fetch: Fetch, request: TransportRequest, receiver: ResponseReceiver): Promise<void> {
    // A browser hides a redirect that it is told not to follow, so it has to follow it itself.
    const isBrowser = hasBrowserFetch();
    const { signal } = this.#controller;
    const init: RequestInit & { duplex: "half" } = {
      method: request.method,
      headers: [...HttpHeaders.fromWire(request.headers)],
      body: bodyOf(request.body, isBrowser),
      redirect: isBrowser && request.followsRedirects ? "follow" : "manual",
      duplex: "half",
      signal,
    };
    let response: Response;
    try {
      response = await fetch(request.origin + request.path, init);
    } catch (error) {
      // A function of the user's may have made other requests before the one that failed.
      if (fetch === globalFetch && isFailureToConnect((error as Error)?.cause))
        this.wasSent = false;
      throw isBrowser ? explained(error, init.body instanceof ReadableStream) : error;
    }
    this.#reader = response.body?.getReader();
    if (signal.aborted) return this.abort();
    if (response.type === "opaqueredirect") {
      throw new Error("the reply is a redirect, which a browser does not show. Raise maxRedirects");
    }
    const headers = new HttpHeaders(response.headers);
    const [coding] = transferCodings(headers);
    if (coding) throw unknownTransferCoding(coding);
    if (request.keepsCoding && this.#reader && DECODED.test(headers.get("content-encoding") ?? ""))
      throw new Error(
        "fetch decodes a compressed reply, so decompress: false needs another transport",
      );
    const url = response.redirected ? new URL(response.url) : undefined;
    receiver.onResponse(response.status, response.statusText, headers, url);

    // A fetch that does not know zstd, such as that of Node.js 22, hands it over as it came.
    let magic = /zstd$/i.test(headers.get("content-encoding") ?? "") ? ZSTD_MAGIC : undefined;
    while (this.#reader) {
      if (this.#isPaused)
        await new Promise<void>((resolve) => {
          this.#wake = resolve;
        });
      const { done, value } = await this.#reader.read();
      if (done) break;
      if (magic?.every((byte, index) => byte === (value[index] ?? byte))) {
        magic = magic.slice(value.length);
        if (magic.length === 0)
          throw new Error('this fetch cannot decode the content coding "zstd"');
      } else magic = undefined;
      receiver.onData(value);
    }
    receiver.onEnd();
  }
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

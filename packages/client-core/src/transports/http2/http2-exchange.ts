import type { ClientHttp2Session, ClientHttp2Stream, IncomingHttpHeaders } from "node:http2";
import type * as Undici from "undici";
import type { Handler, Request } from "../pool/origin-pool.js";
import { Http2Upload } from "./http2-upload.js";

/** Why a stream closed before its reply was complete. */
export interface StreamLoss {
  readonly error: Error;
  /** The server vouches that it did not act on the request (RFC 9113 §8.7). */
  readonly isUnprocessed: boolean;
  /** It served others and then retired the connection, so trying again makes progress. */
  readonly isRoutine: boolean;
}

interface Listener {
  /** It should be sent again. */
  onRefused(): void;
  onOver(): void;
}

type Body = string | Uint8Array | AsyncIterable<Uint8Array> | undefined;

const MAX_REFUSALS = 3;

/** One request on an HTTP/2 stream, which reports to its handler as undici would. */
export class Http2Exchange implements Undici.Dispatcher.DispatchController {
  readonly request: Request;
  readonly handler: Handler;
  readonly #errors: typeof Undici.errors;
  readonly #listener: Listener;
  readonly #upload: Http2Upload | undefined;
  #stream: ClientHttp2Stream | undefined;
  /** Resets the stream. Its own `close` would first end the upload, as if that were complete. */
  #cancel: AbortController | undefined;
  /** Bytes of Content-Length still to come; `NaN` if it is unknown. */
  #remaining = Number.NaN;
  #refusals = 0;
  #hasEndFlag = false;
  isOver = false;
  hasReply = false;
  reason: Error | null = null;

  constructor(
    request: Request,
    handler: Handler,
    errors: typeof Undici.errors,
    listener: Listener,
  ) {
    this.request = request;
    this.handler = handler;
    this.#errors = errors;
    this.#listener = listener;
    const body = bodyOf(request);
    this.#upload = isStreamed(body) ? new Http2Upload(body) : undefined;
    handler.onRequestStart?.(this, undefined);
  }

  get aborted(): boolean {
    return this.reason !== null;
  }

  get paused(): boolean {
    return this.#stream?.isPaused() ?? false;
  }

  pause(): void {
    this.#stream?.pause();
  }

  resume(): void {
    this.#stream?.resume();
  }

  abort(reason: Error): void {
    if (this.isOver) return;
    this.reason = reason;
    this.#finish();
    this.#cancel?.abort();
    this.handler.onResponseError?.(this, reason);
  }

  /** Gives no stream if the request cannot be sent. */
  start(session: ClientHttp2Session): ClientHttp2Stream | undefined {
    const body = bodyOf(this.request);
    this.#cancel = new AbortController();
    const { signal } = this.#cancel;
    let stream: ClientHttp2Stream;
    try {
      stream = session.request(headersOf(this.request, body), { endStream: !body, signal });
    } catch (error) {
      this.abort(new this.#errors.InvalidArgumentError((error as Error).message));
      return undefined;
    }
    this.#stream = stream;
    this.#watchForEndFlag(stream);
    stream.once("response", (headers) => this.#onResponse(stream, headers));
    if (isStreamed(body)) this.#upload?.writeTo(stream, signal).catch((error) => this.abort(error));
    else if (body) stream.end(body);
    return stream;
  }

  /** The connection is going. Hands over what has arrived, whether the reader is ready or not. */
  flush(): void {
    const stream = this.#stream;
    if (!stream || !this.hasReply || stream.destroyed) return;
    while (!this.isOver && stream.read() !== null);
    if (stream.closed || this.#remaining === 0) this.#onEnd(stream);
  }

  onLoss({ error, isUnprocessed, isRoutine }: StreamLoss): void {
    if (!isRoutine) this.#refusals++;
    const canRepeat = this.#refusals <= MAX_REFUSALS && (this.#upload?.canRestart ?? true);
    if (!isUnprocessed || this.hasReply || !canRepeat) return void this.abort(error);
    // Ends the upload's wait for the old stream to drain.
    this.#cancel?.abort();
    this.#listener.onRefused();
  }

  /**
   * Node.js reports a reset with NO_ERROR like a clean end. They differ only in order: END_STREAM
   * ends the readable side before the stream closes, and a reset after.
   */
  #watchForEndFlag(stream: ClientHttp2Stream): void {
    const push = stream.push.bind(stream);
    stream.push = (chunk, encoding) => {
      if (chunk === null && !stream.closed) this.#hasEndFlag = true;
      return push(chunk, encoding);
    };
  }

  #onResponse(stream: ClientHttp2Stream, received: IncomingHttpHeaders): void {
    if (this.isOver) return;
    this.hasReply = true;
    const status = Number(received[":status"]);
    const headers = Object.fromEntries(
      Object.entries(received).filter(([name]) => name[0] !== ":"),
    );
    const hasContent = this.request.method !== "HEAD" && status !== 204 && status !== 304;
    this.#remaining = hasContent ? Number(headers["content-length"]) : 0;
    stream.on("data", (chunk: Buffer) => {
      this.#remaining -= chunk.length;
      if (!this.isOver) this.handler.onResponseData?.(this, chunk);
    });
    stream.once("end", () => this.#onEnd(stream));
    this.handler.onResponseStart?.(this, status, headers, "");
  }

  #onEnd(stream: ClientHttp2Stream): void {
    if (this.isOver) return;
    // Node.js also ends a stream that was reset, or whose connection is gone.
    const isWhole = Number.isNaN(this.#remaining)
      ? this.#hasEndFlag && !stream.destroyed && !stream.rstCode
      : this.#remaining === 0;
    if (isWhole) this.#finish();
    if (!stream.writableFinished && !stream.closed) this.#cancel?.abort();
    if (isWhole) this.handler.onResponseEnd?.(this, {});
  }

  #finish(): void {
    this.isOver = true;
    this.#upload?.close();
    this.#listener.onOver();
  }
}

function bodyOf({ body }: Request): Body {
  return (body ?? undefined) as Body;
}

function isStreamed(body: Body): body is AsyncIterable<Uint8Array> {
  return typeof body === "object" && Symbol.asyncIterator in body;
}

function headersOf({ method, path, headers }: Request, body: Body): Record<string, string> {
  const { host, connection: _, ...own } = headers as Record<string, string | string[]>;
  const sent: Record<string, string> = { ":method": method, ":path": path };
  if (host) sent[":authority"] = String(host);
  for (const [name, value] of Object.entries(own))
    sent[name] = [value].flat().join(name === "cookie" ? "; " : ", ");
  if (!isStreamed(body) && (body || /^(?:POST|PUT|PATCH)$/.test(method)))
    sent["content-length"] = String(Buffer.byteLength(body ?? ""));
  return sent;
}

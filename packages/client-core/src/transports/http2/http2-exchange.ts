import type { ClientHttp2Session, ClientHttp2Stream, OutgoingHttpHeaders } from "node:http2";
import { type Delivery, isStreamed, type WireBody } from "../delivery/delivery.js";
import { writeChunks } from "../delivery/write-chunks.js";
import { headersOverflow } from "../failures.js";
import type { TransportExchange, TransportRequest } from "../transport.js";
import { expectsBody, hasContent, headersOfRaw } from "../wire-headers.js";
import { CANCEL } from "./error-codes.js";
import { listenTo, type StreamListener, startReading } from "./stream-events.js";

/** They are about one HTTP/1.1 connection, so HTTP/2 forbids them (RFC 9113 §8.2.2). */
const HTTP1_ONLY = new Set(["host", "connection", "proxy-connection", "http2-settings", "te"]);

export interface StreamOwner {
  readonly maxHeaderSize: number;
  /** The reply is whole, or the stream has closed. It may be called for both. */
  onOver(exchange: Http2Exchange): void;
}

/** One request on an HTTP/2 stream. Its connection deals with a stream that closes early. */
export class Http2Exchange implements TransportExchange, StreamListener {
  readonly delivery: Delivery;
  readonly stream: ClientHttp2Stream;
  slot = -1;
  hasReply = false;
  isComplete = false;
  error: Error | undefined;
  /** Whether its connection had been in use before it. */
  readonly isOnReused: boolean;
  readonly #owner: StreamOwner;
  /** Resets a stream whose upload is open. Its own `close` would end that as if it were complete. */
  readonly #cancel: AbortController | undefined;
  /** Bytes of Content-Length still to come; `NaN` if it is unknown. */
  #remaining = Number.NaN;
  #hasEndFlag = false;

  /** @throws if Node.js refuses the request. */
  constructor(
    delivery: Delivery,
    session: ClientHttp2Session,
    owner: StreamOwner,
    isOnReused: boolean,
  ) {
    this.delivery = delivery;
    this.isOnReused = isOnReused;
    this.#owner = owner;
    const body = delivery.openBody(true);
    if (isStreamed(body)) this.#cancel = new AbortController();
    // Node.js adds its defaults to a copy of the options, which on version 20 takes a tenth of a call.
    const isPlainGet = !body && delivery.request.method === "GET";
    const options = isPlainGet ? undefined : { endStream: !body, signal: this.#cancel?.signal };
    const stream = session.request(headersOf(delivery.request, body), options);
    this.stream = stream;
    listenTo(stream, this);
    // The source's failure has reached the engine already, which aborts the exchange.
    if (isStreamed(body)) writeChunks(body, stream).catch(() => this.abort());
    else if (body) stream.end(body);
  }

  pause(): void {
    this.stream.pause();
  }

  resume(): void {
    this.stream.resume();
  }

  abort(): void {
    if (this.#cancel) this.#cancel.abort();
    else if (this.stream.closed) this.stream.destroy();
    else this.stream.close(CANCEL);
  }

  /** The connection is going. Hands over what has arrived, whether the reader is ready or not. */
  flush(): void {
    const { stream } = this;
    if (!this.hasReply || stream.destroyed) return;
    while (!this.delivery.isOver && stream.read() !== null);
    if (stream.closed || this.#remaining === 0) this.onEnd();
  }

  // From the stream.

  onResponse(status: number, raw: readonly string[]): void {
    const { delivery, stream } = this;
    const headers = headersOfRaw(raw);
    this.hasReply = true;
    // Node.js holds to the limit only once the server has acknowledged it.
    if (raw.reduce((size, text) => size + text.length, 0) > this.#owner.maxHeaderSize) {
      delivery.fail(headersOverflow());
      return;
    }
    this.#remaining = hasContent(delivery.request.method, status)
      ? Number(headers.get("content-length"))
      : 0;
    startReading(stream);
    delivery.onResponse(status, "", headers);
  }

  onData(chunk: Buffer): void {
    this.#remaining -= chunk.length;
    this.delivery.onData(chunk);
  }

  onEndFlag(): void {
    this.#hasEndFlag = true;
  }

  onError(error: Error): void {
    this.error = error;
  }

  onClose(): void {
    this.#owner.onOver(this);
  }

  onEnd(): void {
    const { delivery, stream } = this;
    if (delivery.isOver) return;
    // Node.js also ends a stream that was reset, or whose connection is gone.
    this.isComplete = Number.isNaN(this.#remaining)
      ? this.#hasEndFlag && !stream.destroyed && !stream.rstCode
      : this.#remaining === 0;
    if (this.isComplete) delivery.onEnd();
    if (!stream.writableFinished && !stream.closed) this.abort();
    else if (this.isComplete) this.#owner.onOver(this);
  }
}

function headersOf(request: TransportRequest, body: WireBody): OutgoingHttpHeaders {
  const { method, origin, path, headers } = request;
  const sent: OutgoingHttpHeaders = {
    ":method": method,
    ":path": path,
    ":authority": headers.host ?? origin.slice(origin.indexOf("//") + 2),
  };
  for (const name in headers) {
    const value = headers[name] as string | string[];
    if (HTTP1_ONLY.has(name) && !(name === "te" && value === "trailers")) continue;
    // Node.js refuses a list for some names.
    sent[name] = typeof value === "string" ? value : value.join(name === "cookie" ? "; " : ", ");
  }
  if (!isStreamed(body) && (body?.length || expectsBody(method)))
    sent["content-length"] = Buffer.byteLength(body ?? "");
  return sent;
}

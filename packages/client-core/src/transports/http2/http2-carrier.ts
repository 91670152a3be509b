import type { ClientHttp2Session, ClientHttp2Stream, OutgoingHttpHeaders } from "node:http2";
import { headersOverflow } from "../../errors/transport-errors.js";
import { listenTo, type StreamListener } from "../../internals/stream-events.js";
import { appended } from "../../lists/short-list.js";
import { type Delivery, isStreamed, type WireBody } from "../delivery/delivery.js";
import { writeChunks } from "../delivery/write-chunks.js";
import type { TransportExchange, TransportRequest } from "../transport.js";
import { expectsBody, hasContent, headersOfRaw } from "../wire-headers.js";

const CANCEL = 0x8;

/** These headers describe an HTTP/1.1 connection, so HTTP/2 forbids them (RFC 9113 §8.2.2). */
const HTTP1_ONLY = new Set(["host", "connection", "proxy-connection", "http2-settings", "te"]);

export interface StreamOwner {
  readonly maxHeaderSize: number;
  /** Part of a reply's body has come. */
  onChunk(): void;
  /** Its call is over, but its stream is open. The owner calls `reset` when it sees fit. */
  onUnwanted(carrier: Http2Carrier): void;
  /** The reply is whole, or the stream has closed. It may be called for both. */
  onOver(carrier: Http2Carrier): void;
}

/** One request on an HTTP/2 stream. Its connection deals with a stream that closes early. */
export class Http2Carrier implements TransportExchange, StreamListener {
  readonly wasSent = true;
  readonly delivery: Delivery;
  readonly stream: ClientHttp2Stream;
  /** Whether its connection had been in use before it. */
  readonly isOnReused: boolean;
  slot = -1;
  hasReply = false;
  error: Error | undefined;
  readonly #owner: StreamOwner;
  /** Resets a stream that is still uploading. `stream.close()` would make the upload look complete. */
  readonly #cancel: AbortController | undefined;
  /** Data that came ahead of the reply's headers. */
  #early: Buffer[] | undefined;
  /** Bytes of Content-Length still to come; `NaN` if it is unknown. */
  #remaining = Number.NaN;
  /** Set once no more data will come. */
  #hasEndFlag: boolean | undefined;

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
    // The source's failure has reached the engine already, which aborts the carrier.
    if (isStreamed(body)) writeChunks(body, stream).catch(() => this.abort());
    else if (body) stream.end(body);
  }

  /** Whether all of the reply has come. */
  get isWhole(): boolean {
    return Number.isNaN(this.#remaining) ? this.#hasEndFlag === true : this.#remaining === 0;
  }

  pause(): void {
    this.stream.pause();
  }

  resume(): void {
    this.stream.resume();
  }

  abort(): void {
    this.#owner.onUnwanted(this);
  }

  reset(): void {
    if (this.#cancel) this.#cancel.abort();
    else if (this.stream.closed) this.stream.destroy();
    else this.stream.close(CANCEL);
  }

  // From the stream.

  onResponse(status: number, raw: readonly string[]): void {
    const { delivery } = this;
    const headers = headersOfRaw(raw);
    this.hasReply = true;
    // Node.js enforces the limit only after the server has acknowledged the setting.
    if (raw.reduce((size, text) => size + text.length, 0) > this.#owner.maxHeaderSize) {
      delivery.fail(headersOverflow());
      return;
    }
    this.#remaining = hasContent(delivery.request.method, status)
      ? Number(headers.get("content-length"))
      : 0;
    delivery.onResponse(status, "", headers);
    if (this.#early) for (const chunk of this.#early.splice(0)) this.onData(chunk);
    if (this.#hasEndFlag !== undefined) this.#endIfWhole();
  }

  onData(chunk: Buffer): void {
    if (!this.hasReply) {
      this.#early = appended(this.#early ?? [], chunk);
      return;
    }
    this.#remaining -= chunk.length;
    this.#owner.onChunk();
    this.delivery.onData(chunk);
  }

  onLastData(hasEndFlag: boolean): void {
    if (this.#hasEndFlag !== undefined) return;
    this.#hasEndFlag = hasEndFlag;
    if (this.hasReply) this.#endIfWhole();
  }

  onError(error: Error): void {
    this.error = error;
  }

  onClose(): void {
    this.#owner.onOver(this);
  }

  /** A reply that is not whole fails when its stream closes, which tells why. */
  #endIfWhole(): void {
    const { delivery, stream, isWhole } = this;
    if (isWhole) delivery.onEnd();
    const isUploading = !stream.writableFinished && !stream.closed && !stream.state.localClose;
    if (isWhole && isUploading) this.abort();
    else if (isWhole) this.#owner.onOver(this);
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

import type { ClientHttp2Stream, IncomingHttpHeaders } from "node:http2";

/** Hears what happens on one HTTP/2 stream, until it closes. */
export interface StreamListener {
  /** Node.js reports this a tick late, so the data and even its end may come first. */
  onResponse(status: number, rawHeaders: readonly string[]): void;
  onData(chunk: Buffer): void;
  /** No more data will come. `hasEndFlag` is false after a reset or the loss of the connection. */
  onLastData(hasEndFlag: boolean): void;
  onError(error: Error): void;
  onClose(): void;
}

const LISTENER: unique symbol = Symbol("listener");

type HeardStream = ClientHttp2Stream & { [LISTENER]?: StreamListener | undefined };

/**
 * Node.js keeps a closed stream until a full collection, and with it all that its listeners hold.
 * So these are shared, and reach the call through a link that is cut when the stream closes.
 */
export function listenTo(stream: HeardStream, listener: StreamListener): void {
  stream[LISTENER] = listener;
  stream.push = push;
  stream.on("response", onResponse).on("data", onData).on("error", onError).on("close", onClose);
}

function onResponse(
  this: HeardStream,
  headers: IncomingHttpHeaders,
  _flags: number,
  rawHeaders: string[],
): void {
  this[LISTENER]?.onResponse(Number(headers[":status"]), rawHeaders);
}

function onData(this: HeardStream, chunk: Buffer): void {
  this[LISTENER]?.onData(chunk);
}

function onError(this: HeardStream, error: Error): void {
  this[LISTENER]?.onError(error);
}

function onClose(this: HeardStream): void {
  const listener = this[LISTENER];
  this[LISTENER] = undefined;
  listener?.onClose();
}

/**
 * The `end` event will not do. Node.js also emits it after a reset with NO_ERROR, and any other
 * reset makes it drop what a paused stream holds, even of a whole reply. But it always pushes
 * `null`: for END_STREAM before the stream closes, and for anything else after.
 */
function push(this: HeardStream, chunk: unknown, encoding?: BufferEncoding): boolean {
  if (chunk === null) {
    const hasEndFlag = !this.closed;
    while (this.readableLength > 0 && this.read() !== null);
    this[LISTENER]?.onLastData(hasEndFlag);
  }
  return Object.getPrototypeOf(this).push.call(this, chunk, encoding);
}

import type { ClientHttp2Stream, IncomingHttpHeaders } from "node:http2";

/** Hears what happens on one HTTP/2 stream, until it closes. */
export interface StreamListener {
  onResponse(status: number, rawHeaders: readonly string[]): void;
  onData(chunk: Buffer): void;
  /** The server has sent END_STREAM, which an end caused by a reset lacks. */
  onEndFlag(): void;
  onEnd(): void;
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
  stream.on("response", onResponse).on("error", onError).on("close", onClose);
}

/** Lets the reply's body flow to the listener. */
export function startReading(stream: ClientHttp2Stream): void {
  stream.on("data", onData).on("end", onEnd);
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

function onEnd(this: HeardStream): void {
  this[LISTENER]?.onEnd();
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
 * Node.js reports a reset with NO_ERROR like a clean end. They differ only in order: END_STREAM
 * ends the readable side before the stream closes, and a reset after.
 */
function push(this: HeardStream, chunk: unknown, encoding?: BufferEncoding): boolean {
  if (chunk === null && !this.closed) this[LISTENER]?.onEndFlag();
  return Object.getPrototypeOf(this).push.call(this, chunk, encoding);
}

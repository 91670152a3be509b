import type { ItemEncoder } from "./item-encoder.js";
import {
  eventIterator,
  guardStream,
  isIncomingRequest,
  isNodeStream,
  unguardStream,
} from "./node-stream.js";

/** A web stream, a Node.js stream, or any other iterable. */
export type PullSource = (AsyncIterable<unknown> | Iterable<unknown>) & {
  getReader?(): ReadableStreamDefaultReader<unknown>;
  cancel?(): Promise<void>;
  destroy?(): void;
  return?(value?: unknown): unknown;
};

const ignore = (): void => {};

/** Takes a source's items one by one. */
export interface SourceReader {
  /** The next item. */
  next(): IteratorResult<unknown> | Promise<IteratorResult<unknown>>;
  /** Closes the source, even while a read waits. It rejects if the source's own clean-up fails. */
  close(): Promise<unknown>;
}

/** Reads a web stream, a Node.js stream or any other iterable. */
export function readerOf(source: PullSource): SourceReader {
  if (isNodeStream(source)) guardStream(source);
  const iterator = iteratorOf(source);
  return {
    next: () => iterator.next(),
    async close() {
      // A Node.js stream's iterator would put off `return` until its pending read has settled.
      if (!isIncomingRequest(source)) source.destroy?.();
      // A generator cannot be closed from within its own step.
      await undefined;
      return iterator.return?.();
    },
  };
}

/**
 * Reads a source only as fast as its chunks are taken, and closes it however the reading ends.
 *
 * @param ifEmpty Gives the error for a source that turns out to have nothing, if that is a fault.
 */
export async function* pullChunks(
  source: PullSource,
  encoder: ItemEncoder | undefined,
  signal: AbortSignal | undefined,
  ifEmpty?: () => Error,
): AsyncGenerator<Uint8Array> {
  const iterator = readerOf(source);
  const close = (): void => void iterator.close().catch(ignore);
  let hasEnded = false;
  signal?.addEventListener("abort", close);
  try {
    signal?.throwIfAborted();
    let step = await iterator.next();
    if (step.done && ifEmpty && !signal?.aborted) throw ifEmpty();
    for (; !step.done; step = await iterator.next()) {
      yield encoder ? encoder.encode(step.value) : (step.value as Uint8Array);
    }
    // After an abort the source reports an end, but the body is not complete.
    signal?.throwIfAborted();
    hasEnded = true;
    if (encoder) yield encoder.end();
  } finally {
    signal?.removeEventListener("abort", close);
    if (!hasEnded && !signal?.aborted) close();
  }
}

/** Frees the file or socket behind a source that will not be read. */
export function discardSource(source: PullSource): void {
  if (isNodeStream(source)) unguardStream(source);
  if (!isIncomingRequest(source)) source.destroy?.();
  (async () => (source.cancel ?? source.return)?.call(source))().catch(ignore);
}

function iteratorOf(source: PullSource): AsyncIterator<unknown> | Iterator<unknown> {
  // Not every browser's streams are iterable, and only a reader can cancel a pending read.
  const reader = source.getReader?.();
  if (reader) {
    return {
      next: () => reader.read() as Promise<IteratorResult<unknown>>,
      return: async () => ({ done: true, value: await reader.cancel() }),
    };
  }
  if (isNodeStream(source) && (isIncomingRequest(source) || !(Symbol.asyncIterator in source)))
    return eventIterator(source);
  return Symbol.asyncIterator in source
    ? source[Symbol.asyncIterator]()
    : source[Symbol.iterator]();
}

import type { MediaType } from "@freshet/http-core";
import { kindOf } from "@freshet/http-core/support";
import type { BodyContext } from "../body-context.js";
import { ItemEncoder } from "./item-encoder.js";
import { discardSource, type PullSource, pullChunks } from "./pull-source.js";
import { type PushSource, pushedChunks } from "./push-source.js";
import { StreamBody } from "./request-body.js";
import { unwritable } from "./unwritable.js";

export type Source = PullSource | PushSource;

interface NodeStream {
  readonly readableObjectMode?: boolean;
  readonly readableEnded?: boolean;
  listenerCount?(event: "error"): number;
  on?(event: "error", listener: () => void): void;
}

/** A second reading of one of these would send an empty body that looks complete. */
const usedSources = new WeakSet<object>();

export function isBlob(value: unknown): value is Blob {
  return /^(?:Blob|File)$/.test(kindOf(value));
}

export function isPushSource(value: object): value is PushSource {
  return !(Symbol.asyncIterator in value) && typeof (value as PushSource).subscribe === "function";
}

export function isSource(value: unknown): value is Source {
  if (typeof value !== "object" || value === null) return false;
  return (
    Symbol.asyncIterator in value ||
    /^(?:ReadableStream|Generator)$/.test(kindOf(value)) ||
    isPushSource(value)
  );
}

export function blobBody(blob: Blob): StreamBody {
  return new StreamBody({
    length: blob.size,
    replayable: true,
    open: (signal) => pullChunks(blob.stream(), undefined, signal),
    toBlob: () => blob,
  });
}

/** A file that is missing fails before its first read. That read reports it, so it must not crash. */
export function holdErrors(source: Source): void {
  const stream = source as NodeStream;
  if (stream.listenerCount?.("error") === 0) stream.on?.("error", () => {});
}

/** Frees the file or socket behind a source that no request has taken. */
export function discardUnused(source: Source): void {
  if (isPushSource(source) || usedSources.has(source)) return;
  markUsed(source);
  discardSource(source);
}

/** A body that can be sent once. */
export function sourceBody(
  source: Source,
  contentType: MediaType | undefined,
  context: BodyContext,
): StreamBody {
  refuseUsed(source, context);
  holdErrors(source);
  let isOpen = false;
  return new StreamBody({
    length: undefined,
    replayable: false,
    open(signal) {
      if (isOpen) throw alreadyRead(context);
      isOpen = true;
      return chunksOf(source, contentType, context, signal);
    },
    discard: () => discardUnused(source),
  });
}

/** A body that calls `create` each time it is sent. */
export function factoryBody(
  create: () => unknown,
  contentType: MediaType | undefined,
  context: BodyContext,
): StreamBody {
  return new StreamBody({
    length: undefined,
    replayable: true,
    async *open(signal) {
      const created = await create();
      const source = isBlob(created) ? created.stream() : created;
      if (!isSource(source)) {
        throw unwritable(
          context,
          contentType,
          `its function returned ${kindOf(source)}, not a stream or an async iterable`,
        );
      }
      yield* chunksOf(source, contentType, context, signal);
    },
  });
}

function chunksOf(
  source: Source,
  contentType: MediaType | undefined,
  context: BodyContext,
  signal: AbortSignal | undefined,
): AsyncIterable<Uint8Array> {
  refuseUsed(source, context);
  markUsed(source);
  const holdsBytes = (source as NodeStream).readableObjectMode === false;
  const encoder = new ItemEncoder(
    contentType,
    context,
    holdsBytes ? "bytes" : "subscribe" in source ? "values" : "unknown",
  );
  return isPushSource(source)
    ? pushedChunks(source, encoder, context, signal)
    : pullChunks(source, encoder, signal);
}

function markUsed(source: Source): void {
  // Other iterables, and Observables, start afresh each time.
  if ("next" in source ? !isPushSource(source) : "getReader" in source || "read" in source)
    usedSources.add(source);
}

function refuseUsed(source: Source, context: BodyContext): void {
  if (usedSources.has(source) || (source as NodeStream).readableEnded) throw alreadyRead(context);
}

function alreadyRead(context: BodyContext): Error {
  return unwritable(
    context,
    undefined,
    "its stream has already been used. To send it again, pass a function that returns a new stream",
  );
}

import type { MediaType } from "@freshet/http-core";
import { HttpEntity } from "@freshet/http-core";
import { kindOf } from "@freshet/http-core/support";
import type { Subscribable } from "../../async/observable.js";
import { about } from "../../errors/messages.js";
import { isUsed, markUsed, wasEverRead } from "../../internals/used-sources.js";
import type { BodyContext } from "../body-context.js";
import { contentKindOf } from "../content-kind.js";
import { contentOf } from "./blob-body.js";
import { ofDeclaredLength } from "./declared-length.js";
import { ItemEncoder } from "./item-encoder.js";
import { Multipart } from "./multipart.js";
import { guardStream, isIncomingRequest, isNodeStream, type NodeStream } from "./node-stream.js";
import { discardSource, type PullSource, pullChunks } from "./pull-source.js";
import { pushedChunks } from "./push-source.js";
import { StreamBody } from "./request-body.js";
import { unwritable } from "./unwritable.js";

export type Source = PullSource | Subscribable;

/** What writing a body needs besides. */
export interface WriteContext extends BodyContext {
  /** Takes charge of a stream in the body, and closes it if it is never read. */
  ownSource(source: Source): void;
  /** The length of a stream that reads a file. A reply that is made by hand needs none. */
  fixLengthOfFile?(source: object): number | undefined;
}

export function isSource(value: unknown): value is Source {
  const kind = contentKindOf(value);
  return kind === "stream" || kind === "observable";
}

function isPushSource(source: Source): source is Subscribable {
  return contentKindOf(source) === "observable";
}

/** The values in a body that has not been written yet: itself, or its parts. */
export function contentsOf(body: unknown): unknown[] {
  if (body instanceof HttpEntity) return contentsOf(body.body);
  return body instanceof Multipart ? body.parts.flatMap(([, part]) => contentsOf(part)) : [body];
}

/** Keeps a stream from losing chunks, or from crashing the process, before it is sent. */
export function guardBody(body: unknown): void {
  for (const source of sourcesIn(body)) guardSource(source);
}

/** The streams in a body that has not been written yet. */
export function sourcesIn(body: unknown): Source[] {
  return contentsOf(body).filter(isSource);
}

export function guardSource(source: Source): void {
  if (isNodeStream(source)) guardStream(source);
}

/** Frees the file or socket behind a source that no request has taken. */
export function discardUnused(source: Source): void {
  if (isPushSource(source) || isUsed(source)) return;
  // An incoming request is left unread, so that a gateway can send it elsewhere.
  if (!isIncomingRequest(source)) markUsed(source);
  discardSource(source);
}

/** A body that can be sent once. It has a length if that of its source is known. */
export function sourceBody(
  source: Source,
  contentType: MediaType | undefined,
  context: WriteContext,
  length: number | undefined = context.fixLengthOfFile?.(source),
): StreamBody {
  if (isUsed(source)) throw alreadyRead(context);
  context.ownSource(source);
  let isOpen = false;
  const body = new StreamBody({
    length: undefined,
    replayable: false,
    open(signal) {
      if (isOpen) throw alreadyRead(context);
      isOpen = true;
      return chunksOf(source, contentType, context, signal);
    },
  });
  return length === undefined ? body : ofDeclaredLength(body, length, context);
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
      const created = await sourceFrom(create, context);
      const source = contentKindOf(created) === "blob" ? contentOf(created as Blob) : created;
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

/** In Spring the function gets a stream to write to, so one that names a parameter may be a port. */
async function sourceFrom(create: () => unknown, { subject }: BodyContext): Promise<unknown> {
  if (create.length === 0) return create();
  let cause: unknown;
  try {
    const created = await create();
    if (created !== undefined) return created;
  } catch (error) {
    if (kindOf(error) !== "Error" || (error as Error).name !== "TypeError") throw error;
    cause = error;
  }
  const text =
    'the function given as the body gets no stream to write to. Write body(async function* () { yield "text"; }), or return a stream.';
  throw new TypeError(about(subject, text), { cause });
}

function chunksOf(
  source: Source,
  contentType: MediaType | undefined,
  context: BodyContext,
  signal: AbortSignal | undefined,
): AsyncIterable<Uint8Array> {
  if (isUsed(source)) throw alreadyRead(context);
  const holdsBytes = (source as Partial<NodeStream>).readableObjectMode === false;
  const encoder = new ItemEncoder(
    contentType,
    context,
    holdsBytes ? "bytes" : "subscribe" in source ? "values" : "unknown",
  );
  if (isPushSource(source)) return pushedChunks(source, encoder, context, signal);
  // The rest of a stream can be sent, but one with nothing left would pass for an empty body.
  const ifEmpty = wasEverRead(source) ? () => alreadyRead(context) : undefined;
  markUsed(source);
  return pullChunks(source, encoder, signal, ifEmpty);
}

export function alreadyRead(context: BodyContext): Error {
  return unwritable(
    context,
    undefined,
    "its stream has already been used. To send it again, pass a function that returns a new stream",
  );
}

import { onAbort, readerOf, sleep, sourcesIn } from "@freshet/client-core/engine";
import { kindOf } from "@freshet/http-core/support";
import type { Framing } from "./framing.js";

/** A stream's ties to its request. */
export interface Lifetime {
  /** Aborted when the client has gone; and by the stream, when it is cancelled or fails. */
  readonly controller: AbortController;
  report(error: unknown): void;
}

/**
 * A body that takes elements only as fast as the client reads, and closes their source when it
 * leaves. It rejects if the source fails before waiting for anything, when the status can still say so.
 */
export async function streamBody(
  source: unknown,
  framing: Framing,
  { controller, report }: Lifetime,
): Promise<ReadableStream<Uint8Array>> {
  const { signal } = controller;
  if (!isIterable(source))
    throw new TypeError(`A stream's handler must return an iterable, not ${kindOf(source)}.`);
  const elements = readerOf(source);
  const stopListening = onAbort(signal, () => {
    elements.close().catch((error) => isAbort(error, signal) || report(error));
  });

  const encoder = new TextEncoder();
  let count = 0;
  let hasEnded = false;
  async function nextChunk(): Promise<string | Uint8Array> {
    let step: IteratorResult<unknown>;
    try {
      step = await elements.next();
    } catch (error) {
      // A source that has failed needs no closing, and would report its error again.
      stopListening();
      throw error;
    }
    if (!step.done) return framing.element(step.value, count++);
    hasEnded = true;
    stopListening();
    return framing.end?.(count) ?? "";
  }

  let first: ReturnType<typeof nextChunk> | undefined = nextChunk();
  await Promise.race([first, sleep(0, undefined)]);

  let isCancelled = false;
  return new ReadableStream<Uint8Array>(
    {
      async pull(stream) {
        try {
          const pending = first ?? nextChunk();
          first = undefined;
          const chunk = await pending;
          signal.throwIfAborted();
          stream.enqueue(typeof chunk === "string" ? encoder.encode(chunk) : chunk);
          if (hasEnded) stream.close();
        } catch (error) {
          if (!isAbort(error, signal)) report(error);
          controller.abort();
          // A server that reads ahead may take a failure in the same tick for the body's end.
          await sleep(0, undefined);
          // Some servers send this error's message to the client.
          if (!isCancelled) stream.error(new Error("The reply's stream was cut short."));
        }
      },
      cancel() {
        isCancelled = true;
        controller.abort();
      },
    },
    { highWaterMark: 0 },
  );
}

/** Whether an error is only the handler's way of stopping once the client has gone. */
export function isAbort(error: unknown, signal: AbortSignal): boolean {
  const { name, code } = Object(error);
  const isClosed = name === "AbortError" || code === "ERR_STREAM_PREMATURE_CLOSE";
  return signal.aborted && (error === signal.reason || isClosed);
}

/** Closes the streams in a body that will not be sent. */
export function discard(body: unknown): void {
  // An Observable that nobody has subscribed to holds nothing open.
  for (const source of sourcesIn(body).filter(isIterable))
    (async () => readerOf(source).close())().catch(() => {});
}

/** A `Response` reads a Node.js stream through an iterator, which closes it only once it has begun. */
export async function discardBodyOf({ body }: Response): Promise<void> {
  const reader = body?.getReader();
  if (!reader) return;
  await Promise.race([reader.read(), sleep(0, undefined)]);
  await reader.cancel();
}

function isIterable(source: unknown): source is AsyncIterable<unknown> {
  if (typeof source !== "object" || source === null) return false;
  return "getReader" in source || Symbol.asyncIterator in source || Symbol.iterator in source;
}

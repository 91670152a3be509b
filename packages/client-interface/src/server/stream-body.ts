import { onAbort, sleep } from "@freshet/client-core/engine";
import { kindOf } from "@freshet/http-core/support";
import type { Framing } from "./framing.js";

/** A stream's ties to its request. */
export interface Lifetime {
  /** Aborted when the client has gone; and by the stream, when it is cancelled or fails. */
  readonly controller: AbortController;
  report(error: unknown): void;
}

type Elements = AsyncIterator<unknown> | Iterator<unknown>;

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
  const elements = iteratorOf(source);
  const close = async (): Promise<unknown> => elements.return?.();
  if (signal.aborted) await close();
  signal.throwIfAborted();
  const stopListening = onAbort(signal, () => {
    close().catch((error) => isAbort(error, signal) || report(error));
  });

  const encoder = new TextEncoder();
  let count = 0;
  let hasEnded = false;
  async function nextChunk(): Promise<string | Uint8Array> {
    const step = await elements.next();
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
  return signal.aborted && (error === signal.reason || Object(error).name === "AbortError");
}

function iteratorOf(source: unknown): Elements {
  if (typeof source === "object" && source !== null) {
    // The iterators of web and Node.js streams put off `return` until a pending read has settled.
    const reader = (source as Partial<ReadableStream>).getReader?.();
    if (reader) {
      return {
        next: () => reader.read() as Promise<IteratorResult<unknown>>,
        return: () => reader.cancel().then((value) => ({ done: true, value })),
      };
    }
    if (Symbol.asyncIterator in source) {
      const iterator = (source as AsyncIterable<unknown>)[Symbol.asyncIterator]();
      const { destroy } = source as { destroy?(error: unknown): void };
      return {
        next: () => iterator.next(),
        async return() {
          destroy?.call(source, new DOMException("The client has gone.", "AbortError"));
          return (await iterator.return?.()) ?? { done: true, value: undefined };
        },
      };
    }
    if (Symbol.iterator in source) return (source as Iterable<unknown>)[Symbol.iterator]();
  }
  throw new TypeError(`A stream's handler must return an iterable, not ${kindOf(source)}.`);
}

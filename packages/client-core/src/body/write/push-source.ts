import { type Subscribable, Subscription } from "../../async/observable.js";
import { tooLarge } from "../../errors/messages.js";
import { ChunkList } from "../../text/bytes.js";
import type { BodyContext } from "../body-context.js";
import type { ItemEncoder } from "./item-encoder.js";

/** An Observable cannot be slowed down, so what the socket has not taken yet waits, up to a limit. */
export async function* pushedChunks(
  source: Subscribable,
  encoder: ItemEncoder,
  { maxInMemorySize, subject }: BodyContext,
  signal: AbortSignal | undefined,
): AsyncGenerator<Uint8Array> {
  const waiting = new ChunkList();
  let outcome: "complete" | { error: unknown } | undefined;
  let wake: (() => void) | undefined;

  const settle = (result: typeof outcome): void => {
    outcome ??= result;
    subscription.unsubscribe();
    wake?.();
  };
  const onAbort = (): void => settle({ error: signal?.reason });
  const subscription = new Subscription({
    next(item) {
      try {
        waiting.add(encoder.encode(item));
        if (waiting.size > maxInMemorySize)
          throw tooLarge(subject, "what the Observable has waiting to be sent", maxInMemorySize);
        wake?.();
      } catch (error) {
        settle({ error });
      }
    },
    error: (error) => settle({ error }),
    complete: () => settle("complete"),
  });

  signal?.addEventListener("abort", onAbort);
  try {
    subscription.open(source);
    for (;;) {
      if (typeof outcome === "object") throw outcome.error;
      if (waiting.size > 0) yield waiting.take();
      else if (outcome) break;
      else
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
    }
    yield encoder.end();
  } finally {
    signal?.removeEventListener("abort", onAbort);
    settle("complete");
  }
}

import { tooLarge } from "../../errors/messages.js";
import { concatBytes } from "../../text/bytes.js";
import type { BodyContext } from "../body-context.js";
import type { ItemEncoder } from "./item-encoder.js";

/** An Observable, of RxJS or of any library with the same `subscribe`. */
export interface PushSource {
  subscribe(observer: {
    /** Lets a source that emits synchronously stop before `subscribe` has returned. */
    readonly closed: boolean;
    next(item: unknown): void;
    error(error: unknown): void;
    complete(): void;
  }): { unsubscribe(): void };
}

/** An Observable cannot be slowed down, so what the socket has not taken yet waits, up to a limit. */
export async function* pushedChunks(
  source: PushSource,
  encoder: ItemEncoder,
  { maxInMemorySize, subject }: BodyContext,
  signal: AbortSignal | undefined,
): AsyncGenerator<Uint8Array> {
  const waiting: Uint8Array[] = [];
  let waitingSize = 0;
  let outcome: "complete" | { error: unknown } | undefined;
  let wake: (() => void) | undefined;
  let subscription: { unsubscribe(): void } | undefined;

  const settle = (result: typeof outcome): void => {
    outcome ??= result;
    subscription?.unsubscribe();
    wake?.();
  };
  const onAbort = (): void => settle({ error: signal?.reason });
  const observer = {
    get closed(): boolean {
      return outcome !== undefined;
    },
    next(item: unknown): void {
      if (outcome) return;
      try {
        const chunk = encoder.encode(item);
        waiting.push(chunk);
        waitingSize += chunk.length;
        if (waitingSize > maxInMemorySize)
          throw tooLarge(subject, "what the Observable has waiting to be sent", maxInMemorySize);
        wake?.();
      } catch (error) {
        settle({ error });
      }
    },
    error: (error: unknown): void => settle({ error }),
    complete: (): void => settle("complete"),
  };

  signal?.addEventListener("abort", onAbort);
  try {
    subscription = source.subscribe(observer);
    for (;;) {
      if (typeof outcome === "object") throw outcome.error;
      if (waiting.length > 0) {
        waitingSize = 0;
        yield concatBytes(waiting.splice(0));
      } else if (outcome) break;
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

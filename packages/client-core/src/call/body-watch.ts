import type { BodyObserver, BodyOutcome } from "../messages/client-request.js";
import type { InContext } from "../platform/platform.js";

/** The observers of one body, while it is sent or received once. They run in the async context of their call. */
export class BodyWatch<Head> {
  readonly #observers: readonly BodyObserver<Head>[];
  readonly #inContext: InContext;
  readonly #started: BodyObserver<Head>[] = [];

  private constructor(observers: readonly BodyObserver<Head>[], inContext: InContext) {
    this.#observers = observers;
    this.#inContext = inContext;
  }

  /** `undefined` if nobody is watching. */
  static of<Head>(
    candidates: readonly (BodyObserver<Head> | undefined)[],
    inContext: InContext,
  ): BodyWatch<Head> | undefined {
    const observers = candidates.filter((observer) => observer !== undefined);
    return observers.length > 0 ? new BodyWatch(observers, inContext) : undefined;
  }

  start(head: Head): void {
    this.#inContext(() => {
      for (const observer of this.#observers) {
        this.#started.push(observer);
        observer.onStart?.(head);
      }
    });
  }

  chunk(chunk: Uint8Array): void {
    if (chunk.length === 0) return;
    this.#inContext(() => {
      for (const observer of this.#started) observer.onChunk?.(chunk);
    });
  }

  end(outcome: BodyOutcome): void {
    for (const observer of this.#started.splice(0)) {
      try {
        this.#inContext(() => observer.onEnd?.(outcome));
      } catch {
        // The outcome is settled, and the other observers and the clean-up must still run.
      }
    }
  }
}

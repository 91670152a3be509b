import type { BodyObserver, BodyOutcome } from "../messages/client-request.js";

/** The observers of one passage of one body. */
export class BodyWatch<Head> {
  readonly #observers: readonly BodyObserver<Head>[];
  readonly #started: BodyObserver<Head>[] = [];

  private constructor(observers: readonly BodyObserver<Head>[]) {
    this.#observers = observers;
  }

  /** `undefined` if nobody is watching. */
  static of<Head>(
    candidates: readonly (BodyObserver<Head> | undefined)[],
  ): BodyWatch<Head> | undefined {
    const observers = candidates.filter((observer) => observer !== undefined);
    return observers.length > 0 ? new BodyWatch(observers) : undefined;
  }

  start(head: Head): void {
    for (const observer of this.#observers) {
      this.#started.push(observer);
      observer.onStart?.(head);
    }
  }

  chunk(chunk: Uint8Array): void {
    if (chunk.length > 0) for (const observer of this.#started) observer.onChunk?.(chunk);
  }

  end(outcome: BodyOutcome): void {
    for (const observer of this.#started.splice(0)) {
      try {
        observer.onEnd?.(outcome);
      } catch {
        // The outcome is settled, and the other observers and the clean-up must still run.
      }
    }
  }
}

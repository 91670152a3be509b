import type { Failure } from "./abortable.js";

/** What a {@link PushQueue} tells the source of its values. */
interface Source {
  /** The reader waits for a value. */
  resume?(): void;
  /** The reader has left before the end. */
  close(): void;
}

/** Turns values that are pushed into an async iterator. Those that are not yet read wait in it. */
export class PushQueue<Value> implements AsyncIterableIterator<Value> {
  readonly #source: Source;
  // Two stacks make a queue whose every step takes constant time.
  #incoming: Value[] = [];
  #outgoing: Value[] = [];
  #outcome: "complete" | Failure | undefined;
  #wake: (() => void) | undefined;

  constructor(source: Source) {
    this.#source = source;
  }

  /** Adds a value. */
  push(value: Value): void {
    this.#incoming.push(value);
    this.#wake?.();
  }

  /** Ends the values, with the error that follows the last if there is one. The first end counts. */
  end(failure?: { readonly error: unknown }): void {
    this.#outcome ??= failure ?? "complete";
    this.#wake?.();
  }

  /** The next value, once there is one. */
  async next(): Promise<IteratorResult<Value>> {
    while (this.#outgoing.length + this.#incoming.length === 0 && !this.#outcome) {
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
        this.#source.resume?.();
      });
    }
    if (this.#outgoing.length === 0)
      [this.#outgoing, this.#incoming] = [this.#incoming.reverse(), []];
    if (this.#outgoing.length > 0) return { done: false, value: this.#outgoing.pop() as Value };
    if (typeof this.#outcome === "object") throw this.#outcome.error;
    return { done: true, value: undefined };
  }

  /** Closes the source. */
  async return(): Promise<IteratorResult<Value>> {
    this.#source.close();
    this.end();
    return { done: true, value: undefined };
  }

  /** Itself. */
  [Symbol.asyncIterator](): this {
    return this;
  }
}

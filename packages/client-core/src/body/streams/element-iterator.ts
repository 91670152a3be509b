import { isThenable } from "../../async/thenable.js";
import { withCallerStack } from "../../errors/for-caller.js";
import { ResponseError } from "../../errors/response-error.js";
import { noteWasSent, RestClientError } from "../../errors/rest-client-error.js";

/** Gives a stream's elements in batches, not yet parsed. */
export interface ElementSource<Item = unknown> {
  /** Whether a reply has begun. If so, an error gets the `index` of the missing element. */
  readonly hasBegun: boolean;
  /** The next items, at least one; `undefined` at the end. */
  nextBatch(): Promise<Item[] | undefined>;
  /** Parses and validates an item of the latest batch. It may return a promise. */
  convert(item: Item): unknown;
  /** Closes the exchange, if it is still open. */
  close(): void;
}

const DONE: IteratorReturnResult<undefined> = Object.freeze({ done: true, value: undefined });

/**
 * Serves elements from a batch. An async generator would cost several promises an element, and
 * could not be closed while it waits for a silent server.
 */
export class ElementIterator<Element> implements AsyncIterableIterator<Element> {
  readonly #source: ElementSource;
  readonly #signal: AbortSignal | undefined;
  #batch: unknown[] = [];
  #position = 0;
  #index = 0;
  #isDone = false;
  /** Settles when the `next` that is waiting does. Calls made meanwhile take their turn after it. */
  #busy: Promise<void> | undefined;

  constructor(source: ElementSource, signal: AbortSignal | undefined) {
    this.#source = source;
    this.#signal = signal;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<IteratorResult<Element>> {
    if (this.#busy) return this.#busy.then(() => this.next());
    if (this.#position >= this.#batch.length || this.#signal?.aborted) return this.#wait();
    let value: unknown;
    try {
      value = this.#source.convert(this.#batch[this.#position++]);
    } catch (error) {
      value = Promise.reject(error);
    }
    if (isThenable(value)) return this.#wait(value);
    this.#index++;
    return Promise.resolve({ done: false, value: value as Element });
  }

  async return(): Promise<IteratorResult<Element>> {
    this.#close();
    return DONE;
  }

  /** Waits for an element that is being converted, or else for the next batch. */
  async #wait(converting?: PromiseLike<unknown>): Promise<IteratorResult<Element>> {
    if (this.#isDone) return DONE;
    let makeWay: (() => void) | undefined;
    this.#busy = new Promise((resolve) => {
      makeWay = resolve;
    });
    try {
      if (!converting) {
        this.#signal?.throwIfAborted();
        const batch = await this.#source.nextBatch();
        if (!batch || this.#isDone) return this.return();
        this.#batch = batch;
        this.#position = 1;
      }
      const value = (await (converting ?? this.#source.convert(this.#batch[0]))) as Element;
      this.#index++;
      return { done: false, value };
    } catch (error) {
      if (this.#isDone) return DONE;
      this.#close();
      // The error may be that of another call, made by a schema or a callback.
      if (this.#source.hasBegun || this.#index > 0) noteWasSent(error, true);
      throw withCallerStack(this.#source.hasBegun ? atIndex(error, this.#index) : error);
    } finally {
      this.#busy = undefined;
      makeWay?.();
    }
  }

  #close(): void {
    if (this.#isDone) return;
    this.#isDone = true;
    this.#batch = [];
    this.#source.close();
  }
}

function atIndex(error: unknown, index: number): unknown {
  if (!(error instanceof RestClientError) || error instanceof ResponseError || "index" in error)
    return error;
  return Object.assign(error, {
    index,
    message: `${error.message} (at element ${index} of the stream)`,
  });
}

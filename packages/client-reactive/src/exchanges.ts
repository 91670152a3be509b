import { ResponseError } from "@freshet/client-core";
import { type Engine, type RequestSpec, unlessAborted } from "@freshet/client-core/engine";
import { from, isObservable, type ObservableInput } from "rxjs";
import { Flux } from "./flux.js";
import { lastValueUnlessAborted } from "./last-value.js";
import { Mono } from "./mono.js";
import { observableIterator } from "./observable-iterator.js";
import { type ReactiveResponse, withReactiveReaders } from "./reactive-response.js";

type Handle = (response: ReactiveResponse) => unknown;

const DONE: IteratorReturnResult<undefined> = { done: true, value: undefined };

/** The call lasts until what `handle` returns has given its value. Then the body is released. */
export function exchangeToMono<Value>(
  engine: Engine,
  spec: RequestSpec,
  handle: Handle,
): Mono<Value> {
  const checked = checkedSpec(spec, handle, "Mono");
  return new Mono((unsubscribed) =>
    engine.exchange({ ...checked, unsubscribed }, async ({ signal }, response) => {
      const { value } = await resultOf(handle, withReactiveReaders(response));
      return isObservable(value) ? lastValueUnlessAborted(value, signal) : value;
    }),
  ) as Mono<Value>;
}

/** The call lasts until what `handle` returns has ended, or its reader has left. */
export function exchangeToFlux<Element>(
  engine: Engine,
  spec: RequestSpec,
  handle: Handle,
): Flux<Element> {
  const checked = checkedSpec(spec, handle, "Flux");
  return new Flux({
    [Symbol.asyncIterator]: () => new ExchangeIterator<Element>(engine, checked, handle),
  });
}

/** Calling what is no function would fail too, but only after the request had gone out. */
function checkedSpec(spec: RequestSpec, handle: Handle, result: "Mono" | "Flux"): RequestSpec {
  if (typeof handle === "function") return spec;
  const spelling = `exchangeTo${result}((response) => response.bodyTo${result}(type))`;
  return { ...spec, failure: { error: new TypeError(`Expected a function. Write ${spelling}.`) } };
}

/** Awaits an `async` callback. The box keeps a `Mono` an Observable, which can be unsubscribed. */
async function resultOf(handle: Handle, response: ReactiveResponse): Promise<{ value: unknown }> {
  const returned = handle(response);
  const value = isObservable(returned) ? returned : await returned;
  // In Spring, `createError()` gives a `Mono` that fails.
  if (value instanceof ResponseError) throw value;
  return { value };
}

class ExchangeIterator<Element> implements AsyncIterator<Element> {
  readonly #open: () => Promise<AsyncIterator<Element>>;
  readonly #controller = new AbortController();
  #opening: Promise<AsyncIterator<Element>> | undefined;
  #signal: AbortSignal | undefined;
  #endCall: (() => void) | undefined;
  #latest: Promise<IteratorResult<Element>> | undefined;
  #isDone = false;

  constructor(engine: Engine, spec: RequestSpec, handle: Handle) {
    const unsubscribed = this.#controller.signal;
    this.#open = () =>
      new Promise((resolve, reject) => {
        const call = engine.exchange({ ...spec, unsubscribed }, async ({ signal }, response) => {
          const { value } = await resultOf(handle, withReactiveReaders(response));
          signal?.throwIfAborted();
          this.#signal = signal;
          resolve(iteratorOf(value as ObservableInput<Element>));
          await new Promise<void>((end) => {
            this.#endCall = end;
          });
        });
        call.catch(reject);
      });
  }

  /** Each call waits for the one before it, as the callback's iterator may serve one at a time. */
  next(): Promise<IteratorResult<Element>> {
    const step = (): Promise<IteratorResult<Element>> => this.#step();
    this.#latest = this.#latest?.then(step, step) ?? step();
    return this.#latest;
  }

  async #step(): Promise<IteratorResult<Element>> {
    if (this.#isDone) return DONE;
    this.#opening ??= this.#open();
    try {
      const iterator = await this.#opening;
      const step = await unlessAborted(iterator.next(), this.#signal);
      if (step.done) {
        this.#isDone = true;
        this.#endCall?.();
      }
      return step;
    } catch (error) {
      if (this.#isDone) return DONE;
      await this.return();
      throw error;
    }
  }

  async return(): Promise<IteratorResult<Element>> {
    if (this.#isDone) return DONE;
    this.#isDone = true;
    this.#controller.abort();
    this.#opening?.then((iterator) => iterator.return?.()).catch(() => {});
    return DONE;
  }
}

/** An async iterable, as a `Flux` is, keeps its back-pressure. */
function iteratorOf<Element>(input: ObservableInput<Element>): AsyncIterator<Element> {
  const iterable = input as Partial<AsyncIterable<Element>> | undefined;
  return iterable?.[Symbol.asyncIterator]?.() ?? observableIterator(from(input));
}

import {
  lastValueFrom,
  Observable,
  type OperatorFunction,
  type Subscriber,
  type TeardownLogic,
} from "rxjs";

/** An `await` cannot leave early, so only a subscription pays for a signal. */
type Send<Value> = (unsubscribed: AbortSignal | undefined) => Promise<Value>;

/**
 * A cold Observable of exactly one value, which can also be awaited. Each subscription and each
 * `await` sends the request, and unsubscribing aborts it. An `async` function that returns a
 * `Mono` awaits it.
 *
 * @example
 * const pet = await client.get().uri("/pets/{id}", 7).retrieve().bodyToMono(Pet).pipe(retry(2));
 */
export class Mono<Value> extends Observable<Value> implements PromiseLike<Value> {
  readonly #source: Observable<Value> | Send<Value>;

  /**
   * Clients make their own. For a test double, wrap an Observable: `new Mono(of(pet))`.
   *
   * @param source An Observable, or a function that starts the work and stops it on the signal.
   */
  constructor(source: Observable<Value> | Send<Value>) {
    super((subscriber) =>
      typeof source === "function" ? emitResult(source, subscriber) : source.subscribe(subscriber),
    );
    this.#source = source;
  }

  /** Sends the request, and goes on as a promise does. */
  // biome-ignore lint/suspicious/noThenProperty: a Mono is meant to be awaited
  then<Result = Value, Recovery = never>(
    onValue?: ((value: Value) => Result | PromiseLike<Result>) | null,
    onError?: ((error: unknown) => Recovery | PromiseLike<Recovery>) | null,
  ): Promise<Result | Recovery> {
    return this.#run().then(onValue, onError);
  }

  /** Sends the request, and handles its failure as a promise does. */
  catch<Recovery = never>(
    onError?: ((error: unknown) => Recovery | PromiseLike<Recovery>) | null,
  ): Promise<Value | Recovery> {
    return this.#run().catch(onError);
  }

  /** Sends the request, and runs the callback when it has settled. */
  finally(onSettled?: (() => void) | null): Promise<Value> {
    return this.#run().finally(onSettled);
  }

  /** Applies RxJS operators. Awaiting the result gives its last value, or `undefined` if it has none. */
  override pipe(): Mono<Value>;
  override pipe<Step1>(op1: OperatorFunction<Value, Step1>): Mono<Step1>;
  override pipe<Step1, Step2>(
    op1: OperatorFunction<Value, Step1>,
    op2: OperatorFunction<Step1, Step2>,
  ): Mono<Step2>;
  override pipe<Step1, Step2, Step3>(
    op1: OperatorFunction<Value, Step1>,
    op2: OperatorFunction<Step1, Step2>,
    op3: OperatorFunction<Step2, Step3>,
  ): Mono<Step3>;
  override pipe<Step1, Step2, Step3, Step4>(
    op1: OperatorFunction<Value, Step1>,
    op2: OperatorFunction<Step1, Step2>,
    op3: OperatorFunction<Step2, Step3>,
    op4: OperatorFunction<Step3, Step4>,
  ): Mono<Step4>;
  override pipe<Step1, Step2, Step3, Step4, Step5>(
    op1: OperatorFunction<Value, Step1>,
    op2: OperatorFunction<Step1, Step2>,
    op3: OperatorFunction<Step2, Step3>,
    op4: OperatorFunction<Step3, Step4>,
    op5: OperatorFunction<Step4, Step5>,
  ): Mono<Step5>;
  override pipe<Step1, Step2, Step3, Step4, Step5, Step6>(
    op1: OperatorFunction<Value, Step1>,
    op2: OperatorFunction<Step1, Step2>,
    op3: OperatorFunction<Step2, Step3>,
    op4: OperatorFunction<Step3, Step4>,
    op5: OperatorFunction<Step4, Step5>,
    op6: OperatorFunction<Step5, Step6>,
  ): Mono<Step6>;
  override pipe<Step1, Step2, Step3, Step4, Step5, Step6, Step7>(
    op1: OperatorFunction<Value, Step1>,
    op2: OperatorFunction<Step1, Step2>,
    op3: OperatorFunction<Step2, Step3>,
    op4: OperatorFunction<Step3, Step4>,
    op5: OperatorFunction<Step4, Step5>,
    op6: OperatorFunction<Step5, Step6>,
    op7: OperatorFunction<Step6, Step7>,
  ): Mono<Step7>;
  override pipe<Step1, Step2, Step3, Step4, Step5, Step6, Step7, Step8>(
    op1: OperatorFunction<Value, Step1>,
    op2: OperatorFunction<Step1, Step2>,
    op3: OperatorFunction<Step2, Step3>,
    op4: OperatorFunction<Step3, Step4>,
    op5: OperatorFunction<Step4, Step5>,
    op6: OperatorFunction<Step5, Step6>,
    op7: OperatorFunction<Step6, Step7>,
    op8: OperatorFunction<Step7, Step8>,
  ): Mono<Step8>;
  override pipe<Step1, Step2, Step3, Step4, Step5, Step6, Step7, Step8, Step9>(
    op1: OperatorFunction<Value, Step1>,
    op2: OperatorFunction<Step1, Step2>,
    op3: OperatorFunction<Step2, Step3>,
    op4: OperatorFunction<Step3, Step4>,
    op5: OperatorFunction<Step4, Step5>,
    op6: OperatorFunction<Step5, Step6>,
    op7: OperatorFunction<Step6, Step7>,
    op8: OperatorFunction<Step7, Step8>,
    op9: OperatorFunction<Step8, Step9>,
  ): Mono<Step9>;
  override pipe(...operators: OperatorFunction<never, unknown>[]): Mono<unknown>;
  override pipe(...operators: OperatorFunction<never, unknown>[]): Mono<unknown> {
    return new Mono<unknown>(super.pipe(...(operators as [])));
  }

  #run(): Promise<Value> {
    const source = this.#source;
    if (typeof source === "function") return source(undefined);
    return lastValueFrom(source, { defaultValue: undefined as Value });
  }
}

function emitResult<Value>(send: Send<Value>, subscriber: Subscriber<Value>): TeardownLogic {
  let controller: AbortController | undefined = new AbortController();
  send(controller.signal).then(
    (value) => {
      // The value may be a stream that is still to be read.
      controller = undefined;
      subscriber.next(value);
      subscriber.complete();
    },
    (error) => {
      controller = undefined;
      subscriber.error(error);
    },
  );
  return () => controller?.abort();
}

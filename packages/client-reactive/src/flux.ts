import { Observable, type Subscriber } from "rxjs";

/**
 * A cold stream: an RxJS Observable, and an async iterable. Each subscription and each loop sends
 * the request, and leaving early aborts it. Only `for await` slows the server down; a subscriber
 * gets elements as fast as they arrive. `pipe` gives a plain Observable.
 *
 * @example
 * for await (const pet of client.get().uri("/pets/export").retrieve().bodyToFlux(Pet)) await save(pet);
 */
export class Flux<Element> extends Observable<Element> implements AsyncIterable<Element> {
  readonly #elements: AsyncIterable<Element>;

  /** Clients make their own. For a test double, wrap any async iterable. */
  constructor(elements: AsyncIterable<Element>) {
    super((subscriber) => {
      const iterator = elements[Symbol.asyncIterator]();
      subscriber.add(() => void iterator.return?.());
      emitAll(iterator, subscriber).catch((error) => subscriber.error(error));
    });
    this.#elements = elements;
  }

  /** Sends the request, and reads the reply only as fast as the loop runs. */
  [Symbol.asyncIterator](): AsyncIterator<Element> {
    return this.#elements[Symbol.asyncIterator]();
  }
}

async function emitAll<Element>(
  iterator: AsyncIterator<Element>,
  subscriber: Subscriber<Element>,
): Promise<void> {
  while (!subscriber.closed) {
    const step = await iterator.next();
    if (step.done) subscriber.complete();
    else subscriber.next(step.value);
  }
}

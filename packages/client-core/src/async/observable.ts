/** An Observable, of RxJS or of any library with the same `subscribe`. */
export interface Subscribable {
  subscribe(observer: Observer): Teardown;
}

export interface Observer {
  next(item: unknown): void;
  error(error: unknown): void;
  complete(): void;
}

type Teardown = { unsubscribe(): void } | (() => void) | undefined;

export function isSubscribable(value: unknown): value is Subscribable {
  return typeof (value as Subscribable | undefined)?.subscribe === "function";
}

/**
 * A subscription that can end before `subscribe` has returned. That is the only way to stop a
 * source that emits synchronously. RxJS takes anything of this shape for a subscriber of its own.
 */
export class Subscription implements Observer {
  closed = false;
  readonly #observer: Observer;
  readonly #teardowns = new Set<Teardown>();

  constructor(observer: Observer) {
    this.#observer = observer;
  }

  open(source: Subscribable): void {
    this.add(source.subscribe(this));
  }

  // Bound, as a source may pass them around.
  readonly next = (item: unknown): void => {
    if (!this.closed) this.#observer.next(item);
  };

  readonly error = (error: unknown): void => {
    if (!this.closed) this.#observer.error(error);
    this.unsubscribe();
  };

  readonly complete = (): void => {
    if (!this.closed) this.#observer.complete();
    this.unsubscribe();
  };

  add(teardown: Teardown): void {
    if (teardown === this) return;
    if (!this.closed) this.#teardowns.add(teardown);
    else if (typeof teardown === "function") teardown();
    else teardown?.unsubscribe();
  }

  remove(teardown: Teardown): void {
    this.#teardowns.delete(teardown);
  }

  unsubscribe(): void {
    if (this.closed) return;
    this.closed = true;
    for (const teardown of this.#teardowns) this.add(teardown);
    this.#teardowns.clear();
  }
}

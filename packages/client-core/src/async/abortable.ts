import { appended } from "../lists/short-list.js";

/** Boxed, since anything can be thrown, even `undefined`. */
export interface Failure {
  readonly error: unknown;
}

interface Part {
  abort(error: unknown): void;
}

/** Work that can be aborted together with its parts. An `AbortController` would cost far more. */
export class Abortable implements Part {
  #failure: Failure | undefined;
  #parts: Part[] = [];

  get isAborted(): boolean {
    return this.#failure !== undefined;
  }

  /** Has the part aborted with this work, at once if that has already happened. */
  link(part: Part): void {
    if (this.#failure) part.abort(this.#failure.error);
    else this.#parts = appended(this.#parts, part);
  }

  /** Settles as a user's promise does, or rejects if this work is aborted first. */
  unlessAborted<Result>(work: PromiseLike<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      work.then(resolve, reject);
      this.link({ abort: reject });
    });
  }

  throwIfAborted(): void {
    if (this.#failure) throw this.#failure.error;
  }

  abort(error: unknown): void {
    this.#failure ??= { error };
    for (const part of this.#parts.splice(0)) part.abort(error);
  }
}

import { Deadline } from "../../async/deadline.js";
import { failure } from "../../errors/transport-errors.js";
import type { Connection } from "./connection.js";

/** The connections of one pool that are still being opened, each under `connectTimeout`. */
export class Dials {
  readonly #all = new Set<AbortController>();
  readonly #wanted = new Set<AbortController>();

  get size(): number {
    return this.#all.size;
  }

  /** How many of them a waiting call still counts on. */
  get wanted(): number {
    return this.#wanted.size;
  }

  /** @param onFailure `wasWanted` is false if the call that the dial was for has given up. */
  start(
    open: (signal: AbortSignal) => Promise<Connection>,
    timeout: number,
    onOpen: (connection: Connection) => void,
    onFailure: (error: unknown, wasWanted: boolean) => void,
  ): void {
    const dial = new AbortController();
    const deadline = new Deadline(() => dial.abort(timedOut()), timeout);
    const finish = (): boolean => {
      deadline.cancel();
      this.#all.delete(dial);
      return this.#wanted.delete(dial);
    };
    this.#all.add(dial);
    this.#wanted.add(dial);
    open(dial.signal).then(
      (connection) => {
        finish();
        if (!dial.signal.aborted) return onOpen(connection);
        connection.destroy(dial.signal.reason);
        onFailure(dial.signal.reason, false);
      },
      (error) => onFailure(error, finish()),
    );
  }

  /** A dial that outlasted its call may be stuck, so later calls get dials of their own. */
  wantAtMost(count: number): void {
    for (const dial of this.#wanted) {
      if (this.#wanted.size <= count) return;
      this.#wanted.delete(dial);
    }
  }

  cancel(reason: Error = timedOut()): void {
    this.#wanted.clear();
    for (const dial of this.#all) dial.abort(reason);
  }
}

function timedOut(): Error {
  return failure("UND_ERR_CONNECT_TIMEOUT", "Connect Timeout Error");
}

import { Deadline } from "../../async/deadline.js";
import { startBackgroundTimer, type Timer } from "../../async/timer.js";
import { failure } from "../failures.js";
import type { Connection } from "./connection.js";

/** How long a connection that no call waits for may go on opening, for the next call's sake. */
const UNWANTED_DIAL_GRACE = 500;

interface Listener {
  onOpen(connection: Connection): void;
  /** `wasWanted` is false if the call that it was opened for has given up. */
  onFailure(error: unknown, wasWanted: boolean): void;
}

/** The connections of one pool that are still being opened, each under `connectTimeout`. */
export class Dials {
  readonly #timeout: number;
  readonly #listener: Listener;
  readonly #all = new Set<AbortController>();
  readonly #wanted = new Set<AbortController>();
  #graceTimer: Timer;

  constructor(timeout: number, listener: Listener) {
    this.#timeout = timeout;
    this.#listener = listener;
  }

  get size(): number {
    return this.#all.size;
  }

  /** How many of them waiting calls can count on. */
  get wanted(): number {
    return this.#wanted.size;
  }

  start(open: (signal: AbortSignal) => Promise<Connection>): void {
    const dial = new AbortController();
    const deadline = new Deadline(() => dial.abort(timedOut()), this.#timeout);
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
        if (!dial.signal.aborted) return this.#listener.onOpen(connection);
        connection.destroy(dial.signal.reason);
        this.#listener.onFailure(dial.signal.reason, false);
      },
      (error) => this.#listener.onFailure(error, finish()),
    );
  }

  /** A dial that outlasted its call may be stuck, so later calls get dials of their own. */
  wantAtMost(count: number): void {
    for (const dial of this.#wanted) {
      if (this.#wanted.size <= count) return;
      this.#wanted.delete(dial);
    }
  }

  /** A connection that is still opening would keep a script alive until `connectTimeout`. */
  cancelSoon(isStillUnwanted: () => boolean): void {
    this.#graceTimer ??= startBackgroundTimer(() => {
      this.#graceTimer = undefined;
      if (isStillUnwanted()) this.cancel(timedOut());
    }, UNWANTED_DIAL_GRACE);
  }

  cancel(reason: Error): void {
    this.#wanted.clear();
    for (const dial of this.#all) dial.abort(reason);
  }
}

function timedOut(): Error {
  return failure("UND_ERR_CONNECT_TIMEOUT", "Connect Timeout Error");
}

import { Abortable } from "../async/abortable.js";
import { Deadline } from "../async/deadline.js";
import { type Subject, timedOut } from "../errors/messages.js";
import { appended } from "../lists/short-list.js";
import type { Resendable } from "./resending.js";
import { type Effect, effectOf, type HopRecord } from "./resending.js";

/** The request that an attempt begins with. */
export type FirstRequest = Resendable & Subject & { readonly observers: readonly unknown[] };

interface TrackedHop extends HopRecord {
  readonly subject: Subject;
  readonly isWaitingForConnection: boolean;
}

/**
 * One pass through the interceptors' `next`, with all its hops, and the clock of its `timeout`.
 * The clock runs while something waits for the attempt and no body is being streamed up.
 */
export class Attempt extends Abortable {
  /** The request as the interceptors handed it on. */
  readonly request: FirstRequest;
  readonly #timeout: number;
  readonly #isBackground: boolean;
  #hops: TrackedHop[] = [];
  #remaining: number;
  #waiters = 0;
  #uploads = 0;
  #deadline: Deadline | undefined;

  constructor(request: FirstRequest, timeout: number, isBackground = false) {
    super();
    this.#isBackground = isBackground;
    this.request = request;
    this.#timeout = this.#remaining = timeout;
  }

  get wasSent(): boolean {
    return this.#hops.some((hop) => hop.wasSent);
  }

  get effect(): Effect {
    return effectOf(this.request, this.#hops);
  }

  addHop(hop: TrackedHop): void {
    this.#hops = appended(this.#hops, hop);
  }

  countWaiter(change: 1 | -1): void {
    this.#waiters += change;
    this.#update();
  }

  countUpload(change: 1 | -1): void {
    this.#uploads += change;
    this.#update();
  }

  /** What to say if `limit` runs out before the request has a connection; `undefined` once it has. */
  explainWait(limit: string): string | undefined {
    if (!this.#hops.at(-1)?.isWaitingForConnection) return undefined;
    return `no complete reply within ${limit}, as it waited for a connection until then. If all are busy, raise the transport's limit on connections. If not, check that the server can be reached.`;
  }

  #update(): void {
    const shouldRun = this.#waiters > 0 && this.#uploads === 0;
    if (shouldRun) {
      this.#deadline ??= new Deadline(() => this.#expire(), this.#remaining, this.#isBackground);
    } else if (this.#deadline) {
      this.#deadline.cancel();
      this.#remaining -= performance.now() - this.#deadline.startedAt;
      this.#deadline = undefined;
    }
  }

  #expire(): void {
    const limit = `timeout (${this.#timeout} ms)`;
    const text =
      this.explainWait(limit) ??
      `no complete reply within ${limit}. Raise that option if the server needs longer.`;
    this.abort(timedOut(this.#hops.at(-1)?.subject ?? this.request, text, { option: "timeout" }));
  }
}

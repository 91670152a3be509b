import { Deadline } from "../async/deadline.js";
import type { BodyContext } from "../body/body-context.js";
import type { ResponseBody } from "../body/read/response-body.js";
import { timedOut } from "../errors/messages.js";
import type { TimeoutError } from "../errors/resource-access-error.js";
import { appended } from "../lists/short-list.js";
import type { EngineRequest } from "./engine-request.js";
import { type Effect, effectOf, type HopRecord } from "./resending.js";

interface TrackedHop extends HopRecord {
  /** Whether it waits for a connection. */
  readonly isWaitingToSend: boolean;
}

export function stillWaiting(limit: string): string {
  return `it waited for a connection until ${limit} ran out. If all are busy, raise the transport's limit on connections. If not, check that the server can be reached.`;
}

/**
 * One pass through the interceptors' `next`, with all its hops, and the clock of its `timeout`.
 * The clock runs while something waits for the attempt and no body is being streamed up.
 */
export class Attempt {
  /** The request as the interceptors handed it on. */
  readonly request: EngineRequest;
  /** The hop under way, or its reply: what a timeout is about. */
  current: Pick<BodyContext, "subject">;
  hops: TrackedHop[] = [];
  #bodies: ResponseBody[] = [];
  #remaining: number;
  #waiters = 0;
  #uploads = 0;
  #deadline: Deadline | undefined;
  #expiry: TimeoutError | undefined;
  #waits: ((error: TimeoutError) => void)[] | undefined;

  constructor(request: EngineRequest) {
    this.request = this.current = request;
    this.#remaining = request.call.timeout;
  }

  get effect(): Effect {
    return effectOf(this.request, this.hops);
  }

  /** Has the hop's body fail when time runs out. Throws if it already has. */
  track(hop: TrackedHop, body: ResponseBody): void {
    if (this.#expiry) throw this.#expiry;
    this.hops = appended(this.hops, hop);
    this.#bodies = appended(this.#bodies, body);
  }

  /** For work that the engine cannot stop, such as a network interceptor's. */
  onExpiry(reject: (error: TimeoutError) => void): void {
    if (this.#expiry) reject(this.#expiry);
    else this.#waits = appended(this.#waits ?? [], reject);
  }

  get isWaitingToSend(): boolean {
    return this.hops.at(-1)?.isWaitingToSend === true;
  }

  countWaiter(change: 1 | -1): void {
    this.#waiters += change;
    this.#update();
  }

  countUpload(change: 1 | -1): void {
    this.#uploads += change;
    this.#update();
  }

  #update(): void {
    const shouldRun = this.#waiters > 0 && this.#uploads === 0;
    if (shouldRun) {
      this.#deadline ??= new Deadline(() => this.#expire(), this.#remaining);
    } else if (this.#deadline) {
      this.#deadline.cancel();
      this.#remaining -= performance.now() - this.#deadline.startedAt;
      this.#deadline = undefined;
    }
  }

  #expire(): void {
    const limit = `timeout (${this.request.call.timeout} ms)`;
    const text = this.isWaitingToSend
      ? stillWaiting(limit)
      : `no complete reply within ${limit}. Raise that option if the server needs longer.`;
    this.#expiry = timedOut(this.current.subject, text, { option: "timeout" });
    for (const body of this.#bodies) body.abort(this.#expiry);
    for (const reject of this.#waits ?? []) reject(this.#expiry);
  }
}

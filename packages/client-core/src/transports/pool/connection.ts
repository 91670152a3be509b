import type { Socket } from "node:net";
import { startBackgroundTimer, stopTimer, type Timer } from "../../async/timer.js";
import type { Delivery } from "../delivery/delivery.js";

export interface PoolLimits {
  readonly connections: number;
  /** 0 closes a connection as soon as it is idle. */
  readonly keepAlive: number;
  readonly maxConnectionAge: number;
  readonly connectTimeout: number;
  readonly maxHeaderSize: number;
}

/** What a connection knows of its pool. */
export interface ConnectionOwner {
  readonly origin: string;
  readonly limits: PoolLimits;
  /** The connection may have room now, or have been retired or closed. */
  onChange(connection: Connection): void;
  /** The server wants its calls on HTTP/1.1. */
  onHttp1Required(): void;
}

/** One socket of a pool, with what both protocols share: its age, its idle time and its end. */
export abstract class Connection {
  /** Whether calls share it. */
  abstract readonly isMultiplexed: boolean;
  /** Settles once the socket has closed. */
  readonly closed: Promise<void>;
  /** Whether the pool has it on its list of those with room. */
  isListed = false;
  /** It takes no more calls, and does not count against the pool's limit. */
  isRetired = false;
  /** The time at which it is too old or has idled too long. It does not apply to its first call. */
  usableUntil = Infinity;
  protected readonly socket: Socket;
  protected readonly owner: ConnectionOwner;
  /** Whether it has served a call or stood idle, so that the server may have given it up. */
  protected isReused = false;
  /** The first error on the connection. Later ones are only its consequences. */
  protected failure: Error | undefined;
  readonly #tooOldAt: number;
  #idleTimer: Timer;

  constructor(socket: Socket, owner: ConnectionOwner) {
    this.socket = socket;
    this.owner = owner;
    this.#tooOldAt = performance.now() + owner.limits.maxConnectionAge;
    socket.prependListener("error", (error) => {
      this.failure ??= error;
    });
    this.closed = new Promise((resolve) => {
      socket.once("close", () => {
        stopTimer(this.#idleTimer);
        this.retire();
        resolve();
      });
    });
  }

  /** Whether it can take a call now. */
  abstract get hasRoom(): boolean;
  /** True while an HTTP/2 server allows no streams or a ping is unanswered. The pool then does not dial. */
  abstract get isHeldUp(): boolean;
  abstract get isIdle(): boolean;
  abstract send(delivery: Delivery): void;
  /** Fails its calls, and closes it at once. */
  abstract destroy(error: Error): void;

  /** Retires it if it is too old or has closed. Its timer and its events may be late to say so. */
  retireIfUnfit(now: number): void {
    if (now > this.usableUntil || this.socket.destroyed) this.retire();
  }

  /** Lets its calls finish, gives it no new ones, and then closes it. */
  retire(): void {
    if (this.isIdle) this.close();
    if (this.isRetired) return;
    this.isRetired = true;
    this.owner.onChange(this);
  }

  /** Called when it becomes idle. It stops keeping the process alive, and closes after `keepAlive`. */
  rest(keepAlive: number = this.owner.limits.keepAlive): void {
    if (this.isRetired || keepAlive <= 0) {
      this.retire();
      return;
    }
    this.isReused = true;
    this.usableUntil = Math.min(performance.now() + keepAlive, this.#tooOldAt);
    this.holdProcess(false);
    if (!this.#idleTimer) this.#closeWhenOverdue();
  }

  protected wake(): void {
    this.usableUntil = this.#tooOldAt;
  }

  /** Says whether any of its calls keeps the process alive. */
  protected holdProcess(isHeld: boolean): void {
    // A socket that has closed would put this off, with a listener each time.
    if (this.socket.destroyed) return;
    if (isHeld) this.socket.ref();
    else this.socket.unref();
  }

  protected close(): void {
    this.socket.destroy();
  }

  /** The timer checks the time when it fires, so a call need not set or clear one. */
  #closeWhenOverdue(): void {
    this.#idleTimer = undefined;
    if (!this.isIdle) return;
    const remaining = this.usableUntil - performance.now();
    if (remaining <= 0) this.retire();
    else this.#idleTimer = startBackgroundTimer(() => this.#closeWhenOverdue(), remaining);
  }
}

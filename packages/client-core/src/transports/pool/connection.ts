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
  /** When it becomes too old, or has been idle too long. A new one takes its first call anyway. */
  usableUntil = Infinity;
  protected readonly socket: Socket;
  protected readonly owner: ConnectionOwner;
  /** Whether it has served a call or stood idle, so that the server may have given it up. */
  protected isReused = false;
  /** The first thing that went wrong with it. What follows is only a consequence. */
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
  /** Whether it has no room for a reason that another connection would not mend, or not as soon. */
  abstract get isWorthWaitingFor(): boolean;
  abstract get isIdle(): boolean;
  abstract send(delivery: Delivery): void;
  /** Fails its calls, and closes it at once. */
  abstract destroy(error: Error): void;

  /** Retires it if it must take no more calls, as timers and events may not have said so yet. */
  inspect(now: number): void {
    if (now > this.usableUntil || this.socket.destroyed) this.retire();
  }

  /** Its calls finish, and then it closes. */
  retire(): void {
    if (this.isIdle) this.close();
    if (this.isRetired) return;
    this.isRetired = true;
    this.owner.onChange(this);
  }

  /** It has no call. It no longer keeps the process alive, and closes unless one comes in time. */
  rest(keepAlive: number = this.owner.limits.keepAlive): void {
    if (this.isRetired || keepAlive <= 0) {
      this.retire();
      return;
    }
    this.isReused = true;
    this.usableUntil = Math.min(performance.now() + keepAlive, this.#tooOldAt);
    this.socket.unref();
    if (!this.#idleTimer) this.#closeWhenOverdue();
  }

  protected wake(): void {
    this.usableUntil = this.#tooOldAt;
    this.socket.ref();
  }

  protected close(): void {
    this.socket.destroy();
  }

  /** One timer serves many idle spells, so that a call neither sets nor clears one. */
  #closeWhenOverdue(): void {
    this.#idleTimer = undefined;
    if (!this.isIdle) return;
    const remaining = this.usableUntil - performance.now();
    if (remaining <= 0) this.retire();
    else this.#idleTimer = startBackgroundTimer(() => this.#closeWhenOverdue(), remaining);
  }
}

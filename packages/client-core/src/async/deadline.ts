import { startTimer, type Timer } from "./timer.js";

const LONGEST_GRACE = 1000;

/**
 * A timer for a limit that fails something. After the event loop was blocked, timers run before the
 * I/O that arrived meanwhile, so a deadline that comes late first gives that I/O time to be read.
 */
export class Deadline {
  readonly startedAt: number = performance.now();
  #timer: Timer;
  #onExpiry: (() => void) | undefined;

  constructor(onExpiry: () => void, milliseconds: number) {
    this.#onExpiry = onExpiry;
    this.#timer = startTimer(() => this.#giveGrace(milliseconds), milliseconds);
  }

  cancel(): void {
    this.#onExpiry = undefined;
    clearTimeout(this.#timer);
  }

  /** A handshake or a long reply takes many turns of the loop, so one turn would not do. */
  #giveGrace(milliseconds: number): void {
    const lateness = performance.now() - this.startedAt - milliseconds;
    if (lateness < 2) this.#onExpiry?.();
    else this.#timer = startTimer(() => this.#expire(), Math.min(lateness, LONGEST_GRACE));
  }

  #expire(): void {
    if (typeof setImmediate === "function") setImmediate(() => this.#onExpiry?.());
    else this.#onExpiry?.();
  }
}

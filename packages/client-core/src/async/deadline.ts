import { startTimer, stopTimer, type Timer } from "./timer.js";

const LONGEST_GRACE = 1000;

/**
 * A timer for a limit that fails something. After the event loop was blocked, timers run before the
 * I/O that arrived meanwhile, so a deadline that comes late first gives that I/O time to be read.
 */
export class Deadline {
  readonly startedAt: number = performance.now();
  #timer: Timer;

  constructor(onExpiry: () => void, milliseconds: number, isBackground = false) {
    this.#timer = startTimer(
      () => this.#giveGrace(onExpiry, milliseconds),
      milliseconds,
      isBackground,
    );
  }

  cancel(): void {
    stopTimer(this.#timer);
  }

  /** Waits as long again as the timer was late, since reading a reply can take many turns. */
  #giveGrace(onExpiry: () => void, milliseconds: number): void {
    const lateness = performance.now() - this.startedAt - milliseconds;
    const afterOneMoreTurn = (): void => {
      this.#timer = startTimer(onExpiry, 0);
    };
    if (lateness < 2) onExpiry();
    else this.#timer = startTimer(afterOneMoreTurn, Math.min(lateness, LONGEST_GRACE));
  }
}

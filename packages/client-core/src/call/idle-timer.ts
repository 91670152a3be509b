import { startTimer, type Timer } from "../async/timer.js";

type Direction = "upload" | "download";

/** Runs while an exchange waits for the other side. Progress in either direction restarts it. */
export class IdleTimer {
  readonly #milliseconds: number;
  readonly #onIdle: () => void;
  readonly #isWaiting = { upload: false, download: false };
  #timer: Timer;
  #isStopped = false;

  constructor(milliseconds: number, onIdle: () => void) {
    this.#milliseconds = milliseconds;
    this.#onIdle = onIdle;
  }

  setWaiting(direction: Direction, isWaiting: boolean): void {
    this.#isWaiting[direction] = isWaiting;
    clearTimeout(this.#timer);
    if (!this.#isStopped && (this.#isWaiting.upload || this.#isWaiting.download)) {
      this.#timer = startTimer(this.#onIdle, this.#milliseconds);
    }
  }

  stop(): void {
    this.#isStopped = true;
    clearTimeout(this.#timer);
  }
}

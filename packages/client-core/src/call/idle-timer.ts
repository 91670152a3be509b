import { Deadline } from "../async/deadline.js";

type Direction = "upload" | "download";

/** Runs while an exchange waits for the other side. Progress in either direction restarts it. */
export class IdleTimer {
  readonly #milliseconds: number;
  readonly #onIdle: () => void;
  readonly #isWaiting = { upload: false, download: false };
  #deadline: Deadline | undefined;
  #isStopped = false;

  constructor(milliseconds: number, onIdle: () => void) {
    this.#milliseconds = milliseconds;
    this.#onIdle = onIdle;
  }

  setWaiting(direction: Direction, isWaiting: boolean): void {
    this.#isWaiting[direction] = isWaiting;
    this.#deadline?.cancel();
    if (!this.#isStopped && (this.#isWaiting.upload || this.#isWaiting.download)) {
      this.#deadline = new Deadline(this.#onIdle, this.#milliseconds);
    }
  }

  stop(): void {
    this.#isStopped = true;
    this.#deadline?.cancel();
  }
}

import type { ClientHttp2Session } from "node:http2";
import type { Socket } from "node:net";
import { Deadline } from "../../async/deadline.js";

/** How long new calls wait for a sign of life, before they go to a new connection. */
const DOUBT_AFTER = 250;

interface Listener {
  onAlive(): void;
  /** The connection has been silent for 250 ms, so new calls should take another. */
  onDoubt(): void;
  /** The connection has been silent for the whole limit, and counts as dead. */
  onDead(): void;
}

/**
 * Finds out whether a connection still lives, by a ping. Any frame is an answer, since the ping's
 * own may wait behind a long download.
 */
export class LivenessProbe {
  readonly #socket: Socket;
  readonly #limit: number;
  readonly #listener: Listener;
  #bytesAtStart = 0;
  #deadline: Deadline | undefined;
  #isPinging = false;

  constructor(socket: Socket, limit: number, listener: Listener) {
    this.#socket = socket;
    this.#limit = limit;
    this.#listener = listener;
  }

  /** Whether nothing has arrived since the probe began. */
  get isUnanswered(): boolean {
    return this.#deadline !== undefined && this.#socket.bytesRead === this.#bytesAtStart;
  }

  start(session: ClientHttp2Session): void {
    this.#bytesAtStart = this.#socket.bytesRead;
    this.#unlessAnswered(Math.min(DOUBT_AFTER, this.#limit), () => {
      this.#unlessAnswered(this.#limit, () => this.#listener.onDead());
      this.#listener.onDoubt();
    });
    if (this.#isPinging) return;
    this.#isPinging = true;
    session.ping((error) => {
      this.#isPinging = false;
      if (!error) this.#onAnswer();
    });
  }

  stop(): void {
    this.#deadline?.cancel();
    this.#deadline = undefined;
  }

  #unlessAnswered(milliseconds: number, onSilence: () => void): void {
    this.stop();
    const check = (): void => (this.isUnanswered ? onSilence() : this.#onAnswer());
    this.#deadline = new Deadline(check, milliseconds);
  }

  #onAnswer(): void {
    this.stop();
    this.#listener.onAlive();
  }
}

import { platform } from "#platform";
import { startTimer, stopTimer, type Timer } from "../async/timer.js";
import { misuse, type Subject } from "../errors/messages.js";
import type { RestClientError } from "../errors/rest-client-error.js";
import { SlotList, type Slotted } from "../lists/slot-list.js";
import type { Transport } from "../transports/transport.js";

interface OpenCall extends Slotted {
  readonly subject: Subject | undefined;
  /** Ends the call if it is of a kind that may never end by itself. */
  onClosing(error: unknown): void;
  abort(error: unknown): void;
}

export function clientClosed(subject: Subject | undefined): RestClientError {
  const text = "the client is closed. Keep it open for as long as you make calls or read streams.";
  return misuse(subject, text);
}

/** A transport and the calls that use it, shared by a client and those derived from it. */
export class OpenCalls {
  readonly transport: Transport;
  readonly #ownsTransport: boolean;
  readonly #calls = new SlotList<OpenCall>();
  #closing: Promise<void> | undefined;
  #onIdle: (() => void) | undefined;

  constructor(transport: Transport | undefined) {
    this.#ownsTransport = !transport;
    this.transport = transport ?? platform.createTransport();
  }

  get isClosed(): boolean {
    return this.#closing !== undefined;
  }

  add(call: OpenCall): void {
    if (this.#closing) throw clientClosed(call.subject);
    this.#calls.add(call);
  }

  remove(call: OpenCall): void {
    if (this.#calls.delete(call) && this.#calls.size === 0) this.#onIdle?.();
  }

  /** Streams and long waits are cut. Other calls get `grace` milliseconds to finish. */
  close(grace: number): Promise<void> {
    this.#closing ??= this.#drain(grace);
    return this.#closing;
  }

  async #drain(grace: number): Promise<void> {
    for (const call of this.#calls.toArray()) call.onClosing(clientClosed(call.subject));
    if (this.#calls.size > 0) {
      let timer: Timer;
      await new Promise<void>((resolve) => {
        this.#onIdle = resolve;
        timer = startTimer(resolve, grace);
      });
      stopTimer(timer);
      for (const call of this.#calls.toArray()) call.abort(clientClosed(call.subject));
    }
    if (this.#ownsTransport) await this.transport.close();
  }
}

import { platform } from "#platform";
import { startTimer, type Timer } from "../async/timer.js";
import { RestClientError } from "../errors/rest-client-error.js";
import type { Transport } from "../transports/transport.js";

interface OpenCall {
  /** Its position in the list, or -1. */
  slot: number;
  /** Ends the call if it is of a kind that may never end by itself. */
  onClosing(error: unknown): void;
  abort(error: unknown): void;
}

export function clientClosed(): RestClientError {
  return new RestClientError(
    "The client is closed. Keep it open for as long as you make calls or read streams.",
  );
}

/** A transport and the calls that use it, shared by a client and those derived from it. */
export class OpenCalls {
  readonly transport: Transport;
  readonly #ownsTransport: boolean;
  /** Not a `Set`, whose discarded tables would keep finished calls alive into the old generation. */
  readonly #calls: OpenCall[] = [];
  #closing: Promise<void> | undefined;
  #onIdle: (() => void) | undefined;

  constructor(transport: Transport | undefined) {
    this.#ownsTransport = !transport;
    this.transport = platform.decompressing(transport ?? platform.createTransport());
  }

  get isClosed(): boolean {
    return this.#closing !== undefined;
  }

  add(call: OpenCall): void {
    if (this.#closing) throw clientClosed();
    call.slot = this.#calls.push(call) - 1;
  }

  remove(call: OpenCall): void {
    if (call.slot < 0) return;
    const last = this.#calls.pop() as OpenCall;
    if (last !== call) {
      this.#calls[call.slot] = last;
      last.slot = call.slot;
    }
    call.slot = -1;
    if (this.#calls.length === 0) this.#onIdle?.();
  }

  /** Streams and long waits are cut. Other calls get `grace` milliseconds to finish. */
  close(grace: number): Promise<void> {
    this.#closing ??= this.#drain(grace);
    return this.#closing;
  }

  async #drain(grace: number): Promise<void> {
    for (const call of [...this.#calls]) call.onClosing(clientClosed());
    if (this.#calls.length > 0) {
      let timer: Timer;
      await new Promise<void>((resolve) => {
        this.#onIdle = resolve;
        timer = startTimer(resolve, grace);
      });
      clearTimeout(timer);
      for (const call of [...this.#calls]) call.abort(clientClosed());
    }
    if (this.#ownsTransport) await this.transport.close();
  }
}

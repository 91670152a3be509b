import type { ResponseReceiver, TransportExchange } from "@freshet/client-core";
import { setImmediate } from "../real-timers.js";
import type { WireReply } from "./mock-reply.js";

/** Hands a reply to the client, no faster than it is read. */
export class MockExchange implements TransportExchange {
  readonly #controller = new AbortController();
  #reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  #isPaused = false;
  #chunkCount = 0;
  #wake: (() => void) | undefined;

  /** @param answer Gets the signal that fires if the client hangs up. */
  constructor(answer: (signal: AbortSignal) => Promise<WireReply>, receiver: ResponseReceiver) {
    answer(this.#controller.signal)
      .then((reply) => this.#deliver(reply, receiver))
      .catch((error) => receiver.onError(error));
  }

  pause(): void {
    this.#isPaused = true;
  }

  resume(): void {
    this.#isPaused = false;
    this.#wake?.();
  }

  abort(): void {
    this.#controller.abort();
    this.#reader?.cancel().catch(() => {});
    this.resume();
  }

  async #deliver(reply: WireReply, receiver: ResponseReceiver): Promise<void> {
    this.#reader = reply.body?.getReader();
    if (this.#controller.signal.aborted) return this.abort();
    receiver.onResponse(reply.status, reply.statusText, reply.headers);
    while (this.#reader) {
      if (this.#isPaused) {
        await new Promise<void>((resolve) => {
          this.#wake = resolve;
        });
      }
      const { done, value } = await this.#reader.read();
      if (done) break;
      receiver.onData(value);
      await this.#breathe();
    }
    receiver.onEnd();
  }

  /** A stream that never waits would keep the client's timeout from firing, as no socket could. */
  async #breathe(): Promise<void> {
    if (++this.#chunkCount % 64 === 0) await new Promise((resolve) => setImmediate(resolve));
  }
}

import type { HttpHeaders } from "@freshet/http-core";
import type { ResponseReceiver, TransportExchange } from "./transport.js";

/** A reply whose body is a web stream. */
export interface WebReply {
  readonly status: number;
  readonly statusText: string;
  readonly headers: HttpHeaders;
  readonly body: ReadableStream<Uint8Array> | null | undefined;
  /** Where a redirect led, if one was followed. */
  readonly url?: URL | undefined;
  /** Runs before each chunk is handed on. It may throw, or return a promise to wait for. */
  readonly beforeChunk?: ((chunk: Uint8Array) => unknown) | undefined;
}

/** For a transport that gets its reply as a web stream. Hands that on no faster than it is read. */
export class WebStreamCarrier implements TransportExchange {
  /** The transport sets it to `false` if it learns that the request has not gone out. */
  wasSent = true;
  readonly #controller = new AbortController();
  #reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  #isPaused = false;
  #wake: (() => void) | undefined;

  /** @param answer Gets the reply. Its signal fires if the call is given up. */
  constructor(answer: (signal: AbortSignal) => Promise<WebReply>, receiver: ResponseReceiver) {
    answer(this.#controller.signal)
      .then((reply) => this.#relay(reply, receiver))
      .catch((error) => receiver.onError(error));
  }

  /** Stops reading. */
  pause(): void {
    this.#isPaused = true;
  }

  /** Reads on. */
  resume(): void {
    this.#isPaused = false;
    this.#wake?.();
  }

  /** Fires the signal, and cancels the body. */
  abort(): void {
    this.#controller.abort();
    // A handler in this process does not tie its body to the signal.
    this.#reader?.cancel().catch(() => {});
    this.resume();
  }

  async #relay(reply: WebReply, receiver: ResponseReceiver): Promise<void> {
    this.#reader = reply.body?.getReader();
    if (this.#controller.signal.aborted) return this.abort();
    receiver.onResponse(reply.status, reply.statusText, reply.headers, reply.url);
    while (this.#reader) {
      if (this.#isPaused)
        await new Promise<void>((resolve) => {
          this.#wake = resolve;
        });
      const { done, value } = await this.#reader.read();
      if (done) break;
      if (reply.beforeChunk) await reply.beforeChunk(value);
      receiver.onData(value);
    }
    receiver.onEnd();
  }
}

import type { Dispatcher } from "undici";
import type { Delivery } from "../delivery/delivery.js";
import { codeOf, isHangUp } from "../failures.js";
import { DispatchExchange, type DispatchListener } from "./dispatch-exchange.js";

/** Sends calls through a user's dispatcher, which has its own queue and hides its sockets. */
export class OwnDispatcher implements DispatchListener {
  readonly #dispatcher: Dispatcher;
  #hasServed = false;

  constructor(dispatcher: Dispatcher) {
    this.#dispatcher = dispatcher;
  }

  send(delivery: Delivery): void {
    new DispatchExchange(delivery, this).start(this.#dispatcher, delivery.request.path);
  }

  onEnd({ delivery }: DispatchExchange): void {
    this.#hasServed = true;
    delivery.onEnd();
  }

  onError({ delivery, isSent, isAnswered }: DispatchExchange, error: unknown): void {
    if (!isSent || isAnswered || !this.#looksStale(error)) delivery.onError(error);
    // The dispatcher first has to finish dropping the dead connection.
    else void Promise.resolve().then(() => delivery.onLoss(error, "stale"));
  }

  /** The error for an orderly close says what its socket had read. That for a reset does not. */
  #looksStale(error: unknown): boolean {
    if (codeOf(error) !== "UND_ERR_SOCKET") return isHangUp(error) && this.#hasServed;
    return Boolean((error as { socket?: { bytesRead?: number } }).socket?.bytesRead);
  }
}

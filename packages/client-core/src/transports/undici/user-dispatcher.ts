import type { Dispatcher } from "undici";
import type { Delivery } from "../delivery/delivery.js";
import { DispatchExchange, type DispatchListener } from "./dispatch-exchange.js";

/** Sends calls through a user's dispatcher, which has its own queue and hides its sockets. */
export class UserDispatcher implements DispatchListener {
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

  onError({ delivery, wasSent, wasAnswered }: DispatchExchange, error: unknown): void {
    // The error for an orderly close says what its socket had read. That for a reset does not.
    const { socket } = Object(error) as { socket?: { bytesRead?: number } };
    // The dispatcher itself moves an unwritten request to another connection.
    const wasReused = wasSent && (socket ? Boolean(socket.bytesRead) : this.#hasServed);
    const facts = { error, wasWritten: wasSent, wasAnswered, wasReused, wasDeclined: false };
    // The dispatcher first has to finish dropping the dead connection.
    void Promise.resolve().then(() => delivery.onFailure(facts));
  }
}

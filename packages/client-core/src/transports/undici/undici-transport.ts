import type { Dispatcher } from "undici";
import { transportClosed, transportDestroyed } from "../../errors/transport-errors.js";
import { Delivery } from "../delivery/delivery.js";
import type { Transport } from "../transport.js";
import { checkOptions, type UndiciTransportOptions } from "./options.js";
import { Router } from "./router.js";
import type { CarrierOwner } from "./undici-carrier.js";
import { UndiciCarrier } from "./undici-carrier.js";

/**
 * The transport over undici, and the default on Node.js. Make one yourself to set its options;
 * clients that are given it share its pool, and leave closing it to you.
 *
 * @example
 * const transport = undiciTransport({ connections: 16, tls: { ca } });
 * const client = RestClient.create({ baseUrl, transport });
 */
export function undiciTransport(options: UndiciTransportOptions = {}): Transport {
  checkOptions(options);
  const pools = options.dispatcher ? undefined : new Router({ ...options });
  const sender = pools ?? new UserDispatcher(options.dispatcher as Dispatcher);
  let isClosed = false;
  const route = (delivery: Delivery): void => {
    if (isClosed) throw transportClosed();
    sender.send(delivery);
  };
  return {
    send: (request, receiver) => new Delivery(request, receiver, route).start(),
    async close() {
      isClosed = true;
      await pools?.destroy(transportDestroyed());
    },
  };
}

/** Sends calls through a user's dispatcher, which has its own queue and hides its sockets. */
class UserDispatcher implements CarrierOwner {
  readonly #dispatcher: Dispatcher;
  #hasServed = false;

  constructor(dispatcher: Dispatcher) {
    this.#dispatcher = dispatcher;
  }

  send(delivery: Delivery): void {
    new UndiciCarrier(delivery, this).start(this.#dispatcher, delivery.request.path);
  }

  onEnd({ delivery }: UndiciCarrier): void {
    this.#hasServed = true;
    delivery.onEnd();
  }

  onError({ delivery, wasSent, wasAnswered }: UndiciCarrier, error: unknown): void {
    // The error for an orderly close says what its socket had read. That for a reset does not.
    const { socket } = Object(error) as { socket?: { bytesRead?: number } };
    // The dispatcher itself moves an unwritten request to another connection.
    const wasReused = wasSent && (socket ? Boolean(socket.bytesRead) : this.#hasServed);
    const facts = { error, wasWritten: wasSent, wasAnswered, wasReused, wasDeclined: false };
    // The dispatcher first has to finish dropping the dead connection.
    void Promise.resolve().then(() => delivery.onFailure(facts));
  }
}

import type { Dispatcher } from "undici";
import { Delivery } from "../delivery/delivery.js";
import { transportClosed, transportDestroyed } from "../failures.js";
import type { Transport } from "../transport.js";
import { checkOptions, type UndiciTransportOptions } from "./options.js";
import { OriginPools } from "./origin-pools.js";
import { UserDispatcher } from "./user-dispatcher.js";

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
  const pools = options.dispatcher ? undefined : new OriginPools({ ...options });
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

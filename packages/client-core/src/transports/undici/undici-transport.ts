import type {
  ResponseReceiver,
  Transport,
  TransportExchange,
  TransportRequest,
} from "../transport.js";
import type { Connections } from "./connections.js";
import { DispatchExchange, type Dispatching } from "./dispatch-exchange.js";
import { checkOptions, type UndiciTransportOptions } from "./options.js";
import { type ProxyChoice, proxyChoice } from "./proxy-choice.js";
import { watchSockets } from "./stale-socket.js";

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
  return new UndiciTransport({ ...options });
}

class UndiciTransport implements Transport {
  readonly #options: UndiciTransportOptions;
  readonly #proxyFor: ProxyChoice | undefined;
  #dispatcher: Dispatching | undefined;
  #loading: Promise<Connections> | undefined;
  #isClosed = false;

  constructor(options: UndiciTransportOptions) {
    this.#options = options;
    this.#proxyFor = proxyChoice(options, process.env);
    this.#dispatcher = options.dispatcher as Dispatching | undefined;
    watchSockets();
  }

  send(request: TransportRequest, receiver: ResponseReceiver): TransportExchange {
    const exchange = new DispatchExchange(request, receiver);
    if (this.#isClosed) {
      exchange.fail(
        Object.assign(new Error("the transport is closed"), { code: "UND_ERR_CLOSED" }),
      );
    } else if (this.#dispatcher) {
      exchange.start(this.#dispatcher);
    } else {
      this.#loading ??= this.#load();
      this.#loading.then(
        (connections) => exchange.start(connections),
        (error) => exchange.fail(error),
      );
    }
    return exchange;
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    const connections = await this.#loading?.catch(() => undefined);
    await connections?.destroy();
  }

  /** Importing undici takes about 100 ms, which a program that makes no call should not pay. */
  async #load(): Promise<Connections> {
    const [undici, { Connections }] = await Promise.all([
      import("undici"),
      import("./connections.js"),
    ]);
    const connections = new Connections(undici, this.#options, this.#proxyFor);
    this.#dispatcher = connections;
    return connections;
  }
}

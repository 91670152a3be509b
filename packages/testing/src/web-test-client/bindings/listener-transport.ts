import { createServer, type RequestListener, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import type {
  ResponseReceiver,
  Transport,
  TransportExchange,
  TransportRequest,
} from "@freshet/client-core";
import { undiciTransport } from "@freshet/client-core/undici";
import { kindOf } from "@freshet/http-core/support";

/** Takes every request to a listener in this process, whatever host its URL names. */
export function listenerTransport(app: RequestListener | Server): Transport {
  if (typeof app !== "function" && !app?.listenerCount?.("request")) {
    throw new TypeError(
      `bindToListener() takes a (request, response) function or an http.Server that has one, not ${kindOf(app)}. For Koa pass app.callback(); for Hono use bindToFetch().`,
    );
  }
  const listener: RequestListener =
    typeof app === "function" ? app : (request, response) => app.emit("request", request, response);
  return {
    send: (request, receiver) => new ListenerExchange(listener, request, receiver),
    close: async () => {},
  };
}

/** A server and a connection that last for one exchange, so that nothing outlives a test. */
class ListenerExchange implements TransportExchange {
  readonly #server: Server;
  readonly #transport = undiciTransport({ proxy: false });
  #exchange: TransportExchange | undefined;
  #isOver = false;

  constructor(listener: RequestListener, request: TransportRequest, receiver: ResponseReceiver) {
    const fail = (error: unknown): void => {
      receiver.onError(error);
      this.abort();
    };
    const server = createServer(async (incoming, outgoing) => {
      try {
        await listener(incoming, outgoing);
      } catch (error) {
        // Once the call is over it cannot carry the error, which must not be lost.
        if (this.#isOver) throw error;
        fail(error);
      }
    });
    this.#server = server;
    server.on("error", fail).listen(0, "127.0.0.1", () => {
      if (this.#isOver) return void server.close();
      const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
      const headers = { host: new URL(request.origin).host, ...request.headers };
      this.#exchange = this.#transport.send(
        { ...request, origin, headers, canResend: false },
        {
          onResponse: (...head) => receiver.onResponse(...head),
          onData: (chunk) => receiver.onData(chunk),
          onEnd: () => {
            receiver.onEnd();
            this.#close();
          },
          onError: fail,
        },
      );
    });
  }

  pause(): void {
    this.#exchange?.pause();
  }

  resume(): void {
    this.#exchange?.resume();
  }

  abort(): void {
    if (this.#isOver) return;
    this.#close();
    this.#exchange?.abort();
  }

  #close(): void {
    this.#isOver = true;
    // The transport may be in the middle of a callback.
    void Promise.resolve().then(() => {
      if (this.#server.listening) this.#server.close();
      this.#server.closeAllConnections();
      return this.#transport.close();
    });
  }
}

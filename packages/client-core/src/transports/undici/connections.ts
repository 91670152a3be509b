import type { Socket } from "node:net";
import { boundedCache } from "@freshet/http-core/support";
import type * as Undici from "undici";
import { basicCredentials } from "../../basic-credentials.js";
import { startTimer } from "../../timer.js";
import type { UndiciTransportOptions } from "./options.js";
import type { ProxyChoice } from "./proxy-choice.js";

export type Dispatch = (
  request: Undici.Dispatcher.DispatchOptions,
  handler: Undici.Dispatcher.DispatchHandler,
) => unknown;

const DEFAULT_CONNECT_TIMEOUT = 10_000;
const DEFAULT_KEEP_ALIVE = 4_000;
const LONGEST_KEEP_ALIVE = 2 ** 31 - 1;

/** The pools of one transport: one for direct calls, and one for the tunnels of each proxy. */
export class Connections {
  readonly #undici: typeof Undici;
  readonly #options: UndiciTransportOptions;
  readonly #direct: Undici.Agent;
  readonly #tunnels = new Map<string, Undici.ProxyAgent>();
  readonly #connecting = new Set<Socket>();
  readonly #routeTo: ((origin: string) => Dispatch) | undefined;

  constructor(
    undici: typeof Undici,
    options: UndiciTransportOptions,
    proxyFor: ProxyChoice | undefined,
  ) {
    this.#undici = undici;
    this.#options = options;
    this.#direct = new undici.Agent({ ...this.#poolOptions(), connect: this.#connector() });
    this.#routeTo = proxyFor && boundedCache((origin) => this.#route(new URL(origin), proxyFor));
  }

  dispatch(
    request: Undici.Dispatcher.DispatchOptions,
    handler: Undici.Dispatcher.DispatchHandler,
  ): void {
    if (this.#routeTo) this.#routeTo(request.origin as string)(request, handler);
    else this.#direct.dispatch(request, handler);
  }

  async destroy(): Promise<void> {
    const destroyed = [this.#direct, ...this.#tunnels.values()].map((agent) => agent.destroy());
    for (const socket of this.#connecting)
      socket.destroy(new this.#undici.errors.ClientDestroyedError());
    await Promise.all(destroyed);
  }

  #route(origin: URL, proxyFor: ProxyChoice): Dispatch {
    const proxy = proxyFor(origin);
    if (!proxy) return (request, handler) => this.#direct.dispatch(request, handler);
    if (origin.protocol === "https:") {
      const tunnel = this.#tunnelThrough(proxy);
      return (request, handler) => tunnel.dispatch(request, handler);
    }
    // Many proxies allow CONNECT only to port 443, and undici's own way round it drops back-pressure.
    const proxyHeaders = { host: origin.host, ...authorizationFor(proxy) };
    return (request, handler) =>
      this.#direct.dispatch(
        {
          ...request,
          origin: proxy.origin,
          path: origin.origin + request.path,
          headers: { ...proxyHeaders, ...(request.headers as Record<string, string>) },
        },
        handler,
      );
  }

  #tunnelThrough(proxy: URL): Undici.ProxyAgent {
    let agent = this.#tunnels.get(proxy.href);
    if (!agent) {
      const { connectTimeout = DEFAULT_CONNECT_TIMEOUT } = this.#options;
      const timeout = connectTimeout === Infinity ? 0 : connectTimeout;
      const tls = this.#tlsOptions();
      agent = new this.#undici.ProxyAgent({
        ...this.#poolOptions(),
        uri: proxy.origin,
        headers: authorizationFor(proxy),
        requestTls: { ...tls, timeout },
        proxyTls: { ca: (tls as { ca?: string }).ca, timeout },
      });
      this.#tunnels.set(proxy.href, agent);
    }
    return agent;
  }

  #poolOptions(): Undici.Agent.Options {
    const { connections = Infinity, keepAlive = DEFAULT_KEEP_ALIVE, http2 = false } = this.#options;
    return {
      connections: connections === Infinity ? null : connections,
      allowH2: http2,
      ...(keepAlive === false
        ? { pipelining: 0 }
        : { keepAliveTimeout: Math.min(keepAlive, LONGEST_KEEP_ALIVE) }),
    };
  }

  #tlsOptions(): Undici.buildConnector.BuildOptions {
    return {
      ...this.#options.tls,
      allowH2: this.#options.http2 ?? false,
    } as Undici.buildConnector.BuildOptions;
  }

  /** undici's connector, with a timer of our own: undici's ticks only twice a second. */
  #connector(): Undici.buildConnector.connector {
    const { socketPath, tls, connectTimeout = DEFAULT_CONNECT_TIMEOUT } = this.#options;
    const connect = this.#undici.buildConnector({ ...this.#tlsOptions(), socketPath, timeout: 0 });
    return (target, callback) => {
      const servername = tls?.servername ?? target.servername;
      const socket = connect({ ...target, servername }, (...outcome) => {
        clearTimeout(timer);
        this.#connecting.delete(socket);
        callback(...outcome);
      }) as unknown as Socket;
      const timer = startTimer(
        () => socket.destroy(new this.#undici.errors.ConnectTimeoutError()),
        connectTimeout,
      );
      this.#connecting.add(socket);
    };
  }
}

function authorizationFor({ username, password }: URL): Record<string, string> {
  if (!username && !password) return {};
  return { "proxy-authorization": basicCredentials(`${username}:${password}`) };
}

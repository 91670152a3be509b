import type { Socket } from "node:net";
import { boundedCache } from "@freshet/http-core/support";
import type * as Undici from "undici";
import { Http2Pool } from "../http2/http2-pool.js";
import type { Handler, OriginPool, PoolContext, Request } from "../pool/origin-pool.js";
import { Dialer } from "./dialer.js";
import { http1Pool } from "./http1-pool.js";
import type { UndiciTransportOptions } from "./options.js";
import type { ProxyChoice } from "./proxy-choice.js";
import { authorizationFor } from "./tunnel.js";

const DEFAULT_CONNECT_TIMEOUT = 10_000;
const DEFAULT_KEEP_ALIVE = 4_000;
/** How long a connection that no call waits for may go on opening, for the next call's sake. */
const UNWANTED_DIAL_GRACE = 500;

/**
 * The pools of one transport, one for each origin. undici's `Agent` would forget a pool as soon as
 * its last socket closed, with calls still queued: those escape both the limit and `destroy`.
 */
export class Connections {
  readonly #undici: typeof Undici;
  readonly #offersHttp2: boolean;
  readonly #limits: PoolContext["limits"];
  readonly #dialer: Dialer;
  readonly #pools = new Map<string, OriginPool>();
  readonly #proxyFor: ((origin: string) => { proxy: URL | undefined }) | undefined;
  #isDestroyed = false;
  #openExchanges = 0;

  constructor(
    undici: typeof Undici,
    options: UndiciTransportOptions,
    proxyFor: ProxyChoice | undefined,
  ) {
    const {
      connections = Infinity,
      keepAlive = DEFAULT_KEEP_ALIVE,
      connectTimeout = DEFAULT_CONNECT_TIMEOUT,
    } = options;
    this.#undici = undici;
    this.#offersHttp2 = options.http2 ?? false;
    this.#limits = { connections, keepAlive, connectTimeout };
    this.#dialer = new Dialer(undici, options, connectTimeout);
    this.#proxyFor = proxyFor && boundedCache((origin) => ({ proxy: proxyFor(new URL(origin)) }));
  }

  dispatch(request: Request, handler: Handler): void {
    if (this.#isDestroyed) throw new this.#undici.errors.ClientDestroyedError();
    const origin = request.origin as string;
    const proxy = this.#proxyFor?.(origin).proxy;
    const isSecure = origin.startsWith("https:");
    if (proxy && !isSecure) {
      // Many proxies allow CONNECT only to port 443, so plain HTTP is not tunnelled.
      this.#poolToProxy(proxy).dispatch(inAbsoluteForm(request, proxy), handler);
      return;
    }
    const headers = request.headers as Record<string, string | undefined>;
    if (proxy && "proxy-authorization" in headers) {
      throw new this.#undici.errors.InvalidArgumentError(
        "Proxy-Authorization would go through the tunnel to the server. Put user:password in the proxy's URL",
      );
    }
    const pool =
      isSecure && this.#offersHttp2
        ? this.#negotiatingPool(origin, headers.host, proxy)
        : this.#http1Pool(origin, proxy);
    pool.dispatch(request, handler);
  }

  /** A connection that is still opening would keep a script alive until `connectTimeout`. */
  countExchange(change: 1 | -1): void {
    this.#openExchanges += change;
    if (this.#openExchanges > 0 || !this.#dialer.isDialling) return;
    setTimeout(() => {
      if (this.#openExchanges === 0) this.#dialer.giveUp();
    }, UNWANTED_DIAL_GRACE).unref();
  }

  async destroy(): Promise<void> {
    this.#isDestroyed = true;
    const error = new this.#undici.errors.ClientDestroyedError();
    const destroyed = [...this.#pools.values()].map((pool) => pool.destroy(error));
    this.#dialer.destroy(error);
    await Promise.all(destroyed);
  }

  #http1Pool(origin: string, proxy: URL | undefined): OriginPool {
    return (
      this.#pools.get(origin) ??
      this.#add(origin, origin, http1Pool, (host) => this.#dialer.toServer(origin, host, proxy))
    );
  }

  #poolToProxy(proxy: URL): OriginPool {
    const key = `proxy ${proxy.origin}`;
    return (
      this.#pools.get(key) ??
      this.#add(key, proxy.origin, http1Pool, () => this.#dialer.toProxy(proxy))
    );
  }

  /** A Host header decides whose certificate is asked for, so it has connections of its own. */
  #negotiatingPool(origin: string, host: string | undefined, proxy: URL | undefined): OriginPool {
    const key = host ? `${origin} ${host}` : origin;
    const known = this.#pools.get(key);
    if (known) return known;
    const dial = (): Promise<Socket> => this.#dialer.toServer(origin, host, proxy);
    const fallBack = (socket: Socket): OriginPool =>
      this.#add(key, origin, (context) => http1Pool(context, socket), dial);
    return this.#add(key, origin, (context) => new Http2Pool(context, fallBack), dial);
  }

  #add(
    key: string,
    origin: string,
    create: (context: PoolContext) => OriginPool,
    dial: PoolContext["dial"],
  ): OriginPool {
    const pool = create({
      undici: this.#undici,
      origin,
      limits: this.#limits,
      dial,
      onUnused: () => {
        if (this.#pools.get(key) === pool) this.#pools.delete(key);
      },
    });
    this.#pools.set(key, pool);
    return pool;
  }
}

function inAbsoluteForm(request: Request, proxy: URL): Request {
  const origin = request.origin as string;
  const host = origin.slice("http://".length);
  return {
    ...request,
    origin: proxy.origin,
    path: origin + request.path,
    headers: { host, ...authorizationFor(proxy), ...(request.headers as Record<string, string>) },
    // undici would take this from Host, and reconnect to an https proxy whenever that changed.
    servername: proxy.hostname,
  } as Request;
}

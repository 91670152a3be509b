import { HttpHeaders } from "@freshet/http-core";
import { invalidRequest } from "../../errors/transport-errors.js";
import { loadClient } from "../../internals/load-client.js";
import { editHeads, forProxy, spelling } from "../../internals/request-head.js";
import { basicCredentials } from "../../text/basic-credentials.js";
import type { Delivery } from "../delivery/delivery.js";
import { Http2Connection } from "../http2/http2-connection.js";
import type { Connection, ConnectionOwner, PoolLimits } from "../pool/connection.js";
import { OriginPool } from "../pool/origin-pool.js";
import { Dialer, type Route } from "../sockets/dialer.js";
import type { HttpProxy } from "../sockets/tunnel.js";
import { checkSendable, defaultMaxHeaderSize } from "../wire-headers.js";
import { Http1Connection } from "./http1-connection.js";
import type { UndiciTransportOptions } from "./options.js";
import { type ProxyChoice, proxyChoice } from "./proxy-choice.js";

/** The pools of one transport: which one a call belongs to, and how it opens a connection. */
export class Router {
  readonly #options: UndiciTransportOptions;
  readonly #proxyFor: ProxyChoice | undefined;
  readonly #proxyHeaders: HttpHeaders;
  readonly #dialer: Dialer;
  readonly #pools = new Map<string, OriginPool>();

  constructor(options: UndiciTransportOptions) {
    this.#options = options;
    this.#proxyFor = proxyChoice(options, process.env);
    this.#proxyHeaders = HttpHeaders.from(options.proxyHeaders);
    this.#dialer = new Dialer(options);
  }

  send(delivery: Delivery): void {
    const { origin, headers } = delivery.request;
    checkSendable(delivery.request);
    const isSecure = origin.startsWith("https:");
    if (isSecure && "proxy-authorization" in headers && this.#proxyOf(new URL(origin))) {
      throw invalidRequest(
        "Proxy-Authorization would go through the tunnel to the server. Put user:password in the proxy's URL, or use proxyHeaders",
      );
    }
    // A Host header decides whose certificate is asked for, so it has connections of its own.
    const host = isSecure ? (headers.host as string | undefined) : undefined;
    const key = host ? `${origin} ${host}` : origin;
    (this.#pools.get(key) ?? this.#add(key, new URL(origin), host)).send(delivery);
  }

  async destroy(error: Error): Promise<void> {
    await Promise.all([...this.#pools.values()].map((pool) => pool.destroy(error)));
  }

  #add(key: string, origin: URL, host: string | undefined): OriginPool {
    const route = { origin, host, proxy: this.#proxyOf(origin) };
    const pool = new OriginPool({
      origin: origin.origin,
      limits: limitsOf(this.#options),
      offersHttp2: origin.protocol === "https:" && Boolean(this.#options.http2),
      open: (owner, offersHttp2, signal) => this.#open(route, owner, offersHttp2, signal),
      onUnused: () => {
        if (this.#pools.get(key) === pool) this.#pools.delete(key);
      },
    });
    this.#pools.set(key, pool);
    return pool;
  }

  async #open(
    route: Route,
    owner: ConnectionOwner,
    offersHttp2: boolean,
    signal: AbortSignal,
  ): Promise<Connection> {
    const Client = await loadClient();
    const socket = await this.#dialer.dial(route, offersHttp2, signal);
    if ("alpnProtocol" in socket && socket.alpnProtocol === "h2")
      return Http2Connection.open(socket, owner, signal);
    const forwarder = route.origin.protocol === "http:" ? route.proxy : undefined;
    const { headerNames } = this.#options;
    const edits = [forwarder && forProxy(forwarder.headers), headerNames && spelling(headerNames)];
    editHeads(
      socket,
      edits.filter((edit) => edit !== undefined),
    );
    return new Http1Connection(socket, owner, Client, forwarder !== undefined);
  }

  #proxyOf(origin: URL): HttpProxy | undefined {
    const url = this.#proxyFor?.(origin);
    if (!url) return undefined;
    const { username, password } = url;
    const credentials =
      username || password ? basicCredentials(`${username}:${password}`) : undefined;
    const headers = new HttpHeaders({ "proxy-authorization": credentials });
    return { url, headers: headers.withAll(this.#proxyHeaders) };
  }
}

function limitsOf({
  connections = Infinity,
  keepAlive = 4000,
  maxConnectionAge = Infinity,
  connectTimeout = 10_000,
  maxHeaderSize = defaultMaxHeaderSize(),
}: UndiciTransportOptions): PoolLimits {
  return {
    connections,
    keepAlive: keepAlive || 0,
    maxConnectionAge,
    connectTimeout,
    maxHeaderSize,
  };
}

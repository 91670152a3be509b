import type { Socket } from "node:net";
import type * as Undici from "undici";
import { startTimer } from "../../async/timer.js";
import type { UndiciTransportOptions } from "./options.js";
import { openTunnel, unreachable } from "./tunnel.js";

type Connector = Undici.buildConnector.connector;

/** Makes one hop, on a new socket or on `target.httpSocket`. */
type Hop = (
  connector: Connector,
  url: URL,
  target?: Partial<Undici.buildConnector.Options>,
) => Promise<Socket>;

/** Opens the sockets of one transport, and knows each until it closes. */
export class Dialer {
  readonly #errors: typeof Undici.errors;
  readonly #timeout: number;
  readonly #serverConnector: Connector;
  readonly #proxyConnector: Connector;
  readonly #servername: string | undefined;
  readonly #sockets = new Set<Socket>();
  /** What ends each connection that is still being opened. */
  readonly #underWay = new Set<() => void>();

  constructor(undici: typeof Undici, options: UndiciTransportOptions, timeout: number) {
    const { tls, socketPath, http2 = false } = options;
    // undici's timer ticks only twice a second, and would start afresh at each hop.
    const connector = (settings: object): Connector =>
      undici.buildConnector({ ...settings, timeout: 0 });
    this.#errors = undici.errors;
    this.#timeout = timeout;
    this.#servername = tls?.servername;
    this.#serverConnector = connector({ ...tls, socketPath, allowH2: http2 });
    // The name and the client's certificate are meant for the server alone.
    this.#proxyConnector = connector({ ca: tls?.ca });
  }

  /** `host` is the name to ask a certificate for, if not the origin's. */
  toServer(origin: string, host: string | undefined, proxy: URL | undefined): Promise<Socket> {
    const url = new URL(origin);
    const names = { host: host || url.host, servername: this.#servername };
    return this.#inTime(async (hop) => {
      const httpSocket = proxy && (await openTunnel(await this.#reach(proxy, hop), url, proxy));
      return hop(this.#serverConnector, url, { ...names, httpSocket });
    });
  }

  toProxy(proxy: URL): Promise<Socket> {
    return this.#inTime((hop) => this.#reach(proxy, hop));
  }

  get isDialling(): boolean {
    return this.#underWay.size > 0;
  }

  giveUp(): void {
    for (const expire of this.#underWay) expire();
  }

  destroy(error: Error): void {
    // Newest first, so that a TLS socket hears the reason before its tunnel closes under it.
    for (const socket of [...this.#sockets].reverse()) socket.destroy(error);
  }

  #reach(proxy: URL, hop: Hop): Promise<Socket> {
    return hop(this.#proxyConnector, proxy).catch((error) => {
      throw unreachable(proxy, error);
    });
  }

  /** Gives all the hops of one connection one `connectTimeout`. */
  async #inTime(dial: (hop: Hop) => Promise<Socket>): Promise<Socket> {
    let latest: Socket | undefined;
    const hop: Hop = (connector, { protocol, host, hostname, port }, target) =>
      new Promise((resolve, reject) => {
        const address = { protocol, host, hostname: hostname.replace(/^\[|\]$/g, ""), port };
        const socket = connector({ ...address, ...target }, (...[error]) =>
          error ? reject(error) : resolve(socket),
        ) as unknown as Socket;
        this.#sockets.add(socket.once("close", () => this.#sockets.delete(socket)));
        latest = socket;
      });
    const expire = (): unknown => latest?.destroy(new this.#errors.ConnectTimeoutError());
    const timer = startTimer(expire, this.#timeout);
    this.#underWay.add(expire);
    try {
      return await dial(hop);
    } catch (error) {
      latest?.destroy();
      throw error;
    } finally {
      clearTimeout(timer);
      this.#underWay.delete(expire);
    }
  }
}

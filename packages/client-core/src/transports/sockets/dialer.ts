import type { Socket } from "node:net";
import type { ConnectionOptions, SecureContext } from "node:tls";
import { boundedCache } from "@freshet/http-core/support";
import { unlessAborted } from "../../async/abort.js";
import { isThenable } from "../../async/thenable.js";
import { messageOf } from "../../errors/messages.js";
import { invalidRequest } from "../../errors/transport-errors.js";
import { addressesOf, raceAddresses } from "./race-addresses.js";
import type { SocketOptions } from "./socket-options.js";
import { type HttpProxy, openTunnel, unreachable } from "./tunnel.js";

/** Where the sockets of one pool lead. */
export interface Route {
  readonly origin: URL;
  /** A Host header, which decides whose certificate is asked for. */
  readonly host: string | undefined;
  readonly proxy: HttpProxy | undefined;
}

type IdentityCheck = NonNullable<ConnectionOptions["checkServerIdentity"]>;

const TCP_KEEP_ALIVE = 60_000;

/** Opens the sockets of one transport: TCP, then a proxy's tunnel, then TLS. */
export class Dialer {
  readonly #options: SocketOptions;
  #secureContext: SecureContext | undefined;
  /** The latest TLS session of each server, which shortens the next handshake. */
  readonly #sessions = boundedCache((): { latest?: Buffer } => ({}));

  constructor(options: SocketOptions) {
    this.#options = options;
  }

  /** A socket to the origin; or, for plain HTTP behind a proxy, to that proxy. */
  async dial(route: Route, offersHttp2: boolean, signal: AbortSignal): Promise<Socket> {
    const { origin, proxy } = route;
    const tls = origin.protocol === "https:" && this.#tlsFor(route, offersHttp2);
    const socket = await (proxy ? this.#reach(proxy, signal) : this.#connect(origin, signal));
    // Many proxies allow CONNECT only to port 443, so plain HTTP is not tunnelled.
    if (!tls) return socket;
    if (proxy) await closedOnFailure(socket, openTunnel(socket, origin, proxy), signal);
    return this.#secure(socket, origin, tls, signal);
  }

  async #reach({ url }: HttpProxy, signal: AbortSignal): Promise<Socket> {
    try {
      const socket = await this.#connect(url, signal);
      if (url.protocol === "http:") return socket;
      // The other TLS options, and above all the client's certificate, are for the server alone.
      const ca = this.#options.tls?.ca as ConnectionOptions["ca"];
      return await this.#secure(socket, url, { ca, servername: nameIn(url.host) }, signal);
    } catch (error) {
      throw unreachable(url, error as Error);
    }
  }

  async #connect(url: URL, signal: AbortSignal): Promise<Socket> {
    const { connect } = process.getBuiltinModule("node:net");
    const { socketPath, localAddress } = this.#options;
    const buffering = { highWaterMark: 64 * 1024 };
    if (socketPath)
      return raceAddresses([socketPath], (path) => connect({ ...buffering, path }), signal);
    const port = Number(url.port || (url.protocol === "https:" ? 443 : 80));
    const addresses = await unlessAborted(addressesOf(hostOf(url), this.#options), signal);
    const open = (host: string): Socket => connect({ ...buffering, host, port, localAddress });
    const socket = await raceAddresses(addresses, open, signal);
    return socket.setNoDelay(true).setKeepAlive(true, TCP_KEEP_ALIVE);
  }

  #tlsFor({ origin, host }: Route, offersHttp2: boolean): ConnectionOptions {
    // Node.js would take an `undefined` value as given, and for example skip the check of the name.
    const given = Object.entries(this.#options.tls ?? {}).filter(([, value]) => value != null);
    const tls: ConnectionOptions = Object.fromEntries(given);
    try {
      this.#secureContext ??=
        tls.secureContext ?? process.getBuiltinModule("node:tls").createSecureContext(tls);
    } catch (cause) {
      throw invalidRequest(`its tls options cannot be used: ${messageOf(cause)}`, { cause });
    }
    const allowed = (tls.ALPNProtocols ?? ["h2"]) as string[];
    return {
      ...tls,
      ...(tls.checkServerIdentity && { checkServerIdentity: guarded(tls.checkServerIdentity) }),
      secureContext: this.#secureContext,
      servername: tls.servername || nameIn(host || origin.host),
      // Some servers pick the first protocol that they know, so the order matters.
      ALPNProtocols: offersHttp2 && allowed.includes("h2") ? ["h2", "http/1.1"] : ["http/1.1"],
    };
  }

  #secure(socket: Socket, url: URL, tls: ConnectionOptions, signal: AbortSignal): Promise<Socket> {
    const sessions = this.#sessions(`${url.host} ${tls.servername} ${tls.ALPNProtocols}`);
    const handshake = new Promise<Socket>((resolve, reject) => {
      const secured: Socket = process
        .getBuiltinModule("node:tls")
        .connect({ session: sessions.latest, ...tls, socket, host: hostOf(url) })
        .once("secureConnect", () => resolve(secured))
        .on("session", (session) => {
          sessions.latest = session;
        })
        .on("error", (error) => {
          sessions.latest = undefined;
          reject(error);
        });
    });
    return closedOnFailure(socket, handshake, signal);
  }
}

async function closedOnFailure<Result>(
  socket: Socket,
  step: Promise<Result>,
  signal: AbortSignal,
): Promise<Result> {
  try {
    return await unlessAborted(step, signal);
  } catch (error) {
    socket.destroy();
    throw error;
  }
}

/** Node.js calls it from the handshake, where a throw would crash the process. */
function guarded(check: IdentityCheck): IdentityCheck {
  return (hostname, certificate) => {
    try {
      const verdict: unknown = check(hostname, certificate);
      if (!isThenable(verdict)) return verdict as Error | undefined;
      verdict.then(undefined, () => {});
      return invalidRequest("tls.checkServerIdentity must not be async");
    } catch (error) {
      return error instanceof Error ? error : new Error(String(error));
    }
  };
}

function hostOf({ hostname }: URL): string {
  return hostname.replace(/^\[|\]$/g, "");
}

/** The name in `host:port`. TLS does not allow an address there. */
function nameIn(authority: string): string | undefined {
  const name = authority.replace(/:\d*$/, "");
  return /^\[|^[\d.]+$/.test(name) ? undefined : name;
}

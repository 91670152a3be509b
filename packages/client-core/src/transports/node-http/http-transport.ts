import http from "node:http";
import https from "node:https";
import { type Check, checkAgainst, kindOf } from "@freshet/http-core/support";
import { BOOLEAN, having, isFunction } from "../../errors/option-checks.js";
import {
  invalidRequest,
  transportClosed,
  transportDestroyed,
} from "../../errors/transport-errors.js";
import { Delivery } from "../delivery/delivery.js";
import type { Transport, TransportRequest } from "../transport.js";
import { checkSendable, defaultMaxHeaderSize } from "../wire-headers.js";
import { NodeHttpCarrier } from "./node-http-carrier.js";

/** Options of {@link httpTransport}. */
export interface HttpTransportOptions {
  /**
   * An agent for every call, or a function that picks one by the call's URL. Destroying it is up to
   * you. The default, and what `undefined` picks, is one of the transport's own that keeps
   * connections alive.
   */
  readonly agent?: HttpAgent | ((url: URL) => HttpAgent | undefined) | undefined;
  /**
   * Accepts replies with bare line feeds, folded lines, control bytes, or a length beside chunks.
   * Behind a proxy or a cache, that lets one reply pass for two. The default is `false`.
   */
  readonly insecureHTTPParser?: boolean | undefined;
}

/** An `http.Agent` or `https.Agent`, such as a `SocksProxyAgent`. */
interface HttpAgent {
  /** Closes its sockets. */
  destroy(): void;
}

const isAgent = having("addRequest");

const CHECKS: Readonly<Record<keyof HttpTransportOptions, Check>> = {
  agent: [
    (value) => isFunction(value) || isAgent(value),
    "an http.Agent, or a function from the URL to one",
  ],
  insecureHTTPParser: BOOLEAN,
};

/** An agent's `timeout` closes idle sockets, as `keepAlive` does on the default transport. */
const DEFAULT_AGENT: http.AgentOptions = { keepAlive: true, timeout: 4000 };

/**
 * A transport over `node:http` and `node:https`, for agents such as SOCKS, and for old devices
 * whose replies the default transport refuses. Clients that are given it leave closing it to you.
 *
 * @example
 * const transport = httpTransport({ agent: new SocksProxyAgent("socks5h://127.0.0.1:1080") });
 * const client = RestClient.create({ baseUrl, transport });
 */
export function httpTransport(options: HttpTransportOptions = {}): Transport {
  checkAgainst(CHECKS, options, { kind: "httpTransport" });
  const { agent, insecureHTTPParser = false } = options;
  const own = { http: new http.Agent(DEFAULT_AGENT), https: new https.Agent(DEFAULT_AGENT) };
  const underWay = new Set<Delivery>();
  let isClosed = false;

  const route = (delivery: Delivery): void => {
    if (isClosed) throw transportClosed();
    checkSendable(delivery.request);
    const isSecure = delivery.request.origin.startsWith("https:");
    const settings = {
      agent: agentFor(delivery.request, agent) ?? (isSecure ? own.https : own.http),
      insecureHTTPParser,
      maxHeaderSize: defaultMaxHeaderSize(),
    };
    const onOver = (): unknown => underWay.delete(delivery);
    delivery.carrier = new NodeHttpCarrier(delivery, isSecure ? https : http, settings, onOver);
    underWay.add(delivery);
  };
  return {
    send: (request, receiver) => new Delivery(request, receiver, route).start(),
    async close() {
      isClosed = true;
      for (const delivery of underWay) delivery.fail(transportDestroyed());
      own.http.destroy();
      own.https.destroy();
    },
  };
}

function agentFor(
  { origin, path }: TransportRequest,
  option: HttpTransportOptions["agent"],
): http.Agent | undefined {
  let agent: unknown;
  try {
    agent = typeof option === "function" ? option(new URL(origin + path)) : option;
  } catch (cause) {
    throw invalidRequest(`its agent function failed: ${(cause as Error)?.message}`, { cause });
  }
  if (agent === undefined || isAgent(agent as never)) return agent as http.Agent | undefined;
  throw invalidRequest(`its agent function returned ${kindOf(agent)}, not an http.Agent`);
}

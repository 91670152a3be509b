import { HttpHeaders, type HttpHeadersInit } from "@freshet/http-core";
import { type Check, checkAgainst, kindOf } from "@freshet/http-core/support";
import { BOOLEAN, having, listOf } from "../../errors/option-checks.js";
import { checkTlsOptions, SOCKET_CHECKS } from "../sockets/socket-checks.js";
import type { SocketOptions } from "../sockets/socket-options.js";

/** Options of `undiciTransport`. */
export interface UndiciTransportOptions extends SocketOptions {
  /** The most connections to one origin; further calls queue. The default is no limit. */
  readonly connections?: number | undefined;
  /**
   * Milliseconds that an idle connection is kept where the server gives no hint, or `false` to
   * close each after one call. The default is 4,000.
   */
  readonly keepAlive?: number | false | undefined;
  /**
   * Milliseconds after which a connection takes no new call, so that a busy client notices a
   * change in DNS. Its calls finish first. The default is no limit.
   */
  readonly maxConnectionAge?: number | undefined;
  /** Milliseconds to open a connection, with its TLS handshake. The default is 10,000. */
  readonly connectTimeout?: number | undefined;
  /** The most bytes that a reply's headers may take. The default is 64 KiB. */
  readonly maxHeaderSize?: number | undefined;
  /**
   * Spellings for a server that insists on them, such as `["SOAPAction"]`. Other names go out in
   * lower case, as all do on HTTP/2.
   */
  readonly headerNames?: readonly string[] | undefined;
  /** Offers HTTP/2 to https origins. The default is `false`. */
  readonly http2?: boolean | undefined;
  /**
   * An http or https proxy for every call, or `false` for none. By default `HTTP_PROXY`,
   * `HTTPS_PROXY` and `NO_PROXY` decide, and loopback is never proxied.
   */
  readonly proxy?: string | URL | false | undefined;
  /** Headers for the proxy alone, such as a `Proxy-Authorization` of another scheme than Basic. */
  readonly proxyHeaders?: HttpHeadersInit | undefined;
  /** Your own undici 7 dispatcher, in place of all other options. Closing it is up to you. */
  readonly dispatcher?: UndiciDispatcher | undefined;
}

/** The part of undici's `Dispatcher` that the transport uses. */
export interface UndiciDispatcher {
  /** Starts a request. */
  dispatch(options: never, handler: never): unknown;
}

const isCount = (value: number): boolean => Number.isInteger(value) && value > 0;
const isAmount = (value: number): boolean => value === Infinity || isCount(value);
const AMOUNT: Check = [isAmount, "a whole number above 0, or Infinity"];

const CHECKS: Readonly<Record<keyof UndiciTransportOptions, Check>> = {
  connections: AMOUNT,
  keepAlive: [
    (value: number | false) => value === false || isAmount(value),
    "a whole number above 0, Infinity or false",
  ],
  maxConnectionAge: AMOUNT,
  connectTimeout: AMOUNT,
  maxHeaderSize: [
    (value: number) => isCount(value) && value < 2 ** 24,
    "a whole number of bytes, below 16 MiB",
  ],
  headerNames: [
    listOf((name) => typeof name === "string" && /^[\w!#$%&'*+.^`|~-]+$/.test(name)),
    'a list of header names, such as ["SOAPAction"]',
  ],
  http2: BOOLEAN,
  proxy: [
    (value) => value === false || /^(?:String|URL)$/.test(kindOf(value)),
    "a URL, such as http://proxy:3128, or false",
  ],
  proxyHeaders: [
    (headers: HttpHeadersInit) => [...HttpHeaders.from(headers)].every(isForProxy),
    "headers with Latin-1 values, and none that frames a message",
  ],
  dispatcher: [having("dispatch"), "an undici Dispatcher"],
  ...SOCKET_CHECKS,
};

export function checkOptions(options: UndiciTransportOptions): void {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  checkAgainst(CHECKS, Object.fromEntries(given), { kind: "transport" });
  if (options.dispatcher && given.length > 1)
    throw new TypeError("The transport option dispatcher takes no other option with it.");
  if (options.socketPath && options.proxy)
    throw new TypeError("The transport options socketPath and proxy cannot both be used.");
  checkTlsOptions(options.tls ?? {});
}

function isForProxy([name, value]: [string, string]): boolean {
  const isFraming = /^(?:content-length|transfer-encoding|connection|upgrade|expect)$/.test(name);
  return !isFraming && /^[\t\x20-\x7e\x80-\xff]*$/.test(value);
}

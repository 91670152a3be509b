/** PEM text, as a string or as the bytes of a file. */
type Pem = string | Uint8Array;

/** Options of `undiciTransport`. */
export interface UndiciTransportOptions {
  /** The most connections to one origin; further calls queue. The default is no limit. */
  readonly connections?: number | undefined;
  /**
   * Milliseconds that an idle connection is kept where the server gives no hint, or `false` to
   * close each after one call. The default is 4,000.
   */
  readonly keepAlive?: number | false | undefined;
  /** Milliseconds to open a connection, with its TLS handshake. The default is 10,000. */
  readonly connectTimeout?: number | undefined;
  /** Certificates for https origins. */
  readonly tls?: TlsOptions | undefined;
  /** Offers HTTP/2 to https origins. The default is `false`. */
  readonly http2?: boolean | undefined;
  /** A Unix socket or named pipe to connect to, whatever the URL's host. */
  readonly socketPath?: string | undefined;
  /**
   * An http or https proxy for every call, or `false` for none. By default `HTTP_PROXY`,
   * `HTTPS_PROXY` and `NO_PROXY` decide, and loopback is never proxied.
   */
  readonly proxy?: string | URL | false | undefined;
  /** Your own undici 7 dispatcher, in place of all other options. Closing it is up to you. */
  readonly dispatcher?: UndiciDispatcher | undefined;
}

/** The part of undici's `Dispatcher` that the transport uses. */
export interface UndiciDispatcher {
  /** Starts a request. */
  dispatch(options: never, handler: never): unknown;
}

/** How https connections are secured. The names are those of `tls.connect`. */
export interface TlsOptions {
  /** The authorities to trust, in place of the built-in ones. */
  readonly ca?: Pem | readonly Pem[] | undefined;
  /** The client's certificate chain. */
  readonly cert?: Pem | undefined;
  /** The client's private key. */
  readonly key?: Pem | undefined;
  /** The client's certificate and key as PKCS #12. */
  readonly pfx?: Uint8Array | undefined;
  /** The passphrase of `key` or `pfx`. */
  readonly passphrase?: string | undefined;
  /** The name to ask for and to verify, in place of the URL's host. */
  readonly servername?: string | undefined;
  /** The oldest version of TLS to accept. */
  readonly minVersion?: "TLSv1.2" | "TLSv1.3" | undefined;
  /** `false` accepts any certificate, and so any impostor. */
  readonly rejectUnauthorized?: boolean | undefined;
}

const NAMES = [
  "connections",
  "keepAlive",
  "connectTimeout",
  "tls",
  "http2",
  "socketPath",
  "proxy",
  "dispatcher",
];

export function checkOptions(options: UndiciTransportOptions): void {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!NAMES.includes(name)) {
      throw new TypeError(
        `Unknown transport option "${name}". The options are ${NAMES.join(", ")}.`,
      );
    }
    const isAmount =
      name === "connections" ||
      name === "connectTimeout" ||
      (name === "keepAlive" && value !== false);
    if (isAmount && !(value === Infinity || (Number.isInteger(value) && value > 0))) {
      throw new TypeError(
        `Invalid transport option ${name}: ${value}. Give a whole number above 0, or Infinity.`,
      );
    }
  }
  if (
    options.dispatcher &&
    (given.length > 1 || typeof options.dispatcher.dispatch !== "function")
  ) {
    throw new TypeError(
      "The transport option dispatcher takes an undici Dispatcher, and no other option with it.",
    );
  }
  const { ca, cert, key } = options.tls ?? {};
  if (
    [ca, cert, key].flat().some((pem) => typeof pem === "string" && !pem.includes("-----BEGIN"))
  ) {
    throw new TypeError(
      "The tls options ca, cert and key take a file's PEM content, not its path.",
    );
  }
}

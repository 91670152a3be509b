/** PEM text, as a string or as the bytes of a file. */
type Pem = string | Uint8Array;

interface OwnPassphrase {
  /** Used in place of the option `passphrase`. */
  readonly passphrase?: string | undefined;
}

type TlsVersion = "TLSv1" | "TLSv1.1" | "TLSv1.2" | "TLSv1.3";

/** Node's `Buffer`, named so that a program without Node's types still compiles. */
type NodeBuffer = typeof globalThis extends { Buffer: { alloc(size: number): infer Allocated } }
  ? Allocated
  : Uint8Array;

/** Finds a host's addresses, as `dns.lookup` does. It may give one address, or a list. */
type Lookup = (
  hostname: string,
  options: { family?: number; hints?: number; all?: boolean },
  callback: (
    error: Error | null,
    address: string | { address: string; family: number }[],
    family?: number,
  ) => void,
) => void;

/** How sockets are opened. */
export interface SocketOptions {
  /** Certificates and ciphers for https origins. */
  readonly tls?: TlsOptions | undefined;
  /** A Unix socket or named pipe to connect to, whatever the URL's host. */
  readonly socketPath?: string | undefined;
  /** Finds a host's addresses, in place of `dns.lookup`. Behind a proxy, it finds the proxy's. */
  readonly lookup?: Lookup | undefined;
  /** Uses only IPv4 or only IPv6 addresses. The default is 0, for both. */
  readonly family?: number | undefined;
  /** The address of this machine to connect from. */
  readonly localAddress?: string | undefined;
}

/** How https connections are secured. The names are those of `tls.connect`. */
export interface TlsOptions {
  /** The authorities to trust, in place of the built-in ones. */
  readonly ca?: Pem | readonly Pem[] | undefined;
  /** Lists of revoked certificates. */
  readonly crl?: Pem | readonly Pem[] | undefined;
  /** The client's certificate chain, or one for each key. */
  readonly cert?: Pem | readonly Pem[] | undefined;
  /** The client's private key, or several. */
  readonly key?: Pem | readonly (Pem | ({ readonly pem: Pem } & OwnPassphrase))[] | undefined;
  /** The client's certificate and key as the bytes of a PKCS #12 file. */
  readonly pfx?: Pem | readonly (Pem | ({ readonly buf: Pem } & OwnPassphrase))[] | undefined;
  /** The passphrase of `key` or `pfx`. */
  readonly passphrase?: string | undefined;
  /** The name to ask for and to verify, in place of the URL's host. */
  readonly servername?: string | undefined;
  /** The oldest version of TLS to accept. */
  readonly minVersion?: TlsVersion | undefined;
  /** The newest version of TLS to offer. */
  readonly maxVersion?: TlsVersion | undefined;
  /** The cipher suites to offer, in OpenSSL's notation. */
  readonly ciphers?: string | undefined;
  /** OpenSSL's `SSL_OP_*` flags, from `crypto.constants`. */
  readonly secureOptions?: number | undefined;
  /** `false` accepts any certificate, and so any impostor. */
  readonly rejectUnauthorized?: boolean | undefined;
  /**
   * Judges a certificate that a trusted authority has signed, in place of the check of its name.
   * It returns an error to refuse it.
   */
  readonly checkServerIdentity?:
    | { check(hostname: string, certificate: ServerCertificate): Error | undefined }["check"]
    | undefined;
}

/** The certificate that a server presents: Node's `PeerCertificate`. */
interface ServerCertificate {
  readonly ca: boolean;
  readonly raw: NodeBuffer;
  readonly pubkey?: NodeBuffer;
  readonly subject: CertificateName;
  readonly issuer: CertificateName;
  readonly subjectaltname?: string;
  readonly valid_from: string;
  readonly valid_to: string;
  readonly serialNumber: string;
  readonly fingerprint: string;
  readonly fingerprint256: string;
  readonly fingerprint512: string;
}

type CertificateName = Readonly<Record<"C" | "ST" | "L" | "O" | "OU" | "CN", string>>;

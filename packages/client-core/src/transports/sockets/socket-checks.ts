import { type Check, checkAgainst } from "@freshet/http-core/support";
import { BOOLEAN, FUNCTION, listOf } from "../../errors/option-checks.js";
import type { SocketOptions, TlsOptions } from "./socket-options.js";

const TEXT: Check = [(value) => typeof value === "string", "a string"];
const PEM: Check = [
  (value) =>
    [value].flat().every((pem: unknown) => typeof pem !== "string" || /-----BEGIN/.test(pem)),
  "a file's PEM content, not its path",
];
const VERSION: Check = [(value) => /^TLSv1(?:\.[123])?$/.test(value), '"TLSv1.2" or "TLSv1.3"'];

export const SOCKET_CHECKS: Readonly<Record<keyof SocketOptions, Check>> = {
  tls: [(value) => typeof value === "object" && !Array.isArray(value), "a record"],
  socketPath: [(value) => typeof value === "string" && value !== "", "a path"],
  lookup: FUNCTION,
  family: [(value) => [0, 4, 6].includes(value), "4, 6, or 0 for both"],
  localAddress: [(value) => process.getBuiltinModule("node:net").isIP(value) > 0, "an IP address"],
};

const TLS_CHECKS: Readonly<Record<keyof TlsOptions | "ALPNProtocols", Check>> = {
  ca: PEM,
  crl: PEM,
  cert: PEM,
  key: PEM,
  pfx: [(value) => typeof value === "object", "a file's bytes, not its path"],
  passphrase: TEXT,
  servername: TEXT,
  minVersion: VERSION,
  maxVersion: VERSION,
  ciphers: TEXT,
  secureOptions: [Number.isInteger, "SSL_OP_ flags from crypto.constants"],
  rejectUnauthorized: BOOLEAN,
  checkServerIdentity: FUNCTION,
  ALPNProtocols: [
    (value: string[]) =>
      listOf((name) => name === "h2" || name === "http/1.1")(value) && value.includes("http/1.1"),
    '["http/1.1"] or nothing, as the option http2 decides whether "h2" is offered',
  ],
};

/** The other options of `tls.connect`, which Node.js checks. */
const PASSED_ON =
  /^(?:allowPartialTrustChain|clientCertEngine|dhparam|ecdhCurve|enableTrace|honorCipherOrder|minDHSize|privateKey(?:Engine|Identifier)|pskCallback|requestCert|requestOCSP|secureContext|secureProtocol|session|sessionIdContext|sessionTimeout|sigalgs|ticketKeys)$/;

export function checkTlsOptions(tls: TlsOptions): void {
  const own = Object.entries(tls).filter(([name, value]) => value != null && !PASSED_ON.test(name));
  checkAgainst(TLS_CHECKS, Object.fromEntries(own), { kind: "tls" });
  if (tls.minVersion && tls.maxVersion && tls.minVersion > tls.maxVersion)
    throw new TypeError("Invalid minVersion: it is above maxVersion.");
}

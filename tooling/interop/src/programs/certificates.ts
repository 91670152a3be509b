import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findProgram } from "./program.js";

export interface Identity {
  readonly cert: string;
  readonly key: string;
}

export interface Certificates {
  /** A private authority, which signed all but `selfSigned`. */
  readonly ca: string;
  /** For 127.0.0.1 and pets.test. */
  readonly server: Identity;
  /** For 127.0.0.1 alone. */
  readonly selfSigned: Identity;
  /** For elsewhere.test alone. */
  readonly misnamed: Identity;
  readonly client: Identity;
  /** `client` as PKCS #12, under {@link PASSPHRASE}. */
  readonly clientPfx: Uint8Array;
}

export const PASSPHRASE = "open sesame";

/** Made afresh for each run, so that no key is committed and nothing expires. */
export function createCertificates(): Certificates {
  const program = findProgram("openssl", "openssl");
  const folder = mkdtempSync(join(tmpdir(), "freshet-certificates-"));
  const read = (name: string): Buffer => readFileSync(join(folder, name));
  const openssl = (words: string, ...rest: string[]): unknown =>
    execFileSync(program, [...words.split(" "), ...rest], { cwd: folder, stdio: "pipe" });
  const issue = (name: string, options = ""): Identity => {
    const key = "-newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes";
    const files = `-keyout ${name}.key -out ${name}.pem`;
    openssl(`req -x509 ${key} -days 2 -subj /CN=${name} ${files} ${options}`.trim());
    return { cert: String(read(`${name}.pem`)), key: String(read(`${name}.key`)) };
  };
  const signed = "-CA ca.pem -CAkey ca.key -addext basicConstraints=CA:FALSE";
  try {
    const ca = issue("ca").cert;
    const client = issue("client", signed);
    openssl(
      "pkcs12 -export -in client.pem -inkey client.key -out pfx -passout",
      `pass:${PASSPHRASE}`,
    );
    return {
      ca,
      client,
      clientPfx: read("pfx"),
      server: issue("server", `${signed} -addext subjectAltName=IP:127.0.0.1,DNS:pets.test`),
      misnamed: issue("misnamed", `${signed} -addext subjectAltName=DNS:elsewhere.test`),
      selfSigned: issue("self-signed", "-addext subjectAltName=IP:127.0.0.1"),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Identity } from "./certificates.js";
import { freePorts, type Program, startProgram } from "./program.js";

/** Starts h2o with TLS and HTTP/2, as a proxy in front of an HTTP/1.1 server. */
export async function startH2o(
  { cert, key }: Identity,
  backend: string,
): Promise<Program & { readonly url: string }> {
  const { port } = await freePorts("port");
  const { stop } = await startProgram({
    command: "h2o",
    packages: "h2o",
    port,
    prepare(folder) {
      const ssl = {
        "certificate-file": "cert.pem",
        "key-file": "key.pem",
        "ocsp-update-interval": 0,
      };
      const configuration = {
        listen: { host: "127.0.0.1", port, ssl },
        "num-threads": 1,
        hosts: { default: { paths: { "/": { "proxy.reverse.url": `${backend}/` } } } },
      };
      // JSON is YAML too.
      const files = { "cert.pem": cert, "key.pem": key, "h2o.conf": JSON.stringify(configuration) };
      for (const [name, content] of Object.entries(files))
        writeFileSync(join(folder, name), content);
      return ["-c", "h2o.conf"];
    },
  });
  return { url: `https://127.0.0.1:${port}`, stop };
}

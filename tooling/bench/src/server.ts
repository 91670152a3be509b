import { gzipSync } from "node:zlib";
import { startNginx } from "@freshet/interop/nginx";
import { testIdentity } from "@freshet/test-server";
import { FIXED_ID, LARGE_LENGTH, type Pet, pet, STREAM_LENGTH } from "./payloads.js";

function pets(length: number): Pet[] {
  return Array.from({ length }, (_, id) => pet(id));
}

/** Where the server listens. */
export interface Origins {
  readonly origin: string;
  /** It speaks HTTP/2, with a certificate that is its own `ca`. */
  readonly secureOrigin: string;
  readonly ca: string;
}

/** nginx on a free loopback port. A pet's reply repeats the id that was asked for. */
export async function startServer(): Promise<{ origins: Origins; stop(): Promise<void> }> {
  const { cert, key } = await testIdentity();
  const lines = pets(STREAM_LENGTH).map((item) => JSON.stringify(item));
  const anyPet = JSON.stringify(pet(FIXED_ID)).replace(String(FIXED_ID), "$1");
  const { ports, stop } = await startNginx({
    ports: ["plain", "secure"],
    files: {
      "cert.pem": cert,
      "key.pem": key,
      "site/gzip.json.gz": gzipSync(JSON.stringify({ ...pet(FIXED_ID), friends: pets(10) })),
      "site/large.json": JSON.stringify({ ...pet(FIXED_ID), friends: pets(LARGE_LENGTH) }),
      "site/stream.ndjson": `${lines.join("\n")}\n`,
      "site/stream.events": lines.map((line, id) => `id: ${id}\ndata: ${line}\n\n`).join(""),
      "site/stream.json": `[${lines.join(",")}]`,
    },
    http: ({ ports }) => `
      keepalive_requests 100000000;
      open_file_cache max=16;
      default_type application/json;
      types { application/x-ndjson ndjson; text/event-stream events; }
      server {
        listen 127.0.0.1:${ports.plain} backlog=4096;
        listen 127.0.0.1:${ports.secure} ssl http2;
        ssl_certificate cert.pem;
        ssl_certificate_key key.pem;
        root site;
        location ~ ^/pets/(\\d+)$ { return 200 '${anyPet}'; }
        location /missing/ { return 404 '{"error":"No such pet"}'; }
        location /gzip/ { rewrite ^ /gzip.json break; gzip_static always; }
        location /large/ { rewrite ^ /large.json break; }
      }`,
  });
  const origin = `http://127.0.0.1:${ports.plain}`;
  return { origins: { origin, secureOrigin: `https://127.0.0.1:${ports.secure}`, ca: cert }, stop };
}

import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { freePorts, type Program, startProgram } from "./program.js";

/** Where one nginx runs. */
export interface NginxPlace<Port extends string> {
  /** A free loopback port for each name that was asked for. */
  readonly ports: Readonly<Record<Port, number>>;
  /** Its scratch folder. Relative paths in the configuration start here. */
  readonly folder: string;
}

/** Options of {@link startNginx}. */
export interface NginxOptions<Port extends string> {
  /** Names for the ports that it needs. It is ready once the first accepts a connection. */
  readonly ports: readonly [Port, ...Port[]];
  /** The inside of the `http` block. The access log is off unless a `server` turns it on. */
  http(place: NginxPlace<Port>): string;
  /** Files to put in its folder, by relative path. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  /** The number of worker processes. The default is 1. */
  readonly workers?: number;
}

/** A running nginx. */
export interface Nginx<Port extends string = string> extends NginxPlace<Port>, Program {}

/**
 * Starts nginx in a scratch folder. It ends with `stop()`, or else with this process.
 *
 * @example
 * const nginx = await startNginx({
 *   ports: ["plain"],
 *   http: ({ ports }) => `server { listen 127.0.0.1:${ports.plain}; return 200 "ok"; }`,
 * });
 */
export async function startNginx<const Port extends string>(
  options: NginxOptions<Port>,
): Promise<Nginx<Port>> {
  const ports = await freePorts(...options.ports);
  let folder = "";
  const { stop } = await startProgram({
    command: "nginx",
    packages: "nginx-light",
    port: ports[options.ports[0]],
    prepare(scratch) {
      folder = scratch;
      const main = configuration(options.http({ ports, folder }), options.workers ?? 1);
      for (const [name, content] of Object.entries({ ...options.files, "nginx.conf": main })) {
        mkdirSync(dirname(join(folder, name)), { recursive: true });
        writeFileSync(join(folder, name), content);
      }
      return ["-p", folder, "-c", "nginx.conf", "-e", "stderr"];
    },
  });
  return { ports, folder, stop };
}

function configuration(http: string, workers: number): string {
  // The built-in paths for these belong to the system's own nginx.
  const temporaryPaths = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map(
    (kind) => `${kind}_temp_path ${kind}-temp;`,
  );
  return `
    daemon off;
    pid nginx.pid;
    worker_processes ${workers};
    events { worker_connections 16384; }
    http {
      access_log off;
      ${temporaryPaths.join("\n")}
      ${http}
    }
  `;
}

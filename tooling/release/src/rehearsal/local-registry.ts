import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { userEnvironment } from "@freshet/workspace/run";
import { writeFiles } from "@freshet/workspace/scratch";
import { runServer } from "verdaccio";

const HOST = "127.0.0.1";

/** Settings and credentials that could lead a package manager to another registry. */
const LEADS_ELSEWHERE = /^p?npm_|^corepack_npm_|_proxy$|token|^actions_id_/i;

export interface LocalRegistry {
  readonly url: string;
  /** An environment in which npm and pnpm have no credentials, and can reach only this registry. */
  readonly confined: NodeJS.ProcessEnv;
  /** What they tried to reach besides. */
  readonly refused: readonly string[];
  close(): void;
}

/** Starts Verdaccio on loopback, with no uplink. */
export async function startLocalRegistry(folder: string): Promise<LocalRegistry> {
  writeFiles(folder, {
    "verdaccio.yaml": JSON.stringify({
      storage: "./storage",
      uplinks: {},
      packages: { "@freshet/*": { access: "$all", publish: "$all" } },
      web: { enable: false },
      log: { type: "stdout", level: "fatal" },
    }),
  });
  const registry: Server = await runServer(join(folder, "verdaccio.yaml"));
  const url = await listen(registry);

  // Every other host is behind this proxy, which forwards nothing.
  const refused: string[] = [];
  const proxy = createServer((request, response) => {
    refused.push(new URL(request.url ?? "").host);
    response.writeHead(403).end();
  }).on("connect", (request, socket) => {
    refused.push(request.url ?? "");
    socket.on("error", () => socket.destroy()).end("HTTP/1.1 403 Forbidden\r\n\r\n");
  });
  const proxyUrl = await listen(proxy);

  // npm will not publish without a token, though this registry asks for none.
  writeFiles(folder, { npmrc: `${url.replace("http:", "")}:_authToken=none\n`, "no-npmrc": "" });
  const confined = {
    ...Object.fromEntries(
      Object.entries(userEnvironment).filter(([name]) => !LEADS_ELSEWHERE.test(name)),
    ),
    XDG_CONFIG_HOME: folder,
    npm_config_userconfig: join(folder, "npmrc"),
    npm_config_globalconfig: join(folder, "no-npmrc"),
    npm_config_cache: join(folder, "npm-cache"),
    npm_config_registry: url,
    npm_config_proxy: proxyUrl,
    npm_config_https_proxy: proxyUrl,
    npm_config_noproxy: HOST,
    npm_config_fetch_retries: "0",
    npm_config_update_notifier: "false",
    TURBO_TELEMETRY_DISABLED: "1",
    TURBO_NO_UPDATE_NOTIFIER: "1",
  };

  const close = (): void => {
    for (const server of [registry, proxy]) server.close().closeAllConnections();
  };
  return { url, confined, refused, close };
}

async function listen(server: Server): Promise<string> {
  await once(server.listen(0, HOST), "listening");
  return `http://${HOST}:${(server.address() as AddressInfo).port}/`;
}

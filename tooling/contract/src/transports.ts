import { Agent } from "node:https";
import { fetchTransport } from "@freshet/client-core/fetch";
import { httpTransport } from "@freshet/client-core/node-http";
import { type UndiciTransportOptions, undiciTransport } from "@freshet/client-core/undici";
import { type ClientOptions, RestClient, type Transport } from "@freshet/client-fluent";
import {
  type Script,
  type ServerOptions,
  type TestServer,
  testIdentity,
} from "@freshet/test-server";
import { serve, serveWith } from "@freshet/test-server/vitest";
import { describe, onTestFinished } from "vitest";

/** Starts a server with these scripts, and a client for it. Both last for the running test. */
export type Setup = (
  scripts: Script | [Script, ...Script[]],
  options?: ClientOptions,
) => Promise<{ client: RestClient; server: TestServer }>;

function setupWith(
  createTransport: (ca: string) => Transport,
  serverOptions: ServerOptions = {},
): Setup {
  return async (scripts, options) => {
    const server = await serveWith(serverOptions, ...([scripts].flat() as [Script]));
    const transport = createTransport((await testIdentity()).cert);
    onTestFinished(() => transport.close());
    const client = RestClient.create({ baseUrl: server.url, transport, ...options });
    // Loading a transport takes time, which must not count against a test's short limits.
    await RestClient.create({ baseUrl: (await serve((response) => response.end())).url, transport })
      .get()
      .retrieve()
      .body();
    return { client, server };
  };
}

export function onUndici(options?: UndiciTransportOptions, server?: ServerOptions): Setup {
  return setupWith((ca) => undiciTransport({ tls: { ca }, ...options }), server);
}

export function onHttp2(options?: UndiciTransportOptions, server?: ServerOptions): Setup {
  return onUndici({ http2: true, ...options }, { protocol: "h2", ...server });
}

const trusting = (ca: string): Transport => {
  const agent = new Agent({ ca, keepAlive: true });
  onTestFinished(() => agent.destroy());
  return httpTransport({ agent: ({ protocol }) => (protocol === "https:" ? agent : undefined) });
};

const SETUPS = {
  undici: onUndici(),
  "undici over TLS": onUndici({}, { protocol: "https" }),
  "HTTP/2": onHttp2(),
  "node:http": setupWith(() => httpTransport()),
  "node:https": setupWith(trusting, { protocol: "https" }),
  fetch: setupWith(() => fetchTransport()),
};

type Name = keyof typeof SETUPS;

/** Runs a suite on each transport and protocol. What it leaves out is a difference in the manual. */
export function onEachTransport(
  title: string,
  suite: (setup: Setup, transport: Name) => void,
  { except = [] }: { readonly except?: readonly Name[] } = {},
): void {
  for (const [name, setup] of Object.entries(SETUPS) as [Name, Setup][])
    if (!except.includes(name)) describe(`${title} (${name})`, () => suite(setup, name));
}

/** Runs a suite on the default transport's pool, once for each protocol. */
export function onEachProtocol(
  title: string,
  suite: (on: (options?: UndiciTransportOptions) => Setup, isHttp2: boolean) => void,
): void {
  describe(`${title} (HTTP/1.1)`, () => suite((options) => onUndici(options), false));
  // With one stream, a connection is as easily busy as on HTTP/1.1.
  describe(`${title} (HTTP/2)`, () =>
    suite((options) => onHttp2(options, { maxConcurrentStreams: 1 }), true));
}

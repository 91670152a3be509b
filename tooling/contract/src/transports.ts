import { fetchTransport } from "@freshet/client-core/fetch";
import { type UndiciTransportOptions, undiciTransport } from "@freshet/client-core/undici";
import { type ClientOptions, RestClient, type Transport } from "@freshet/client-fluent";
import type { Script, TestServer } from "@freshet/test-server";
import { serve } from "@freshet/test-server/vitest";
import { describe, onTestFinished } from "vitest";

/** Starts a server with these scripts, and a client for it. Both last for the running test. */
export type Setup = (
  scripts: Script | [Script, ...Script[]],
  options?: ClientOptions,
) => Promise<{ client: RestClient; server: TestServer }>;

function setupWith(createTransport: () => Transport): Setup {
  return async (scripts, options) => {
    const server = await serve(...([scripts].flat() as [Script]));
    const transport = createTransport();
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

export function onUndici(options?: UndiciTransportOptions): Setup {
  return setupWith(() => undiciTransport(options));
}

/** Runs a suite once on each transport. */
export function onEachTransport(
  title: string,
  suite: (setup: Setup, transport: "undici" | "fetch") => void,
): void {
  describe(`${title} (undici)`, () => suite(onUndici(), "undici"));
  describe(`${title} (fetch)`, () => suite(setupWith(fetchTransport), "fetch"));
}

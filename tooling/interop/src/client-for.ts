import { type UndiciTransportOptions, undiciTransport } from "@freshet/client-core/undici";
import { RestClient } from "@freshet/client-fluent";
import { onTestFinished } from "vitest";

/** A client on a pool of its own, which closes when the running test ends. */
export function clientFor(baseUrl: string, options: UndiciTransportOptions = {}): RestClient {
  const transport = undiciTransport(options);
  onTestFinished(() => transport.close());
  return RestClient.create({ baseUrl, transport, timeout: 15_000 });
}

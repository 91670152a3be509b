import type { Client } from "undici";
import { messageOf } from "../errors/messages.js";
import { invalidRequest } from "../errors/transport-errors.js";

export type ClientClass = typeof Client;

const BUNDLER_ADVICE = `An ESM bundle for Node.js needs a require. Give esbuild --banner:js='import { createRequire } from "node:module"; const require = createRequire(import.meta.url);'`;

let loading: Promise<ClientClass> | undefined;

/**
 * undici's `Client`, loaded by the first call. The package's root takes far longer to load, and
 * installs a global dispatcher that breaks the built-in `fetch` of Node.js 20 and 22.
 */
export function loadClient(): Promise<ClientClass> {
  loading ??= load();
  return loading;
}

async function load(): Promise<ClientClass> {
  try {
    // @ts-expect-error undici does not promise this path, and so has no types for it.
    const { default: client } = await import("undici/lib/dispatcher/client.js");
    if (typeof client?.prototype?.dispatch === "function") return client;
  } catch (cause) {
    // In such a bundle the package's root would fail too. After any other failure, the root is tried.
    if (/^Dynamic require of/.test(messageOf(cause)))
      throw invalidRequest("this bundle cannot load undici", { cause, advice: BUNDLER_ADVICE });
  }
  // Reading `Response` makes Node.js install its global dispatcher, so that undici does not.
  Reflect.get(globalThis, "Response");
  return (await import("undici")).Client;
}

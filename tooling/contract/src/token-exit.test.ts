import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { replyJson, type Script, stall, startServerWith } from "@freshet/test-server";
import { describe, it } from "vitest";

const token = replyJson({ access_token: "one", expires_in: 100 });
const late: Script = (response, request) => setTimeout(() => token(response, request), 200);

const TRANSPORTS = {
  undici: "undiciTransport({ tls: { rejectUnauthorized: false } })",
  "HTTP/2": "undiciTransport({ http2: true, tls: { rejectUnauthorized: false } })",
  "node:http": "httpTransport()",
};

// Each script would outlast its limit if the token request kept it alive.
describe.concurrent.each(Object.entries(TRANSPORTS))("a token request on %s", (name, transport) => {
  it.for<[string, [Script, ...Script[]], string, string]>([
    ["keeps the process alive while a call waits", [late], "await call();", "ok"],
    ["lets it exit once its call has given up", [stall], "call(); await api.close();", "failed"],
    [
      "is let finish by its closing client while a call waits",
      [late],
      "call(); await sent(); await client.close();",
      "ok",
    ],
    [
      "does not hold up its closing client otherwise",
      [stall],
      "call(); await sent(); await Promise.all([client.close(), api.close()]);",
      "failed",
    ],
    [
      "lets it exit during a renewal",
      [token, stall],
      "await call(); const now = Date.now(); Date.now = () => now + 90_000; await call();",
      "okok",
    ],
  ])("%s", async ([, scripts, steps, output], { expect, onTestFinished }) => {
    const issuer = await startServerWith(
      { protocol: name === "HTTP/2" ? "h2" : "http" },
      ...scripts,
    );
    onTestFinished(() => issuer.close());
    const script = `
      import { ClientResponse } from "@freshet/client-core";
      import { createEngine, EngineClient } from "@freshet/client-core/engine";
      import { httpTransport } from "@freshet/client-core/node-http";
      import { undiciTransport } from "@freshet/client-core/undici";
      import { clientCredentials } from "@freshet/interceptors";
      const client = new EngineClient(createEngine({ transport: ${transport}, timeout: 60_000 }));
      const auth = clientCredentials({ tokenUrl: process.argv[1], clientId: "a", clientSecret: "b", client });
      const answer = async () => ClientResponse.of({ body: "ok" });
      const api = createEngine({ baseUrl: "http://a.test", timeout: 500, interceptors: [auth, answer] });
      const call = async () => process.stdout.write(await api.body({ method: "GET" }).catch(() => "failed"));
      const sent = () => new Promise((resolve) => setTimeout(resolve, 20));
      ${steps}`;
    const args = ["--input-type=module", "--eval", script, issuer.url];
    const cwd = join(import.meta.dirname, "../../../packages/interceptors");
    const { stdout } = await promisify(execFile)(process.execPath, args, { cwd, timeout: 20_000 });
    expect(stdout).toBe(output);
  });
});

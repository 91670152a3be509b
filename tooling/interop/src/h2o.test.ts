import { early, reply, type Script, stall, trickle } from "@freshet/test-server";
import { rejection, serve } from "@freshet/test-server/vitest";
import { expect, onTestFinished, test } from "vitest";
import { clientFor } from "./client-for.js";
import { createCertificates } from "./programs/certificates.js";
import { startH2o } from "./programs/h2o.js";

const { ca, server: identity } = createCertificates();

async function through(...scripts: [Script, ...Script[]]) {
  const backend = await serve(...scripts);
  const h2o = await startH2o(identity, backend.url);
  onTestFinished(() => h2o.stop());
  return { backend, client: clientFor(h2o.url, { http2: true, tls: { ca } }) };
}

/** Without a Content-Length. */
const echo: Script = (response, { body }) => response.writeHead(200).end(body);

test("600 POSTs, 20 at a time, each get their own whole reply, which has no length", async () => {
  const { client, backend } = await through(echo);
  const lane = async (_: unknown, lane: number) => {
    for (let count = 0; count < 30; count++) {
      const sent = `${lane}.${count} `.padEnd(30_000, "x");
      const { body, headers } = await client.post().body(sent).retrieve().toEntity(String);
      expect([body === sent, headers.contentLength]).toEqual([true, undefined]);
    }
  };
  await Promise.all(Array.from({ length: 20 }, lane));
  expect([backend.requests.length, backend.requests[0]!.headers.via]).toEqual([
    600,
    expect.stringMatching(/^2 /),
  ]);
});

test.each<[string, Script]>([
  ["times out", stall],
  ["stalls in its body", trickle(["a"], { ending: "stall" })],
  ["is refused", early(reply(413))],
])("a call that %s leaves the next one working", async (_, script) => {
  const { client } = await through(script, echo);
  const error = await rejection(client.post().body("a").timeout(300).retrieve().body());
  expect([error.wasSent, await client.post().body("b").retrieve().body(String)]).toEqual([
    true,
    "b",
  ]);
});

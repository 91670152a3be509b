import { setTimeout as delay } from "node:timers/promises";
import type { RestClient } from "@freshet/client-fluent";
import { rejection } from "@freshet/test-server/vitest";
import { afterAll, beforeAll, expect, test } from "vitest";
import { clientFor } from "./client-for.js";
import { createCertificates } from "./programs/certificates.js";
import { startTomcat } from "./programs/tomcat.js";

const { ca, server: identity } = createCertificates();
let tomcat: Awaited<ReturnType<typeof startTomcat>>;
beforeAll(async () => {
  tomcat = await startTomcat(identity);
});
afterAll(() => tomcat?.stop());

const post = (client: RestClient, query: object, body: unknown, timeout = 30_000) =>
  client
    .post()
    .query(query as never)
    .body(body)
    .timeout(timeout)
    .retrieve()
    .body(String);

/** With a connection on which the page has been compiled. */
async function connect(): Promise<RestClient> {
  const client = clientFor(tomcat.url, { http2: true, tls: { ca } });
  await post(client, {}, "a");
  return client;
}

const timeOut = async (client: RestClient) =>
  expect((await rejection(post(client, { wait: 300 }, "a", 60))).name).toBe("TimeoutError");

async function* slowly(size: number, count: number) {
  for (let index = 0; index < count; index++) yield await delay(2, Buffer.alloc(size));
}

test("timeouts do not fail other calls, in a row or at once", async () => {
  for (const atOnce of [0, 12]) {
    const client = await connect();
    const others = [post(client, { wait: 1500 }, "abc")];
    await Promise.all(Array.from({ length: atOnce }, () => timeOut(client)));
    for (let count = 0; count < 12; count++) {
      await timeOut(client);
      others.push(post(client, { wait: 300 }, "abc"));
    }
    expect(await Promise.all(others)).toEqual(others.map(() => "3"));
  }
});

test.each([
  ["in memory", () => Buffer.alloc(2e6)],
  ["streamed", () => slowly(2000, 500)],
])("uploads that are refused early do not fail another call: %s", async (_, body) => {
  const client = await connect();
  // On a connection that is quite new, the server's own resets of one upload can be too many.
  for (let count = 0; count < 4; count++) await post(client, {}, "a");
  const other = post(client, { wait: 1500 }, "abc");
  for (let count = 0; count < 30; count++) await rejection(post(client, { refuse: 1 }, body()));
  expect(await other).toBe("3");
});

test("an upload in tiny pieces fails with the server's reason, and what to do", async () => {
  const { message } = await rejection(post(await connect(), {}, slowly(1, 200)));
  expect(message).toMatch(/ENHANCE_YOUR_CALM.*1 KiB or more/);
});

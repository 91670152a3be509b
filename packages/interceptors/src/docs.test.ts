import { readFileSync } from "node:fs";
import { reply, replyJson, reset } from "@freshet/test-server";
import { rejection, serve } from "@freshet/test-server/vitest";
import { BrokenCircuitError } from "cockatiel";
import { transform } from "esbuild";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { CLIENTS, gate, restClient } from "./fixtures/clients.js";
import { retry } from "./index.js";

const page = readFileSync(new URL("../../../docs/interceptors.md", import.meta.url), "utf8");

/** Runs the first example under a heading, with values for what it declares, and gives its exports. */
async function example(heading: string, declared: Record<string, unknown> = {}): Promise<any> {
  const source = /```ts\n(.*?)```/s.exec(page.split(`# ${heading}\n`)[1]!)![1]!;
  const { code } = await transform(source, { loader: "ts", format: "cjs" });
  const modules = new Map<string, unknown>();
  for (const [, name] of code.matchAll(/require\("(.+?)"\)/g)) {
    modules.set(name!, { ...(await import(name!)), __esModule: true });
  }
  const module = { exports: {} };
  const scope = { ...declared, module, require: (name: string) => modules.get(name) };
  new Function(...Object.keys(scope), code)(...Object.values(scope));
  return module.exports;
}

describe.each(CLIENTS)("the page's examples on $name", ({ connect }) => {
  it("break the circuit after five failures, which ends the retries", async () => {
    const { breaker } = await example("A circuit breaker");
    const server = await serve(reset, reply(503));
    const send = connect({ baseUrl: server.url, interceptors: [retry({ delay: 0 }), breaker()] });
    await expect(send()).rejects.toMatchObject({ status: 503 });
    await expect(send()).rejects.toThrow(BrokenCircuitError);
    await expect(send()).rejects.toThrow(BrokenCircuitError);
    expect(server.requests).toHaveLength(5);
  });

  it("close the circuit again, and count no 404", async () => {
    const { breaker } = await example("A circuit breaker");
    const server = await serve((response, { url }) =>
      response.writeHead(Number(url.slice(1))).end("ok"),
    );
    const send = connect({ baseUrl: server.url, interceptors: [breaker(50)] });
    for (const status of [...Array(6).fill(404), ...Array(5).fill(500)]) {
      await expect(send(`/${status}`)).rejects.toMatchObject({ status });
    }
    await expect.poll(() => send("/200"), { timeout: 10_000 }).toBe("ok");
  });

  it("limit concurrency", async () => {
    const { atMost } = await example("A concurrency limit");
    const waiting: (() => void)[] = [];
    const server = await serve((response) => waiting.push(() => response.end("ok")));
    const started = vi.fn((request, next) => next(request));
    const send = connect({ baseUrl: server.url, interceptors: [atMost(2), started] });
    const calls = Promise.all(Array.from({ length: 6 }, () => send()));
    for (const count of [2, 4, 6]) {
      await expect.poll(() => waiting.length, { timeout: 10_000 }).toBe(2);
      expect(started).toHaveBeenCalledTimes(count);
      for (const answer of waiting.splice(0)) answer();
    }
    expect(await calls).toEqual(Array(6).fill("ok"));
  });

  it("answer in place of the server, and meter a body", async () => {
    const [{ petsOrNone }, { metered }] = [
      await example("Writing your own"),
      await example("Observers"),
    ];
    const server = await serve(reply(410, {}, "gone"));
    const record = vi.fn();
    expect(
      await connect({ baseUrl: server.url, interceptors: [petsOrNone, metered(record)] })(),
    ).toBe("[]");
    expect(record.mock.calls).toEqual([[4, "complete"]]);
  });
});

it("never sends a call that was aborted in the limit's queue", async () => {
  const { atMost } = await example("A concurrency limit");
  const free = gate();
  const server = await serve((response) => free.opened.then(() => response.end()));
  const client = restClient({ baseUrl: server.url, interceptors: [atMost(1)] });
  const controller = new AbortController();
  const first = client.get().uri("/1").retrieve().body();
  const second = rejection(client.get().uri("/2").signal(controller.signal).retrieve().body());
  await expect.poll(() => server.requests.length, { timeout: 10_000 }).toBe(1);
  controller.abort();
  expect(await second).toBe(controller.signal.reason);
  free.open();
  await Promise.all([first, client.get().uri("/3").retrieve().body()]);
  expect(server.requests.map(({ url }) => url)).toEqual(["/1", "/3"]);
});

describe("the cache", () => {
  async function caching(baseUrl: string) {
    const { client, dispatcher } = await example("HTTP caching", { baseUrl });
    onTestFinished(() => dispatcher.destroy());
    return () => client.get().uri("/pets").retrieve().body(String);
  }

  it.each([
    ["max-age=600", 1],
    ["private, max-age=600", 2],
    ["no-store", 2],
  ])("follows %s", async (directive, requests) => {
    const body = "x".repeat(500_000);
    const server = await serve(reply(200, { "cache-control": directive }, body));
    const get = await caching(server.url);
    expect([await get(), await get()]).toEqual([body, body]);
    expect(server.requests).toHaveLength(requests);
  });

  it("revalidates", async () => {
    const server = await serve(
      reply(200, { "cache-control": "no-cache, max-age=600", etag: '"1"' }, "ok"),
      reply(304),
    );
    const get = await caching(server.url);
    expect([await get(), await get()]).toEqual(["ok", "ok"]);
    expect(server.requests[1]?.headers["if-none-match"]).toBe('"1"');
  });
});

it("gets through a flaky, authenticated endpoint in the page's order", async () => {
  const log: string[] = [];
  for (const method of ["info", "warn"] as const)
    vi.spyOn(console, method).mockImplementation((entry) => log.push(entry));
  onTestFinished(() => void vi.restoreAllMocks());
  const server = await serve(
    reply(503, { "retry-after": "0" }),
    reply(401),
    reply(302, { location: "/moved", "set-cookie": "s=ZZ" }),
    replyJson([1]),
    reply(503, { "retry-after": "0" }),
  );
  let issued = 0;
  const { client } = await example("Order", {
    baseUrl: server.url,
    refresh: async () => `ZZ${++issued}`,
  });
  onTestFinished(() => client.close());
  expect(await client.get().retrieve().body()).toEqual([1]);
  expect(
    server.requests.map(({ url, headers }) => [url, headers.authorization, headers.cookie]),
  ).toEqual([
    ["/?lang=en", "Bearer ZZ1", undefined],
    ["/?lang=en", "Bearer ZZ1", undefined],
    ["/?lang=en", "Bearer ZZ2", undefined],
    ["/moved", "Bearer ZZ2", "s=ZZ"],
  ]);
  expect(log).toHaveLength(8);
  expect(log.join()).not.toContain("ZZ");
  await expect(client.get().retrieve().body()).rejects.toThrow("The clinic is closed.");
  expect(server.requests).toHaveLength(7);
});

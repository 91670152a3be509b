import { gzipSync } from "node:zlib";
import { fetchTransport } from "@freshet/client-core/fetch";
import { reply, trickle } from "@freshet/test-server";
import { serve } from "@freshet/test-server/vitest";
import { describe, expect, it } from "vitest";
import { CLIENTS, oneShot, restClient } from "./fixtures/clients.js";
import { type Progress, progress, retry } from "./index.js";

function recorder() {
  const up: Progress[] = [];
  const down: Progress[] = [];
  return {
    up,
    down,
    interceptor: progress({
      upload: (state) => up.push(state),
      download: (state) => down.push(state),
    }),
  };
}

describe.each(CLIENTS)("progress on $name", ({ connect }) => {
  it("counts both ways, up to the total", async () => {
    const text = "é".repeat(150_000);
    const server = await serve(reply(200, {}, text));
    const { up, down, interceptor } = recorder();
    expect(
      await connect({ baseUrl: server.url, interceptors: [interceptor] })("/", {
        method: "PUT",
        body: text,
      }),
    ).toBe(text);
    for (const states of [up, down]) {
      expect(states.length).toBeGreaterThan(3);
      expect(states[0]).toEqual({ loaded: 0, total: 300_000 });
      expect(states.at(-1)).toEqual({ loaded: 300_000, total: 300_000 });
    }
  });

  it("has no total for a stream or a compressed reply", async () => {
    const server = await serve(reply(200, { "content-encoding": "gzip" }, gzipSync("abc")));
    const { up, down, interceptor } = recorder();
    await connect({ baseUrl: server.url, interceptors: [interceptor] })("/", {
      method: "PUT",
      body: oneShot("a", "bc"),
    });
    for (const states of [up, down]) expect(states.at(-1)).toEqual({ loaded: 3, total: undefined });
  });

  it("starts over on a retry", async () => {
    const server = await serve(reply(503), reply(200));
    const { up, interceptor } = recorder();
    await connect({ baseUrl: server.url, interceptors: [interceptor, retry({ delay: 0 })] })("/", {
      method: "PUT",
      body: "abc",
    });
    expect(up.map(({ loaded }) => loaded)).toEqual([0, 3, 0, 3]);
  });

  it("expects no bytes for HEAD", async () => {
    const server = await serve(reply(200, { "content-length": 50 }));
    const { down, interceptor } = recorder();
    await connect({ baseUrl: server.url, interceptors: [interceptor] })("/", { method: "HEAD" });
    expect(down).toEqual([{ loaded: 0, total: 0 }]);
  });

  it("reaches the total of a Blob that fetch sends", async () => {
    const server = await serve(reply(200));
    const { up, interceptor } = recorder();
    const send = connect({
      baseUrl: server.url,
      transport: fetchTransport(),
      interceptors: [interceptor],
    });
    await send("/", { method: "PUT", body: new Blob(["abc"]) });
    expect(up.at(-1)).toEqual({ loaded: 3, total: 3 });
  });
});

it.each(["upload", "download"])("fails the call if an async %s listener rejects", async (side) => {
  const server = await serve(reply(200, {}, "ok"));
  const failure = new Error("the bar broke");
  const interceptors = [progress({ [side]: () => Promise.reject(failure) })];
  const call = restClient({ baseUrl: server.url, interceptors }).put().body("x").retrieve();
  await expect(call.body(String)).rejects.toBe(failure);
});

it("does not count what is drained of a reply that an inner retry dropped", async () => {
  const server = await serve(
    trickle(Array(20).fill("busy"), { status: 503, interval: 2 }),
    trickle(["o", "k"], { interval: 30 }),
  );
  const { down, interceptor } = recorder();
  const interceptors = [interceptor, retry({ delay: 0 })];
  const call = restClient({ baseUrl: server.url, interceptors }).get().retrieve();
  expect(await new Response(await call.body(ReadableStream)).text()).toBe("ok");
  expect(down.at(-1)?.loaded).toBe(2);
});

import { getEventListeners } from "node:events";
import { setTimeout as delay } from "node:timers/promises";
import { type Interceptor, TimeoutError } from "@freshet/client-fluent";
import { reply, replyJson, stall, trickle } from "@freshet/test-server";
import { collect, rejection } from "@freshet/test-server/vitest";
import { expect, it, vi } from "vitest";
import { onEachTransport, onUndici } from "./transports.js";

const slowLines = (count: number, interval: number) =>
  trickle(Array(count).fill("a\n"), { interval });
const hanging: Interceptor = () => new Promise(() => {});

onEachTransport("timeout", (setup) => {
  it("covers a slow body that is read into memory, and hangs up", async () => {
    const hungUp = vi.fn();
    const { client } = await setup(
      (response, request) => slowLines(2000, 10)(response.on("close", hungUp), request),
      { timeout: 300 },
    );
    for (const read of [
      () => client.get().retrieve().body(),
      () => client.get().exchange((_, response) => response.text()),
    ]) {
      const error = await rejection(read());
      expect(error).toBeInstanceOf(TimeoutError);
      expect(error).toMatchObject({
        option: "timeout",
        code: "ETIMEDOUT",
        message: expect.stringContaining("300 ms"),
      });
    }
    await expect.poll(() => hungUp.mock.calls.length).toBe(2);
  });

  it("covers all hops together, and network interceptors", async () => {
    const { client } = await setup((response, request) =>
      delay(100).then(() => reply(302, { location: "/" })(response, request)),
    );
    await expect(client.get().timeout(350).retrieve().body()).rejects.toThrow(TimeoutError);
    await expect(
      client.mutate().networkInterceptor(hanging).build().get().timeout(50).retrieve().body(),
    ).rejects.toThrow(TimeoutError);
  });

  it("starts afresh on each next", async () => {
    const again: Interceptor = (request, next) => next(request).catch(() => next(request));
    const { client } = await setup([trickle(["["], { ending: "stall" }), replyJson(1)], {
      timeout: 700,
      interceptors: [again],
    });
    expect(await client.get().retrieve().body()).toBe(1);
  });

  it("does not run while a body streams, down or up, nor while a callback dawdles", async () => {
    const { client } = await setup([slowLines(10, 100), replyJson(1)], { timeout: 700 });
    expect(await collect(client.get().retrieve().stream(String))).toHaveLength(10);
    async function* slowly() {
      for (let count = 0; count < 4; count++) yield await delay(250, "a");
    }
    const upload = client.post().body(slowly()).retrieve().body();
    expect(
      await Promise.all([
        upload,
        client.get().exchange((_, response) => delay(900).then(() => response.body())),
      ]),
    ).toEqual([1, 1]);
  });

  it("runs again once the upload is over", async () => {
    const { client } = await setup(stall, { timeout: 200 });
    await expect(
      client
        .post()
        .body(new Blob(["a"]))
        .retrieve()
        .body(),
    ).rejects.toMatchObject({ option: "timeout" });
  });

  it("takes Infinity, and more than setTimeout does", async () => {
    const { client } = await setup(slowLines(2, 20));
    for (const timeout of [Infinity, 2 ** 40])
      expect(await client.get().timeout(timeout).retrieve().body(String)).toBe("a\na\n");
  });
});

onEachTransport("idleTimeout", (setup) => {
  it("ends a silent body, however it is read", async () => {
    const { client } = await setup(trickle(["a\n"], { ending: "stall" }), {
      idleTimeout: 300,
      timeout: Infinity,
    });
    await expect(collect(client.get().retrieve().stream(String))).rejects.toMatchObject({
      option: "idleTimeout",
      index: 1,
    });
    await expect(client.get().retrieve().body()).rejects.toMatchObject({ option: "idleTimeout" });
  });

  it("is not tripped by a reader that stalls", async () => {
    const { client } = await setup(reply(200, {}, Buffer.alloc(8 * 1024 ** 2)), {
      idleTimeout: 400,
    });
    let size = 0;
    for await (const chunk of client.get().retrieve().stream(Uint8Array)) {
      if (size === 0) await delay(900);
      size += chunk.length;
    }
    expect(size).toBe(8 * 1024 ** 2);
  });

  it("closes a stream that is never read", async () => {
    const hungUp = vi.fn();
    const { client } = await setup((response) => response.on("close", hungUp).flushHeaders(), {
      idleTimeout: 100,
    });
    const stream = await client.get().retrieve().body(ReadableStream);
    await expect.poll(() => hungUp.mock.calls.length).toBe(1);
    await expect(collect(stream)).rejects.toThrow(/not read within idleTimeout/);
  });
});

onEachTransport("an abort", (setup) => {
  const reason = new Error("changed my mind");
  const silentUpload = () => new ReadableStream({ start: (controller) => controller.enqueue("a") });

  it.each<[string, any, (client: any, signal: AbortSignal) => Promise<unknown>]>([
    [
      "waiting for headers",
      stall,
      (client, signal) => client.get().signal(signal).retrieve().body(),
    ],
    [
      "buffering",
      slowLines(2000, 10),
      (client, signal) => client.get().signal(signal).retrieve().body(),
    ],
    [
      "iterating",
      slowLines(2000, 10),
      (client, signal) => collect(client.get().signal(signal).retrieve().stream(String)),
    ],
    [
      "reading a web stream",
      slowLines(2000, 10),
      async (client, signal) =>
        collect(await client.get().signal(signal).retrieve().body(ReadableStream)),
    ],
    [
      "uploading",
      stall,
      (client, signal) => client.post().body(silentUpload()).signal(signal).retrieve().body(),
    ],
    [
      "in a callback",
      reply(200),
      (client, signal) =>
        client
          .get()
          .signal(signal)
          .exchange(() => new Promise(() => {})),
    ],
    [
      "in an interceptor",
      reply(200),
      (client, signal) =>
        client
          .mutate()
          .interceptor((request: any, next: any) => next(request).then(hanging))
          .build()
          .get()
          .signal(signal)
          .retrieve()
          .body(),
    ],
  ])("rejects with its reason while %s, and leaves no listener", async (_, script, call) => {
    const { client, server } = await setup(script);
    const controller = new AbortController();
    const failure = rejection(call(client, controller.signal));
    await expect.poll(() => server.requests.length).toBe(1);
    await delay(30);
    controller.abort(reason);
    expect(await failure).toBe(reason);
    expect(getEventListeners(controller.signal, "abort")).toEqual([]);
  });

  it("sends nothing if it came first", async () => {
    const { client, server } = await setup(reply(200));
    const response = client.get().signal(AbortSignal.abort(reason)).retrieve();
    await expect(response.body()).rejects.toBe(reason);
    await expect(collect(response.stream())).rejects.toBe(reason);
    expect(server.requests).toEqual([]);
  });

  it("that never comes has one listener for many calls, and none after", async () => {
    const { client } = await setup(replyJson([1]));
    const { signal } = new AbortController();
    const response = client.get().signal(signal).retrieve();
    const calls = Array.from({ length: 20 }, (_, n) =>
      n % 2 ? response.body() : collect(response.stream()),
    );
    expect(getEventListeners(signal, "abort")).toHaveLength(1);
    await Promise.all(calls);
    expect(getEventListeners(signal, "abort")).toEqual([]);
  });
});

it("ends a call that is queued, and never sends it", async () => {
  const { client, server } = await onUndici({ connections: 1 })([stall, replyJson(1)]);
  const first = new AbortController();
  const blocker = rejection(client.get().uri("/first").signal(first.signal).retrieve().body());
  await expect(client.post().timeout(50).retrieve().body()).rejects.toThrow(TimeoutError);
  await expect(
    client.post().signal(AbortSignal.timeout(20)).retrieve().body(),
  ).rejects.toMatchObject({ name: "TimeoutError" });
  await expect.poll(() => server.requests.length).toBe(1);
  first.abort();
  await blocker;
  await client.get().uri("/last").retrieve().body();
  expect(server.requests.map(({ url }) => url)).toEqual(["/first", "/last"]);
});

it("maxInMemorySize admits a body of that size, and not one byte more", async () => {
  const { client } = await onUndici()([reply(200, {}, "1234"), reply(200, {}, "12345")], {
    maxInMemorySize: 4,
  });
  expect(await client.get().retrieve().body(String)).toBe("1234");
  await expect(client.get().retrieve().body(String)).rejects.toMatchObject({ name: "LimitError" });
});

import { ClientResponse, HttpServerError, ResourceAccessError } from "@freshet/client-core";
import { undiciTransport } from "@freshet/client-core/undici";
import { cutShort, flood, rawBytes, reply, reset, stall } from "@freshet/test-server";
import { rejection, serve } from "@freshet/test-server/vitest";
import fc from "fast-check";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { CLIENTS, oneShot, restClient } from "../fixtures/clients.js";
import { type RetryEvent, retry } from "../index.js";
import { backoff } from "./backoff.js";

const ok = reply(200, {}, "ok");
const quick = [retry({ delay: 0 })];

describe.each(CLIENTS)("retry on $name", ({ connect }) => {
  it.each([408, 429, 500, 502, 503, 504])("retries %i", async (status) => {
    const server = await serve(reply(status), ok);
    expect(await connect({ baseUrl: server.url, interceptors: quick })()).toBe("ok");
  });

  it.each([400, 404, 501])("leaves %i", async (status) => {
    const server = await serve(reply(status), ok);
    await expect(connect({ baseUrl: server.url, interceptors: quick })()).rejects.toMatchObject({
      status,
    });
  });

  it("hands over the third reply, with its body", async () => {
    const server = await serve(reply(503), reply(502), reply(500, {}, "third"), ok);
    const error = await rejection(connect({ baseUrl: server.url, interceptors: quick })());
    expect(error).toBeInstanceOf(HttpServerError);
    expect(error).toMatchObject({ status: 500, bodyText: "third" });
  });

  it("hands over the last error", async () => {
    const server = await serve(reply(503), cutShort("abc", 10));
    await expect(connect({ baseUrl: server.url, interceptors: quick })()).rejects.toThrow(
      ResourceAccessError,
    );
    expect(server.requests).toHaveLength(3);
  });

  it("retries a reset, and a body that is cut short", async () => {
    const server = await serve(reset, cutShort("abc", 10), ok);
    expect(await connect({ baseUrl: server.url, interceptors: quick })()).toBe("ok");
  });

  it("retries a POST only with an Idempotency-Key", async () => {
    const server = await serve(reply(503), reply(503), ok);
    const send = connect({ baseUrl: server.url, interceptors: quick });
    await expect(send("/", { method: "POST", body: "a" })).rejects.toMatchObject({ status: 503 });
    expect(
      await send("/", { method: "POST", body: "b", headers: { "Idempotency-Key": "1" } }),
    ).toBe("ok");
    expect(server.requests.map(({ body }) => String(body))).toEqual(["a", "b", "b"]);
  });

  it("resends a function's stream, but no one-shot body", async () => {
    const server = await serve(reply(503), reply(503), ok);
    const send = connect({ baseUrl: server.url, interceptors: quick });
    await expect(send("/", { method: "PUT", body: oneShot("a") })).rejects.toMatchObject({
      status: 503,
    });
    expect(await send("/", { method: "PUT", body: () => oneShot("b") })).toBe("ok");
    expect(server.requests.map(({ body }) => String(body))).toEqual(["a", "b", "b"]);
  });
});

it("retries a timeout", async () => {
  const server = await serve(stall);
  const onRetry = vi.fn();
  const client = restClient({
    baseUrl: server.url,
    timeout: 30,
    interceptors: [retry({ delay: 0, onRetry })],
  });
  await expect(client.get().retrieve().body()).rejects.toMatchObject({ name: "TimeoutError" });
  expect(onRetry.mock.calls.map(([{ retry, error }]) => [retry, error.code])).toEqual([
    [1, "ETIMEDOUT"],
    [2, "ETIMEDOUT"],
  ]);
});

it.each([
  ["2", () => "2", 2000, 2000],
  ["60", () => "60", 60_000, 60_000],
  ["a date", () => new Date(Date.now() + 50_000).toUTCString(), 20_000, 50_000],
  ["1.5", () => "1.5", 1500, 1500],
  ["-3", () => "-3", 150, 300],
])("plans its wait from Retry-After: %s", async (_, header, least, most) => {
  const server = await serve(reply(429, { "retry-after": header() }));
  const onRetry = (event: RetryEvent) => Promise.reject(event);
  const client = restClient({ baseUrl: server.url, interceptors: [retry({ onRetry })] });
  const { delay } = await rejection<RetryEvent>(client.get().retrieve().body());
  expect(delay).toBeGreaterThanOrEqual(least);
  expect(delay).toBeLessThanOrEqual(most);
});

it.each([
  ["3600", []],
  ["0.05", [50, 50]],
])("heeds Retry-After: %s in a reply that breaks off", async (seconds, waits) => {
  const head = `HTTP/1.1 429 Slow\r\nRetry-After: ${seconds}\r\nContent-Length: 9\r\n\r\n`;
  const server = await serve(rawBytes(`${head}cut`));
  const onRetry = vi.fn();
  const client = restClient({ baseUrl: server.url, interceptors: [retry({ onRetry })] });
  await expect(client.get().retrieve().body()).rejects.toMatchObject({ status: 429 });
  expect(onRetry.mock.calls.map(([{ delay }]) => delay)).toEqual(waits);
});

it("waits out Retry-After, and gives up if it is over a minute", async () => {
  const server = await serve(
    reply(429, { "retry-after": "1" }),
    reply(503, { "retry-after": "61" }, "later"),
    ok,
  );
  const start = performance.now();
  const call = restClient({ baseUrl: server.url, interceptors: quick }).get().retrieve().body();
  await expect(call).rejects.toMatchObject({ status: 503, bodyText: "later" });
  expect(performance.now() - start).toBeGreaterThan(950);
});

it("frees the connection before it waits, and stops waiting on abort", async () => {
  const server = await serve(flood("x".repeat(65_536)), ok);
  const transport = undiciTransport({ connections: 1 });
  onTestFinished(() => transport.close());
  const interceptors = [retry({ statuses: [200], delay: 1e6, maxDelay: 1e6 })];
  const controller = new AbortController();
  const call = rejection(
    restClient({ baseUrl: server.url, transport, interceptors })
      .get()
      .signal(controller.signal)
      .retrieve()
      .toBodilessEntity(),
  );
  await expect.poll(() => server.requests.length, { timeout: 10_000 }).toBe(1);
  expect(await restClient({ baseUrl: server.url, transport }).get().retrieve().body(String)).toBe(
    "ok",
  );
  controller.abort();
  expect(await call).toBe(controller.signal.reason);
});

it.each([new TypeError("bug"), new ResourceAccessError("tls", { code: "CERT_HAS_EXPIRED" })])(
  "does not retry %s",
  async (error) => {
    const server = await serve(ok);
    const inner = vi.fn().mockRejectedValueOnce(error).mockResolvedValue(ClientResponse.of());
    const client = restClient({ baseUrl: server.url, interceptors: [...quick, inner] });
    await expect(client.get().retrieve().body()).rejects.toBe(error);
  },
);

it("takes other methods, statuses and counts", async () => {
  const server = await serve(reply(409));
  const interceptors = [retry({ retries: 4, methods: ["post"], statuses: 409, delay: 0 })];
  const client = restClient({ baseUrl: server.url, interceptors });
  await rejection(client.post().retrieve().body());
  await rejection(client.get().retrieve().body());
  expect(server.requests.map(({ method }) => method).join()).toBe("POST,POST,POST,POST,POST,GET");
});

it("backs off between half and all of a doubling, capped wait", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 12 }), fc.nat(1000), (count, delay) => {
      const ceiling = Math.min(delay * 2 ** (count - 1), 5000);
      const wait = backoff(count, delay, 5000);
      return wait >= ceiling / 2 && wait <= ceiling;
    }),
    { seed: 1 },
  );
  expect(backoff(5000, 0, 10)).toBe(0);
  expect(new Set(Array.from({ length: 20 }, () => backoff(1, 1000, 1000))).size).toBeGreaterThan(1);
});

it("lets onRetry read a reply that the caller would not have buffered", async () => {
  const server = await serve(reply(503, {}, "busy"), ok);
  const texts: unknown[] = [];
  const onRetry = async ({ response }: RetryEvent) => texts.push(await response?.text());
  const client = restClient({ baseUrl: server.url, interceptors: [retry({ delay: 0, onRetry })] });
  expect((await client.get().retrieve().toBodilessEntity()).status).toBe(200);
  expect(texts).toEqual(["busy"]);
});

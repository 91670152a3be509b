import { fetchTransport } from "@freshet/client-core/fetch";
import { RestClient } from "@freshet/client-fluent";
import { retry } from "@freshet/interceptors";
import { reply, stall, trickle } from "@freshet/test-server";
import { collect, serve } from "@freshet/test-server/vitest";
import { describe, expect, it, onTestFinished, vi } from "vitest";

describe("totalTimeout", () => {
  const expired = { name: "TimeoutError", option: "totalTimeout", method: "GET" };

  it.each([
    ["that the server asks for", { "retry-after": "30" }],
    ["of its own", {}],
  ])("has retry() give the reply in place of a longer wait %s", async (_, headers) => {
    const server = await serve(reply(503, headers));
    const interceptors = [retry({ delay: 1e9, maxDelay: 1e9 })];
    const client = RestClient.create({ baseUrl: server.url, totalTimeout: 20_000, interceptors });
    await expect(client.get().retrieve().body()).rejects.toMatchObject({ status: 503 });
    expect(server.requests).toHaveLength(1);
  });

  it("ends a reply, and is not retried", async () => {
    const server = await serve(stall);
    const onRetry = vi.fn();
    const client = RestClient.builder()
      .baseUrl(server.url)
      .totalTimeout(300)
      .interceptor(retry({ onRetry, shouldRetry: () => true }))
      .build();
    await expect(client.get().retrieve().body()).rejects.toMatchObject(expired);
    expect(onRetry.mock.calls.filter(([{ error }]) => error)).toEqual([]);
  });

  it("ends an interceptor that never answers", async () => {
    const client = RestClient.create({
      baseUrl: "http://127.0.0.1",
      totalTimeout: 10,
      interceptors: [() => new Promise(() => {})],
    });
    await expect(client.get().retrieve().body()).rejects.toMatchObject(expired);
  });

  it("ends a stream, which then does not reconnect", async () => {
    const server = await serve(
      trickle(["data: 1\n\n"], {
        headers: { "content-type": "text/event-stream" },
        ending: "stall",
      }),
    );
    const events = RestClient.create({ baseUrl: server.url, totalTimeout: 300 })
      .get()
      .retrieve()
      .events({ reconnect: { delay: 0 } });
    await expect(collect(events)).rejects.toMatchObject(expired);
  });

  it("leaves no timer behind a call that ended", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    onTestFinished(() => void vi.useRealTimers());
    const transport = fetchTransport(async () => new Response("ok"));
    await RestClient.create({ baseUrl: "http://127.0.0.1", totalTimeout: 1000, transport })
      .get()
      .retrieve()
      .body();
    expect(vi.getTimerCount()).toBe(0);
  });
});

import { fetchTransport } from "@freshet/client-core/fetch";
import { RestClient } from "@freshet/client-fluent";
import { retry } from "@freshet/interceptors";
import { reply, stall, trickle } from "@freshet/test-server";
import { collect, serve } from "@freshet/test-server/vitest";
import { describe, expect, it, onTestFinished, vi } from "vitest";

describe("totalTimeout", () => {
  const expired = { name: "TimeoutError", option: "totalTimeout", method: "GET" };

  it.each([
    ["a reply", stall],
    ["a wait between retries", reply(503, { "retry-after": "30" })],
  ])("ends %s, and is not retried", async (_, script) => {
    const server = await serve(script);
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

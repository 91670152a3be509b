import { reply, replyJson, reset } from "@freshet/test-server";
import { serve } from "@freshet/test-server/vitest";
import { describe, expect, it, vi } from "vitest";
import { CLIENTS, oneShot, restClient } from "../fixtures/clients.js";
import { retry } from "../index.js";

const ok = reply(200, {}, "ok");

describe.each(CLIENTS)("shouldRetry on $name", ({ connect }) => {
  const sender = (server, shouldRetry) =>
    connect({ baseUrl: server.url, interceptors: [retry({ delay: 0, shouldRetry })] });

  it("retries any method and status, by the reply's body, which the caller still gets", async () => {
    const server = await serve(replyJson({ busy: true }), replyJson({ busy: false }));
    const send = sender(server, async ({ response }) => (await response.body()).busy);
    expect(await send("/", { method: "POST", body: "order" })).toBe('{"busy":false}');
  });

  it("is asked about errors too, and leaves them to the usual rule", async () => {
    const shouldRetry = vi.fn();
    expect(await sender(await serve(reset, reply(503), ok), shouldRetry)()).toBe("ok");
    expect(
      shouldRetry.mock.calls.map(([{ retry, error, response }]) => [
        retry,
        error?.code,
        response?.status,
      ]),
    ).toEqual([
      [1, "ECONNRESET", undefined],
      [2, undefined, 503],
    ]);
  });

  it.each([
    ["it says no", [reply(503)], false, {}],
    ["it leaves a POST to the usual rule", [reply(503)], undefined, { method: "POST" }],
    ["the body is one-shot", [reply(503)], true, { method: "PUT", body: oneShot("a") }],
    [
      "a 302 shows that it was acted on",
      [reply(302, { location: "/b" }), reply(503)],
      true,
      { method: "POST" },
    ],
    [
      "a 303 shows that it was acted on",
      [reply(303, { location: "/b" }), reply(503)],
      true,
      { method: "POST" },
    ],
  ])("does not retry if %s", async (_, scripts, answer, call) => {
    const server = await serve(...(scripts as [any]), ok);
    await expect(sender(server, () => answer)("/", call)).rejects.toMatchObject({ status: 503 });
  });

  it("refuses an answer that is no boolean", async () => {
    await expect(sender(await serve(ok), () => "yes")()).rejects.toThrow("result of shouldRetry()");
  });
});

describe("the wait after a rate limit", () => {
  const NOW = 1_800_000_000_000;

  it.each([
    [429, { "ratelimit-reset": "7" }, 7000],
    [429, { "x-ratelimit-reset": "1.5" }, 1500],
    [429, { "x-ratelimit-reset": `${NOW / 1000 + 9}` }, 9000],
    [429, { "x-ratelimit-reset": `${NOW + 250}` }, 250],
    [429, { "retry-after": "2", "ratelimit-reset": "7" }, 2000],
    [429, { "x-ratelimit-reset": `${NOW / 1000 - 9}` }, 0],
    [429, { "ratelimit-reset": "soon" }, 0],
    [503, { "ratelimit-reset": "7" }, 0],
    [429, { "ratelimit-reset": "61" }, undefined],
  ])("is that of a %i with %j", async (status, headers, expected) => {
    const server = await serve(reply(status, headers));
    const clock = vi.spyOn(Date, "now").mockReturnValue(NOW);
    const onRetry = (event) => Promise.reject({ wait: event.delay });
    const call = restClient({ baseUrl: server.url, interceptors: [retry({ delay: 0, onRetry })] })
      .get()
      .retrieve()
      .body();
    const outcome: any = await call.catch((error) => error).finally(() => clock.mockRestore());
    expect([outcome.wait, outcome.status]).toEqual([
      expected,
      expected === undefined ? status : undefined,
    ]);
  });
});

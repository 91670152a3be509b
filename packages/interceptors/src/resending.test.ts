import { setTimeout as delay } from "node:timers/promises";
import type { Interceptor } from "@freshet/client-core";
import { RestClient } from "@freshet/client-fluent";
import { cutShort, reply, reset, type Script } from "@freshet/test-server";
import { rejection, serve } from "@freshet/test-server/vitest";
import { describe, expect, it, vi } from "vitest";
import { bearerAuth, retry } from "./index.js";

const ok = reply(200, {}, "ok");
const to = (status: number) => reply(status, { location: "/next" });

async function methodsSent(
  interceptor: Interceptor,
  method: string,
  scripts: [Script, ...Script[]],
  headers = {},
) {
  const server = await serve(...scripts);
  const client = RestClient.create({ baseUrl: server.url, interceptors: [interceptor] });
  const outcome = await client
    .method(method)
    .headers(headers)
    .body("order")
    .retrieve()
    .body(String)
    .catch((error) => error.status ?? error.message);
  return [server.requests.map(({ method }) => method).join(), outcome];
}

describe("an unsafe request that was acted on", () => {
  const auth = () => bearerAuth({ token: "a", refresh: () => "b" });
  const retrying = () => retry({ delay: 0, methods: ["POST", "PUT"] });
  const key = { "Idempotency-Key": "1" };

  it.each([301, 302, 303])("is not sent again after a %i", async (status) => {
    expect(await methodsSent(auth(), "POST", [to(status), reply(401), ok])).toEqual([
      "POST,GET",
      401,
    ]);
    expect(
      await methodsSent(retrying(), "POST", [to(307), to(status), reply(503), ok], key),
    ).toEqual(["POST,POST,GET", 503]);
  });

  it("nor if it is a PUT, or its success was cut short", async () => {
    expect((await methodsSent(retrying(), "PUT", [to(303), cutShort("a", 9), ok]))[0]).toBe(
      "PUT,GET",
    );
    expect(await methodsSent(retrying(), "POST", [cutShort("a", 9), ok])).toEqual(["POST", 200]);
  });

  it("nor by an interceptor that does not ask", async () => {
    const twice: Interceptor = (request, next) =>
      next(request).then(() => next(request.withHeader("a", "b")));
    expect(await methodsSent(twice, "POST", [to(303), ok])).toEqual([
      "POST,GET",
      expect.stringContaining("canResend"),
    ]);
  });

  it("is not one that was only moved, refused, lost, or harmless to repeat", async () => {
    expect(await methodsSent(auth(), "POST", [to(307), reply(401), ok])).toEqual([
      "POST,POST,POST",
      "ok",
    ]);
    expect(await methodsSent(retrying(), "POST", [reset, reply(503), ok])).toEqual([
      "POST,POST,POST",
      "ok",
    ]);
    expect(await methodsSent(retrying(), "POST", [cutShort("a", 9), ok], key)).toEqual([
      "POST,POST",
      "ok",
    ]);
  });
});

describe("bearerAuth with an async store", () => {
  const accepting =
    (token: string): Script =>
    (response, request) =>
      (request.headers.authorization === `Bearer ${token}` ? ok : reply(401))(response, request);

  it("refreshes once for calls that all found it empty", async () => {
    let [stored, reads] = [undefined as string | undefined, 0];
    const refresh = vi.fn(() => {
      stored = "new";
      return stored;
    });
    const interceptors = [bearerAuth({ token: () => delay((reads++ % 3) * 20, stored), refresh })];
    const call = RestClient.create({ baseUrl: (await serve(accepting("new"))).url, interceptors })
      .get()
      .retrieve();
    expect(await Promise.all([call.body(String), call.body(String), call.body(String)])).toEqual([
      "ok",
      "ok",
      "ok",
    ]);
    expect(refresh).toHaveBeenCalledOnce();
  });

  it("takes a newer token from it, and does not refresh", async () => {
    const stored = ["old", "new"];
    const refresh = vi.fn(() => "needless");
    const interceptors = [bearerAuth({ token: async () => stored.shift(), refresh })];
    const client = RestClient.create({
      baseUrl: (await serve(accepting("new"))).url,
      interceptors,
    });
    expect([await client.get().retrieve().body(String), refresh.mock.calls]).toEqual(["ok", []]);
  });
});

describe("closing the client", () => {
  it("ends a call that waits for Retry-After", async () => {
    const onRetry = vi.fn();
    const server = await serve(reply(503, { "retry-after": 50 }));
    const client = RestClient.create({
      baseUrl: server.url,
      interceptors: [retry({ onRetry })],
      timeout: 60_000,
    });
    const call = rejection(client.get().retrieve().body());
    await expect.poll(() => onRetry.mock.calls.length).toBe(1);
    await client.close();
    expect((await call).message).toContain("client is closed");
  });

  it("lets a short backoff finish, and ends any other wait after timeout", async () => {
    const server = await serve(reply(503), ok);
    const client = RestClient.create({
      baseUrl: server.url,
      interceptors: [retry({ delay: 50 })],
      timeout: 1000,
    });
    const hanging = client
      .mutate()
      .interceptor(() => new Promise(() => {}))
      .build();
    const calls = [
      client.get().retrieve().body(String),
      rejection(hanging.get().retrieve().body()),
    ];
    await client.close();
    expect(await Promise.all(calls)).toMatchObject([
      "ok",
      { message: expect.stringContaining("closed") },
    ]);
  });
});

import { reply, type Script } from "@freshet/test-server";
import { rejection, serve } from "@freshet/test-server/vitest";
import { describe, expect, it, vi } from "vitest";
import { CLIENTS, gate, oneShot, restClient } from "../fixtures/clients.js";
import { basicAuth, bearerAuth } from "../index.js";

const echo: Script = (response, { headers }) => response.end(headers.authorization ?? "none");
const accepting =
  (token: () => string): Script =>
  (response, { headers }) =>
    response.writeHead(headers.authorization === `Bearer ${token()}` ? 200 : 401).end("ok");

describe.each(CLIENTS)("credentials on $name", ({ connect }) => {
  it.each([
    // The example in RFC 7617, section 2.1.
    [basicAuth("test", "123£"), "Basic dGVzdDoxMjPCow=="],
    [bearerAuth("t"), "Bearer t"],
    [bearerAuth(async ({ method }) => method.name), "Bearer GET"],
    [bearerAuth({ token: "t", refresh: () => "u" }), "Bearer t"],
    [bearerAuth({ refresh: () => "u" }), "Bearer u"],
  ])("go to trusted origins only, and yield to the call's own (%#)", async (auth, header) => {
    const other = await serve(echo);
    const home = await serve(echo, echo, reply(302, { location: other.url }));
    const send = connect({ baseUrl: home.url, interceptors: [auth] });
    expect(await send()).toBe(header);
    expect(await send("/", { headers: { Authorization: "Own" } })).toBe("Own");
    expect(await send()).toBe("none");
    expect(await send(new URL(other.url))).toBe("none");
  });

  it.each(["a string", "a store", "a store that is never updated"])(
    "refreshes once for twenty 401s, early and late, from %s",
    async (source) => {
      const [allSent, earlyDone] = [gate(), gate()];
      let refused = 0;
      const server = await serve(async (response, { headers, url }) => {
        if (headers.authorization === "Bearer new") return response.end("ok");
        if (++refused === 20) allSent.open();
        await (url === "/late" ? earlyDone : allSent).opened;
        return response.writeHead(401).end();
      });
      let stored = "old";
      const refresh = vi.fn(async () => {
        if (source === "a store") stored = "new";
        return "new";
      });
      const token = source === "a string" ? stored : () => stored;
      const send = connect({ baseUrl: server.url, interceptors: [bearerAuth({ token, refresh })] });
      const ten = (uri: string) => Promise.all(Array.from({ length: 10 }, () => send(uri)));
      const results = await Promise.all([ten("/early").finally(earlyDone.open), ten("/late")]);
      expect(results.flat()).toEqual(Array(20).fill("ok"));
      await send();
      expect(refresh).toHaveBeenCalledTimes(1);
      expect(server.requests).toHaveLength(41);
    },
  );

  it("rejects the waiting calls if the refresh fails, and then tries again", async () => {
    const server = await serve(accepting(() => "new"));
    const allRefused = gate();
    let replies = 0;
    const failure = new Error("sign-in is down");
    const refresh = vi
      .fn(async () => "new")
      .mockImplementationOnce(() => allRefused.opened.then(() => Promise.reject(failure)));
    const send = connect({
      baseUrl: server.url,
      interceptors: [
        bearerAuth({ token: "old", refresh }),
        (request, next) =>
          next(request).finally(() => ++replies === 3 && setImmediate(allRefused.open)),
      ],
    });
    expect(await Promise.all([send(), send(), send()].map(rejection))).toEqual(
      Array(3).fill(failure),
    );
    expect(await send()).toBe("ok");
    expect(refresh).toHaveBeenCalledTimes(2);
  });

  it("replays only once", async () => {
    const server = await serve(reply(401));
    const send = connect({
      baseUrl: server.url,
      interceptors: [bearerAuth({ token: "a", refresh: () => "b" })],
    });
    await expect(send("/", { method: "POST", body: "x" })).rejects.toMatchObject({ status: 401 });
    expect(server.requests.map(({ headers, body }) => `${headers.authorization} ${body}`)).toEqual([
      "Bearer a x",
      "Bearer b x",
    ]);
  });

  it("refreshes for the next call when a body cannot be replayed", async () => {
    const server = await serve(accepting(() => "b"));
    const send = connect({
      baseUrl: server.url,
      interceptors: [bearerAuth({ token: "a", refresh: () => "b" })],
    });
    await expect(send("/", { method: "PUT", body: oneShot("x") })).rejects.toMatchObject({
      status: 401,
    });
    expect(await send("/", { method: "PUT", body: oneShot("x") })).toBe("ok");
    expect(server.requests).toHaveLength(2);
  });
});

it("refreshes each time the token expires, even through the same client", async () => {
  let valid = "1";
  const server = await serve((response, request) =>
    request.url === "/token" ? response.end(valid) : accepting(() => valid)(response, request),
  );
  const refresh = (): Promise<string> => client.post().uri("/token").retrieve().body(String);
  const client = restClient({
    baseUrl: server.url,
    interceptors: [bearerAuth({ token: "0", refresh })],
  });
  for (valid of ["1", "2", "3"]) expect(await client.get().retrieve().body(String)).toBe("ok");
  expect(server.requests).toHaveLength(9);
});

it("does not refresh for a 401 from an untrusted origin", async () => {
  const other = await serve(reply(401));
  const home = await serve(reply(302, { location: other.url }));
  const refresh = vi.fn(() => "b");
  const client = restClient({
    baseUrl: home.url,
    interceptors: [bearerAuth({ token: "a", refresh })],
  });
  await expect(client.get().retrieve().body()).rejects.toMatchObject({ status: 401 });
  expect(refresh).not.toHaveBeenCalled();
});

it("gives up on a refresh that hangs, and recovers", async () => {
  const server = await serve(accepting(() => "b"));
  const refresh = vi.fn(async () => "b").mockReturnValueOnce(new Promise(() => {}));
  const client = restClient({
    baseUrl: server.url,
    interceptors: [bearerAuth({ token: "a", refresh, refreshTimeout: 20 })],
  });
  await expect(client.get().retrieve().body()).rejects.toThrow("refreshTimeout (20 ms)");
  expect(await client.get().retrieve().body(String)).toBe("ok");
});

it("lets one caller abort without ending the refresh for the others", async () => {
  const server = await serve(accepting(() => "b"));
  const [started, finished] = [gate(), gate()];
  const refresh = vi.fn(async () => {
    started.open();
    await finished.opened;
    return "b";
  });
  const client = restClient({
    baseUrl: server.url,
    interceptors: [bearerAuth({ token: "a", refresh })],
  });
  const controller = new AbortController();
  const aborted = rejection(client.get().signal(controller.signal).retrieve().body());
  await started.opened;
  const patient = client.get().retrieve().body(String);
  controller.abort();
  expect(await aborted).toBe(controller.signal.reason);
  finished.open();
  expect(await patient).toBe("ok");
  expect(refresh).toHaveBeenCalledTimes(1);
});

it.each([
  [bearerAuth(() => undefined as never), "result of the function"],
  [bearerAuth({ refresh: () => ({ access_token: "t" }) as never }), "result of refresh()"],
  [bearerAuth({ token: () => "t\n", refresh: () => "u" }), "result of token()"],
])("sends nothing for a token that is none (%#)", async (auth, message) => {
  const server = await serve(echo);
  await expect(
    restClient({ baseUrl: server.url, interceptors: [auth] })
      .get()
      .retrieve()
      .body(),
  ).rejects.toThrow(message);
  expect(server.requests).toEqual([]);
});

describe("a user's token does not outlive a logout", () => {
  it.each([
    [undefined, true, [undefined]],
    [undefined, false, ["C", null]],
    ["A", true, [null]],
    ["A", false, ["C", undefined]],
  ])("from %s, saved: %s, then %j", async (initial, saves, later) => {
    let store: string | null | undefined = initial;
    const server = await serve((response, request) =>
      request.headers.authorization === "Bearer A"
        ? response.writeHead(401).end()
        : echo(response, request),
    );
    const refresh = vi
      .fn(() => "guest")
      .mockImplementationOnce(() => {
        if (saves) store = "B";
        return "B";
      });
    const interceptors = [bearerAuth({ token: () => store, refresh })];
    const call = restClient({ baseUrl: server.url, interceptors }).get().retrieve();
    expect(await call.body(String)).toBe("Bearer B");
    for (store of later) expect(await call.body(String)).toBe(`Bearer ${store ?? "guest"}`);
  });

  it("even if its refresh is still under way", async () => {
    let store: string | undefined = "A";
    const [started, finished] = [gate(), gate()];
    const server = await serve(reply(401), echo);
    const refresh = vi
      .fn(async () => "guest")
      .mockImplementationOnce(() => {
        started.open();
        return finished.opened.then(() => "B");
      });
    const token = () => {
      if (!store) setImmediate(finished.open);
      return store;
    };
    const interceptors = [bearerAuth({ token, refresh })];
    const call = restClient({ baseUrl: server.url, interceptors }).get().retrieve();
    const before = call.body(String);
    await started.opened;
    store = undefined;
    expect(await call.body(String)).toBe("Bearer guest");
    await before;
  });
});

import { AsyncLocalStorage } from "node:async_hooks";
import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { stat } from "node:fs/promises";
import { setTimeout as delay } from "node:timers/promises";
import { httpTransport } from "@freshet/client-core/node-http";
import { RestClient } from "@freshet/client-fluent";
import { early, hangUp, reply, type Script, socketsOf, stall, trickle } from "@freshet/test-server";
import { collect, rejection } from "@freshet/test-server/vitest";
import { expect, it, onTestFinished } from "vitest";
import { blockLoop, serveApart } from "./blocking.js";
import { onEachProtocol, onEachTransport, onUndici } from "./transports.js";

const ok = reply(200, {}, "ok");
const slowly =
  (milliseconds: number): Script =>
  (response, request) =>
    delay(milliseconds).then(() => ok(response, request));
const times = <Result>(count: number, run: (index: number) => Promise<Result>) =>
  Promise.all(Array.from({ length: count }, (_, index) => run(index)));
const get = (client: RestClient) => client.get().retrieve().body(String);
const post = (client: RestClient) => client.post().body("a").retrieve().body(String);

onEachProtocol("the queue", (on) => {
  it("spends no connection on a call that is given up", async () => {
    const held: (() => void)[] = [];
    const { client, server } = await on({ connections: 1 })([
      (response) => held.push(() => response.end("ok")),
      ok,
    ]);
    const first = get(client);
    await expect.poll(() => held.length).toBe(1);
    await times(300, () => rejection(client.get().timeout(20).retrieve().body()));
    held[0]!();
    expect([await first, await get(client)]).toEqual(["ok", "ok"]);
    expect([server.connections.total, server.requests.length]).toEqual([1, 2]);
  });

  it("serves calls in their order", async () => {
    const { client, server } = await on({ connections: 1 })(ok);
    await times(20, (id) => client.get().uri("/{id}", id).retrieve().body());
    expect(server.requests.map(({ url }) => url)).toEqual(
      Array.from({ length: 20 }, (_, id) => `/${id}`),
    );
  });

  it("waits for a healthy connection when another is refused", async () => {
    const { client, server } = await on()([ok, slowly(50)]);
    await get(client);
    server.stopAccepting();
    expect(await times(4, () => post(client))).toEqual(Array(4).fill("ok"));
  });

  it("does not make a later call wait for a handshake that is stuck", async () => {
    let lookups = 0;
    const { client, server } = await on({
      lookup: (_, __, callback) => void (lookups++ > 0 && callback(null, "127.0.0.1", 4)),
    })(ok);
    const request = client.get().uri(new URL(server.url.replace("127.0.0.1", "clinic.test")));
    await expect(request.timeout(50).retrieve().body()).rejects.toMatchObject({
      option: "timeout",
    });
    expect(await request.timeout(3000).retrieve().body(String)).toBe("ok");
  });
});

it("keeps a connection whose call is given up just before it is written", async () => {
  const { client, server } = await onUndici({ connections: 1 })(ok);
  await get(client);
  const controller = new AbortController();
  const aborted = rejection(client.get().signal(controller.signal).retrieve().body());
  controller.abort();
  await aborted;
  await get(client);
  expect([server.connections.total, server.requests.length]).toEqual([1, 2]);
});

it("does not wait long for an HTTP/1.1 connection that a stream holds", async () => {
  const { client, server } = await onUndici()(trickle(["a"], { ending: "stall" }));
  const stream = await client.get().retrieve().body(ReadableStream);
  server.stopAccepting();
  await expect(get(client)).rejects.toMatchObject({ code: "ECONNREFUSED" });
  await stream.cancel();
});

it("dispatches each call in its own async context, when it waits and when it is sent again", async () => {
  const store = new AsyncLocalStorage<string>();
  const { client } = await onUndici({ connections: 2 })([ok, ok, ok, hangUp, ok]);
  const seen: [string, string | undefined][] = [];
  const record = (message: any) => seen.push([message.request.path, store.getStore()]);
  subscribe("undici:request:create", record);
  onTestFinished(() => void unsubscribe("undici:request:create", record));
  await times(6, (id) => store.run(`/${id}`, () => client.get().uri(`/${id}`).retrieve().body()));
  expect([seen.length, seen.filter(([path, context]) => path !== context)]).toEqual([7, []]);
});

onEachTransport(
  "an upload that is answered early",
  (setup) => {
    it.each([
      [401, 16],
      [401, 1],
      [202, 16],
    ])("with %i does not hold up the next call (%i MiB)", async (status, mebibytes) => {
      const deaf = early((response, { httpVersion }) => {
        // Node.js would read on by itself.
        if (httpVersion === "1.1")
          socketsOf.get(response)?.outer.write(`HTTP/1.1 ${status} X\r\nContent-Length: 0\r\n\r\n`);
        else response.writeHead(status).end();
      });
      const { client } = await setup([deaf, ok], { timeout: 3000 });
      const upload = client.post().body(Buffer.alloc(mebibytes * 1024 ** 2));
      expect(await upload.exchange((_, response) => response.status)).toBe(status);
      await delay(20);
      expect(await get(client)).toBe("ok");
    });
  },
  { except: ["fetch"] },
);

onEachProtocol("a blocked event loop", (on, isHttp2) => {
  it("does not fail a connection that has opened meanwhile", async () => {
    const { client } = await on({ connectTimeout: 300 })(ok, {
      baseUrl: await serveApart(isHttp2),
    });
    const call = get(client);
    await new Promise(setImmediate);
    blockLoop(800);
    expect(await call).toBe("ok");
  });

  it("does not fail a call that has been answered meanwhile", async () => {
    const { client } = await on()(ok, { baseUrl: await serveApart(isHttp2, { delay: 100 }) });
    await get(client);
    const call = client.get().timeout(300).retrieve().body(String);
    await delay(50);
    await new Promise(setImmediate);
    blockLoop(600);
    expect(await call).toBe("ok");
  });

  it("still fails a call that has not", async () => {
    const { client } = await on()(stall, { timeout: 50 });
    const call = get(client);
    blockLoop(200);
    await expect(call).rejects.toMatchObject({ option: "timeout" });
  });

  it.each([
    ["past keepAlive", 100],
    ["within keepAlive", 60_000],
  ])("%s sends no POST to a server that has hung up", async (_, keepAlive) => {
    const { client } = await on({ keepAlive })(ok, {
      baseUrl: await serveApart(isHttp2, { idle: 200 }),
    });
    await get(client);
    // From an I/O callback, the loop runs its immediates before it polls again.
    await stat(".");
    blockLoop(500);
    expect(await post(client)).toBe("ok");
  });
});

it("sends no POST that was held up past keepAlive after it was made", async () => {
  const { client } = await onUndici({ keepAlive: 150 })(ok, {
    baseUrl: await serveApart(false, { idle: 200 }),
  });
  await get(client);
  const call = post(client);
  blockLoop(500);
  expect(await call).toBe("ok");
});

it("has httpTransport send no POST to a server that hung up while the loop was blocked", async () => {
  const transport = httpTransport();
  onTestFinished(() => transport.close());
  const client = RestClient.create({ baseUrl: await serveApart(false, { idle: 200 }), transport });
  await get(client);
  await stat(".");
  blockLoop(500);
  expect(await post(client)).toBe("ok");
});

onEachProtocol("maxConnectionAge", (on) => {
  it("has a busy client look its host up again", async () => {
    let lookups = 0;
    const { client, server } = await on({
      maxConnectionAge: 100,
      lookup: (_, __, callback) => callback(null, "127.0.0.1", ++lookups && 4),
    })(slowly(20));
    const named = client.mutate().baseUrl(server.url.replace("127.0.0.1", "clinic.test")).build();
    for (let call = 0; call < 20; call++) expect(await post(named)).toBe("ok");
    expect([lookups > 2, lookups]).toEqual([true, server.connections.total]);
    await expect.poll(() => server.connections.open).toBe(0);
  });

  it.each([1, 3, Infinity])("fails none of a burst, on %d connections", async (connections) => {
    const { client, server } = await on({ maxConnectionAge: 1, connections })(ok);
    for (let round = 0; round < 3; round++)
      expect(await times(20, () => post(client))).toEqual(Array(20).fill("ok"));
    expect(server.requests).toHaveLength(60);
  });

  it("cuts no call, and lets even the shortest-lived connection take one", async () => {
    const { client } = await on({ maxConnectionAge: 1, connections: 1 })(
      trickle(["a\n", "b\n"], { interval: 50 }),
    );
    expect(await times(3, () => collect(client.get().retrieve().stream(String)))).toEqual(
      Array(3).fill(["a", "b"]),
    );
  });
});

onEachTransport(
  "a replay",
  (setup) => {
    it("goes to a new connection, as the other old ones may be stale too", async () => {
      const used = new WeakSet<object>();
      const { client } = await setup((response, request) => {
        const { tcp } = socketsOf.get(response)!;
        (used.has(tcp) ? hangUp : ok)(response, request);
        used.add(tcp);
      });
      const lane = async () => {
        for (let call = 0; call < 10; call++) expect(await get(client)).toBe("ok");
      };
      await times(6, lane);
    });
  },
  { except: ["fetch", "HTTP/2"] },
);

import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as delay } from "node:timers/promises";
import { undiciTransport } from "@freshet/client-core/undici";
import { type Interceptor, ResourceAccessError, RestClient } from "@freshet/client-fluent";
import {
  cutShort,
  early,
  hangUp,
  rawBytes,
  reply,
  replyJson,
  reset,
  trickle,
} from "@freshet/test-server";
import { collect, rejection, serve } from "@freshet/test-server/vitest";
import { Agent } from "undici";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { onEachProtocol, onEachTransport, onUndici } from "./transports.js";

const MEBIBYTE = Buffer.alloc(1024 ** 2);

onEachTransport(
  "a stale socket",
  (setup, transport) => {
    it.each([
      ["closed", hangUp],
      ["reset", reset],
    ])("that is %s has an idempotent request sent once more, and no POST", async (_, fault) => {
      const { client, server } = await setup([
        replyJson(1),
        fault,
        replyJson(2),
        fault,
        replyJson(3),
        fault,
      ]);
      await client.get().retrieve().body();
      expect(
        await client
          .put()
          .body(new Blob(["x"]))
          .retrieve()
          .body(),
      ).toBe(2);
      await expect(client.post().body("y").retrieve().body()).rejects.toThrow(ResourceAccessError);
      await client.get().retrieve().body();
      await expect(client.delete().retrieve().body()).rejects.toThrow(ResourceAccessError);
      expect(server.requests.map(({ method, body }) => method + body).join()).toBe(
        "GET,PUTx,PUTx,POSTy,GET,DELETE,DELETE",
      );
    });

    it("is neither a fresh one, nor one whose reply has begun", async () => {
      const begun = transport === "HTTP/2" ? cutShort("a", 9) : rawBytes("HTTP/1.1 2");
      const { client, server } = await setup([reset, hangUp, replyJson(1), begun]);
      const outcomes = [];
      for (let call = 0; call < 4; call++)
        outcomes.push(
          await client
            .get()
            .retrieve()
            .body()
            .catch(({ name }) => name),
        );
      expect([outcomes, server.requests.length]).toEqual([
        ["ResourceAccessError", "ResourceAccessError", 1, "ResourceAccessError"],
        4,
      ]);
    });
  },
  { except: ["fetch"] },
);

onEachProtocol("a pool of one", (on) => {
  const setup = on({ connections: 1 });

  it("is never held by an unread body", async () => {
    const { client } = await setup(reply(200, {}, MEBIBYTE));
    const calls = [
      client.get().retrieve().toBodilessEntity(),
      client.get().exchange(() => "ignored"),
      client
        .get()
        .retrieve()
        .extract(() => Promise.reject(new Error("thrown"))),
      client
        .get()
        .retrieve()
        .onStatus(200, (_, response) => void response.stream().getReader().cancel())
        .toBodilessEntity(),
      client.get().retrieve().toBodilessEntity(),
    ];
    expect((await Promise.allSettled(calls)).map(({ status }) => status[0]).join("")).toBe("ffrff");
  });

  it("is not held by a response that an interceptor keeps or drops", async () => {
    const twice: Interceptor = async (request, next) =>
      [await next(request), await next(request)][0]!;
    const { client } = await setup(reply(200, {}, MEBIBYTE), { interceptors: [twice] });
    for (let call = 0; call < 2; call++)
      expect(Buffer.concat(await collect(client.get().retrieve().stream(Uint8Array)))).toHaveLength(
        MEBIBYTE.length,
      );
  });

  it("keeps its connection through small unread bodies, redirects and HEAD", async () => {
    const { client, server } = await setup([
      reply(302, { location: "/" }, "moved"),
      reply(200, { "content-length": 2 }, "hi"),
    ]);
    for (const request of [client.get(), client.head(), client.get()])
      await request.retrieve().toBodilessEntity();
    expect(server.connections.total).toBe(1);
  });
});

onEachTransport(
  "odd endings",
  (setup, transport) => {
    const onHttp1 = it.skipIf(transport === "HTTP/2");

    onHttp1.each([204, 304])("settles a %i that announces a body", async (status) => {
      const { client } = await setup((response) =>
        response.socket?.write(`HTTP/1.1 ${status} X\r\nContent-Length: 5\r\n\r\n`),
      );
      for (let call = 0; call < 2; call++)
        expect(await client.get().retrieve().toEntity()).toMatchObject({ status, body: undefined });
    });

    onHttp1.each([`Content-Length: ${256 * 1024}`, "Connection: close"])(
      "gives a stalled reader all of a body under %s, though the server closes",
      async (header) => {
        const { client } = await setup(
          rawBytes(`HTTP/1.1 200 OK\r\n${header}\r\n\r\n${"x".repeat(256 * 1024)}`),
        );
        const stream = await client.get().retrieve().body(ReadableStream);
        await delay(100);
        expect(Buffer.concat(await collect(stream))).toHaveLength(256 * 1024);
      },
    );

    it("skips a 100 that was not asked for, and keeps the connection", async () => {
      const { client, server } = await setup((response, request) => {
        response.writeContinue();
        replyJson(1)(response, request);
      });
      for (let call = 0; call < 2; call++)
        expect(await client.post().body("a").retrieve().body()).toBe(1);
      expect([server.requests.length, server.connections.total]).toEqual([2, 1]);
    });

    it("gives the reply to an upload that is refused early", async () => {
      const { client } = await setup(early(reply(413)));
      const endless = new ReadableStream({ start: (controller) => controller.enqueue("a") });
      await expect(client.post().body(endless).retrieve().body()).rejects.toMatchObject({
        status: 413,
      });
    });
  },
  { except: ["fetch"] },
);

describe("close", () => {
  it("lets calls finish, cuts streams, closes the pool and refuses more", async () => {
    const server = await serve(
      trickle(["a\n"], { ending: "stall" }),
      trickle(["1"], { interval: 100 }),
    );
    const client = RestClient.create(server.url);
    const stream = rejection(collect(client.get().retrieve().stream(String)));
    await expect.poll(() => server.requests.length).toBe(1);
    const call = client.get().retrieve().body(String);
    await client[Symbol.asyncDispose]();
    expect([await call, (await stream).message]).toEqual([
      "1",
      expect.stringContaining("client is closed"),
    ]);
    await expect.poll(() => server.connections.open).toBe(0);
    await expect(client.get().retrieve().body()).rejects.toThrow(/client is closed/);
  });

  it("is left to the client that made the pool", async () => {
    const server = await serve(replyJson(1));
    const parent = RestClient.create(server.url);
    const child = parent.mutate().timeout(5000).build();
    await child.close();
    expect(await parent.get().retrieve().body()).toBe(1);
    await parent.close();
    await expect(child.get().retrieve().body()).rejects.toThrow(/client is closed/);
  });

  it("leaves a user's transport and dispatcher open", async () => {
    const server = await serve(replyJson(1));
    const dispatcher = new Agent();
    onTestFinished(() => dispatcher.destroy());
    const transport = undiciTransport({ dispatcher });
    await RestClient.create({ transport }).close();
    expect(
      await RestClient.create({ baseUrl: server.url, transport }).get().retrieve().body(),
    ).toBe(1);
    await transport.close();
    expect(dispatcher.closed || dispatcher.destroyed).toBe(false);
  });
});

describe("undiciTransport's options", () => {
  it("keepAlive: false opens a connection for each call", async () => {
    const { client, server } = await onUndici({ connections: 1, keepAlive: false })(reply(200));
    for (let call = 0; call < 3; call++) await client.get().retrieve().body();
    expect(server.connections.total).toBe(3);
  });

  it("connectTimeout and timeout both cover a handshake that never ends", async () => {
    const silent = createServer((socket) => socket.resume()).listen(0, "127.0.0.1");
    await once(silent, "listening");
    onTestFinished(() => void silent.close());
    const { client } = await onUndici({ connectTimeout: 400 })(reply(200), {
      baseUrl: `https://127.0.0.1:${(silent.address() as any).port}`,
    });
    await expect(client.get().retrieve().body()).rejects.toMatchObject({
      name: "TimeoutError",
      option: "connectTimeout",
    });
    await expect(client.get().timeout(20).retrieve().body()).rejects.toMatchObject({
      option: "timeout",
    });
  });

  it("gives up a handshake that no call waits for", async () => {
    const closed = vi.fn();
    const silent = createServer((socket) => socket.on("close", closed).resume()).listen(
      0,
      "127.0.0.1",
    );
    await once(silent, "listening");
    onTestFinished(() => void silent.close());
    const { client } = await onUndici({ connectTimeout: Infinity })(reply(200), {
      baseUrl: `https://127.0.0.1:${(silent.address() as any).port}`,
      timeout: 100,
    });
    await expect(client.get().retrieve().body()).rejects.toMatchObject({ option: "timeout" });
    await expect.poll(() => closed.mock.calls.length, { timeout: 10_000 }).toBe(1);
  });

  it.each<any>([
    { tls: { ca: "ca.pem" } },
    { pool: 1 },
    { connections: 0 },
    { connectTimeout: "1s" },
    { proxy: "socks5://h" },
    { dispatcher: {} },
  ])("refuses %o", (options) => {
    expect(() => undiciTransport(options)).toThrow(TypeError);
  });
});

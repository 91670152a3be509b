import { once } from "node:events";
import { type AddressInfo, createServer, type Socket } from "node:net";
import { RestClient } from "@freshet/client-fluent";
import { reply, reset, stall } from "@freshet/test-server";
import { rejection, serve } from "@freshet/test-server/vitest";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import type { UndiciTransportOptions } from "./options.js";
import { undiciTransport } from "./undici-transport.js";

function connect(baseUrl: string, options: UndiciTransportOptions) {
  const transport = undiciTransport(options);
  onTestFinished(() => transport.close());
  return { transport, client: RestClient.create({ baseUrl, transport, timeout: 10_000 }) };
}

describe("a pool", () => {
  test("keeps its limit, and can be closed, after its only socket was lost", async () => {
    const server = await serve(reset, stall);
    const { client, transport } = connect(server.url, { connections: 1 });
    const post = () => client.post().retrieve();
    const [first, queued] = [rejection(post().body()), rejection(post().body())];
    await first;
    await expect.poll(() => server.requests.length, { timeout: 5000 }).toBe(2);
    const third = await rejection(client.post().timeout(300).retrieve().body());
    expect([third.name, server.requests.length]).toEqual(["TimeoutError", 2]);
    await transport.close();
    expect((await queued).code).toBe("UND_ERR_DESTROYED");
  });

  test("loses no place to a request that undici refuses", async () => {
    const server = await serve(reply(200, {}, "ok"));
    const { client } = connect(server.url, { connections: 1 });
    for (let count = 0; count < 3; count++) {
      const refused = client.get().header("Connection", "not a token").retrieve().body();
      expect((await rejection(refused)).cause).toMatchObject({ name: "InvalidArgumentError" });
      expect(await client.get().retrieve().body(String)).toBe("ok");
    }
    expect(server.connections.total).toBe(1);
  });

  test("gives a connection up two seconds before its server says that it will", async () => {
    vi.useFakeTimers({ toFake: ["performance"] });
    onTestFinished(() => void vi.useRealTimers());
    const server = await serve(reply(200, { "keep-alive": "timeout=60" }));
    const { client } = connect(server.url, {});
    const totals = [];
    for (const idle of [0, 57_900, 58_100]) {
      vi.advanceTimersByTime(idle);
      totals.push(
        await client
          .get()
          .retrieve()
          .body()
          .then(() => server.connections.total),
      );
    }
    expect(totals).toEqual([1, 1, 2]);
  });

  test("loses no place to a header that no transport sends", async () => {
    const server = await serve(reply(200, {}, "ok"));
    const { client } = connect(server.url, { connections: 2 });
    for (let count = 0; count < 3; count++) {
      const refused = client.get().header("Upgrade", "h2c").retrieve().body();
      expect((await rejection(refused)).name).toBe("TypeError");
    }
    expect(await client.get().retrieve().body(String)).toBe("ok");
  });
});

describe.each([false, true])("a tunnel (http2: %s)", (http2) => {
  /** The proxy answers CONNECT by itself, so nothing is sent to the origin. */
  async function through(answer: (socket: Socket) => void, options?: UndiciTransportOptions) {
    const sockets: Socket[] = [];
    const proxy = createServer((socket) => {
      sockets.push(socket.on("error", () => {}).once("data", () => answer(socket)));
    });
    await once(proxy.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void proxy.close());
    const host = `127.0.0.1:${(proxy.address() as AddressInfo).port}`;
    const { client, transport } = connect("https://pets.test", { proxy: host, http2, ...options });
    const allClosed = () =>
      expect.poll(() => sockets.every(({ closed }) => closed), { timeout: 5000 }).toBe(true);
    return { request: client.get(), transport, sockets, host, allClosed };
  }
  const silent = () => {};
  const silentOnceOpen = (socket: Socket) => void socket.write("HTTP/1.1 200 OK\r\n\r\n");

  test.each([silent, silentOnceOpen])("is under connectTimeout: %o", async (answer) => {
    const { request, allClosed } = await through(answer, { connectTimeout: 300 });
    expect(await rejection(request.retrieve().body())).toMatchObject({ option: "connectTimeout" });
    await allClosed();
  });

  test.each([silent, silentOnceOpen])("closes with the transport: %o", async (answer) => {
    const { request, transport, sockets, allClosed } = await through(answer);
    const error = rejection(request.retrieve().body());
    await expect.poll(() => sockets[0]?.bytesRead, { timeout: 5000 }).toBeGreaterThan(0);
    await transport.close();
    expect((await error).code).toBe("UND_ERR_DESTROYED");
    await allClosed();
  });

  test.each([
    ["HTTP/1.1 407 No\r\n\r\n", "status 407"],
    ["", "socket hang up"],
    ["220 mail ready\r\n", "Parse Error"],
  ])("names a proxy that answers %j, and tries once", async (answer, reason) => {
    const { request, host, sockets } = await through((socket) => void socket.end(answer));
    const { message } = await rejection(request.retrieve().body());
    expect(message).toContain(`proxy ${host}`);
    expect(message).toContain(reason);
    expect(sockets).toHaveLength(1);
  });

  test("does not carry Proxy-Authorization to the server", async () => {
    const { request, sockets } = await through(silent);
    const error = await rejection(request.header("Proxy-Authorization", "x").retrieve().body());
    expect([error.name, sockets.length]).toEqual(["TypeError", 0]);
  });
});

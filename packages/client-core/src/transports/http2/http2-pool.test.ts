import { once } from "node:events";
import { constants, createServer, type ServerHttp2Stream, type Settings } from "node:http2";
import { type AddressInfo, connect, type Socket } from "node:net";
import { text } from "node:stream/consumers";
import { setTimeout as delay } from "node:timers/promises";
import { RestClient } from "@freshet/client-fluent";
import { rejection } from "@freshet/test-server/vitest";
import * as undici from "undici";
import { expect, onTestFinished, test } from "vitest";
import type { PoolContext } from "../pool/origin-pool.js";
import { undiciTransport } from "../undici/undici-transport.js";
import { Http2Pool } from "./http2-pool.js";

type Script = (stream: ServerHttp2Stream, socket: Socket) => unknown;

const patiently = { timeout: 5000 };

/** HTTP/2 without TLS. Each script takes one request, and the last takes all the rest. */
async function start(
  scripts: Script[],
  { settings, ...limits }: Partial<PoolContext["limits"]> & { settings?: Settings } = {},
) {
  const sockets: Socket[] = [];
  const dialled: Socket[] = [];
  const streams: ServerHttp2Stream[] = [];
  const server = createServer({ settings });
  server.on("connection", (socket) => sockets.push(socket));
  server.on("stream", (stream) => {
    const script = scripts[streams.push(stream.on("error", () => {})) - 1] ?? scripts.at(-1)!;
    script(stream, sockets.at(-1)!);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  const origin = `http://127.0.0.1:${port}`;
  const context: PoolContext = {
    undici,
    origin,
    limits: { connections: Infinity, keepAlive: 60_000, connectTimeout: 10_000, ...limits },
    async dial() {
      const socket = connect(port, "127.0.0.1");
      await once(socket, "connect");
      dialled.push(socket);
      return Object.assign(socket, { alpnProtocol: "h2" });
    },
    onUnused() {},
  };
  const pool = new Http2Pool(context, () => expect.unreachable());
  onTestFinished(() => {
    pool.destroy(new Error("The test is over."));
    server.close();
  });
  const transport = undiciTransport({ dispatcher: pool });
  const client = RestClient.create({ baseUrl: origin, transport, timeout: 10_000 });
  const post = (body: unknown = "x") => client.post().body(body).retrieve().body(String);
  return { client, post, sockets, dialled, streams };
}

const answer = (stream: ServerHttp2Stream, body: string) => {
  stream.respond();
  stream.end(body);
};
const echo: Script = async (stream) => answer(stream, await text(stream));
const refuse: Script = (stream) => stream.close(constants.NGHTTP2_REFUSED_STREAM);
const hangUp: Script = (_, socket) => socket.destroy();
const stall: Script = () => {};

test.each([
  [Infinity, 3, 6],
  [2, 2, 4],
])("with a limit of %d, fills %d connections with %d calls", async (connections, used, busy) => {
  const settings = { maxConcurrentStreams: 2 };
  const scripts = [...Array(busy).fill(stall), echo];
  const { post, sockets, streams } = await start(scripts, { connections, settings });
  const bodies = [..."abcdef"];
  const replies = Promise.all(bodies.map(post));
  await expect.poll(() => streams.length, patiently).toBe(busy);
  for (const stream of streams.slice(0, busy)) echo(stream, sockets[0]!);
  expect(await replies).toEqual(bodies);
  expect(sockets).toHaveLength(used);
});

test("waits on one connection for a server that takes no call at all", async () => {
  const { client, dialled } = await start([echo], { settings: { maxConcurrentStreams: 0 } });
  expect((await rejection(client.get().timeout(500).retrieve().body())).name).toBe("TimeoutError");
  expect(dialled.length).toBeLessThan(2);
});

test("a call outlasts a graceful GOAWAY, and the next takes a new connection", async () => {
  const retire: Script = (stream) => stream.session!.goaway(0, stream.id);
  const { post, sockets, streams } = await start([retire, echo], { connections: 1 });
  const first = post("first");
  await expect.poll(() => streams.length, patiently).toBe(1);
  expect(await post("second")).toBe("second");
  answer(streams[0]!, "late");
  expect(await first).toBe("late");
  await expect.poll(() => sockets.map(({ closed }) => closed), patiently).toEqual([true, false]);
});

test("a refused POST is sent again, but not for ever", async () => {
  expect(await (await start([refuse, echo])).post()).toBe("x");
  const { post, streams } = await start([refuse]);
  expect((await rejection(post())).name).toBe("ResourceAccessError");
  expect(streams).toHaveLength(4);
});

test("a refused upload starts again, unless much of it has gone", async () => {
  const refuseAfter =
    (bytes: number): Script =>
    (stream, socket) => {
      let count = 0;
      stream.on("data", (chunk) => {
        count += chunk.length;
        if (count >= bytes) refuse(stream, socket);
      });
    };
  const { post, streams } = await start([refuseAfter(1), refuseAfter(1e5), echo, refuseAfter(2e6)]);
  const numbers = Array.from({ length: 400_000 }, (_, index) => index).join();
  async function* source() {
    yield "start,";
    await expect.poll(() => streams.length, patiently).toBe(2);
    yield numbers;
  }
  expect((await post(source())) === `start,${numbers}`).toBe(true);
  expect((await rejection(post(new Blob([numbers])))).name).toBe("ResourceAccessError");
  expect(streams).toHaveLength(4);
});

test("when a used connection is lost, a GET is sent again and a POST is not", async () => {
  const { client, post, streams } = await start([echo, hangUp, echo, hangUp, echo]);
  await post();
  expect(await client.get().retrieve().body(String)).toBe("");
  expect((await rejection(post())).name).toBe("ResourceAccessError");
  expect(streams).toHaveLength(4);
});

test.each<[string, Script]>([
  ["an error", (stream) => stream.destroy(new Error())],
  ["a lost connection", hangUp],
  ["GOAWAY with an error", (stream) => stream.session!.destroy(new Error())],
  ["GOAWAY and a lost connection", (stream) => stream.session!.destroy()],
])("a body that ends in %s is not taken for whole", async (_, end) => {
  for (const headers of [{}, { "content-length": 10 }]) {
    const { post } = await start([
      (stream, socket) => {
        stream.respond(headers);
        stream.write("abc", () => setTimeout(end, 20, stream, socket));
      },
    ]);
    expect((await rejection(post())).name).toBe("ResourceAccessError");
  }
});

test("a paused reader still gets a body that arrived before the connection was lost", async () => {
  const { client, sockets, dialled, streams } = await start([
    (stream) => answer(stream.resume(), "x".repeat(900_000)),
  ]);
  let length = 0;
  for await (const chunk of client.get().retrieve().stream(Uint8Array)) {
    if (length === 0) {
      await expect.poll(() => streams[0]!.closed, patiently).toBe(true);
      await delay(100);
      sockets[0]!.destroy();
      await expect.poll(() => dialled[0]!.closed, patiently).toBe(true);
    }
    length += chunk.length;
  }
  expect(length).toBe(900_000);
});

test("an upload whose source fails is reset, and the connection stays", async () => {
  const { post, sockets, streams } = await start([stall, echo]);
  async function* source() {
    yield "half";
    await expect.poll(() => streams.length, patiently).toBe(1);
    throw new Error("the disk failed");
  }
  await rejection(post(source()));
  await expect.poll(() => streams[0]!.rstCode, patiently).toBe(constants.NGHTTP2_CANCEL);
  expect([await post(), sockets.length]).toEqual(["x", 1]);
});

test("a connection that has gone silent is replaced once a call has timed out on it", async () => {
  const { client, post, dialled } = await start([echo], { connectTimeout: 1500 });
  await post();
  // Nothing more is read from it, as if the network dropped every packet.
  (dialled[0] as any)._handle.readStop();
  expect((await rejection(client.get().timeout(100).retrieve().body())).name).toBe("TimeoutError");
  await expect.poll(() => dialled[0]!.destroyed, { timeout: 10_000 }).toBe(true);
  expect([await post(), dialled.length]).toEqual(["x", 2]);
});

test("a header that HTTP/2 forbids fails only its own call", async () => {
  const { client, post } = await start([echo]);
  const error = await rejection(client.get().header("Upgrade", "h2c").retrieve().body());
  expect([error.name, await post()]).toEqual(["TypeError", "x"]);
});

test("takes no reset for the end of a body, not even one with NO_ERROR", async () => {
  const { client } = await start([
    (stream, socket) => {
      stream.respond();
      stream.write("abc");
      // Node.js would end the stream before it reset it, so the frame is written by hand.
      const reset = Buffer.from([0, 0, 4, 3, 0, 0, 0, 0, stream.id!, 0, 0, 0, 0]);
      setTimeout(() => socket.write(reset), 50);
    },
  ]);
  await expect(client.get().retrieve().body(String)).rejects.toThrow(/reset/);
});

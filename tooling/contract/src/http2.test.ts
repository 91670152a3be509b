import { once } from "node:events";
import { createServer as createHttp1Server } from "node:http";
import {
  constants,
  createServer as createHttp2Server,
  type ServerHttp2Stream,
  type Settings,
} from "node:http2";
import { type AddressInfo, connect, type Server, type Socket } from "node:net";
import { text } from "node:stream/consumers";
import { setTimeout as delay } from "node:timers/promises";
import { createServer as createTlsServer } from "node:tls";
import { type UndiciTransportOptions, undiciTransport } from "@freshet/client-core/undici";
import { RestClient } from "@freshet/client-fluent";
import { retry } from "@freshet/interceptors";
import { testIdentity } from "@freshet/test-server";
import { rejection } from "@freshet/test-server/vitest";
import { expect, onTestFinished, test } from "vitest";

/** `socket` is the one towards the client, on which frames can be written by hand. */
type Script = (stream: ServerHttp2Stream, socket: Socket, headers?: any) => unknown;

const patiently = { timeout: 5000 };

/**
 * Each script takes one HTTP/2 request, and the last takes all the rest. HTTP/1.1 requests get
 * their body back, after "1.1:". A TLS terminator stands in front, so that a test can meddle.
 */
async function start(
  scripts: Script[],
  {
    settings,
    choose = (offered) => offered[0],
    ...options
  }: UndiciTransportOptions & {
    settings?: Settings;
    choose?(offered: string[]): string | undefined;
  } = {},
) {
  const identity = await testIdentity();
  const sockets: Socket[] = [];
  const inner: Socket[] = [];
  const streams: ServerHttp2Stream[] = [];
  const http2 = createHttp2Server({ settings }).on("stream", (stream, headers) => {
    const script = scripts[streams.push(stream.on("error", () => {})) - 1] ?? scripts.at(-1)!;
    script(stream, sockets.at(-1)!, headers);
  });
  const http1 = createHttp1Server(async (request, response) =>
    response.end(`1.1:${await text(request)}`),
  );
  const front = createTlsServer(
    { ...identity, ALPNCallback: ({ protocols }) => choose(protocols) },
    (socket) => {
      const onward = connect(
        portOf(socket.alpnProtocol === "h2" ? http2 : http1),
        "127.0.0.1",
      ).setNoDelay();
      sockets.push(
        socket
          .setNoDelay()
          .on("error", () => {})
          .on("close", () => onward.destroy()),
      );
      inner.push(onward.on("error", () => socket.destroy()).on("close", () => socket.resume()));
      socket.pipe(onward).pipe(socket);
    },
  );
  for (const server of [http2, http1, front])
    await once(server.listen(0, "127.0.0.1"), "listening");
  const transport = undiciTransport({
    http2: true,
    tls: { ca: identity.cert },
    keepAlive: 60_000,
    ...options,
  });
  onTestFinished(async () => {
    await transport.close();
    for (const server of [http2, http1, front]) server.close();
  });
  const client = RestClient.create({
    baseUrl: `https://127.0.0.1:${portOf(front)}`,
    transport,
    timeout: 10_000,
  });
  const post = (body: unknown = "x") => client.post().body(body).retrieve().body(String);
  /** From now on nothing reaches the client on its first connection. */
  const silence = () => inner[0]!.unpipe(sockets[0]);
  return { client, post, sockets, streams, front, inner, silence };
}

const portOf = (server: Server) => (server.address() as AddressInfo).port;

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
  const { client, sockets } = await start([echo], { settings: { maxConcurrentStreams: 0 } });
  expect((await rejection(client.get().timeout(500).retrieve().body())).name).toBe("TimeoutError");
  expect(sockets.length).toBeLessThan(2);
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
  const { client, sockets, streams } = await start([
    (stream) => answer(stream.resume(), "x".repeat(900_000)),
  ]);
  let length = 0;
  for await (const chunk of client.get().retrieve().stream(Uint8Array)) {
    if (length === 0) {
      await expect.poll(() => streams[0]!.closed, patiently).toBe(true);
      await delay(100);
      sockets[0]!.destroy();
      await delay(100);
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

test("a connection that has gone silent fails its other calls, once one has timed out on it", async () => {
  const { client, post, sockets, silence } = await start([echo], { connectTimeout: 1000 });
  await post();
  silence();
  const other = rejection(post());
  expect((await rejection(client.get().timeout(100).retrieve().body())).name).toBe("TimeoutError");
  expect((await other).message).toContain("no answer to a ping");
  await expect.poll(() => sockets[0]!.closed, patiently).toBe(true);
  expect([await post(), sockets.length]).toEqual(["x", 2]);
});

test.each([1, Infinity])(
  "a retry does not go to a connection that may be dead (limit %d)",
  async (connections) => {
    const { client, post, streams, silence } = await start([echo], { connections });
    await post();
    silence();
    const retrying = client
      .mutate()
      .timeout(1000)
      .interceptor(retry({ retries: 1 }))
      .build();
    expect([await retrying.put().body("a").retrieve().body(String), streams.length]).toEqual([
      "a",
      3,
    ]);
  },
);

test("a slow download shows that its connection lives, though a ping's answer waits behind it", async () => {
  const { client, post, sockets, inner, streams, silence } = await start(
    [echo, (stream) => answer(stream, "x".repeat(300_000)), stall],
    { connectTimeout: 400 },
  );
  await post();
  silence();
  const drip = setInterval(
    () => sockets[0]!.write(inner[0]!.read(Math.min(4000, inner[0]!.readableLength) || 1) ?? ""),
    20,
  );
  onTestFinished(() => clearInterval(drip));
  const download = client.get().retrieve().body(String);
  await expect.poll(() => streams.length, patiently).toBe(2);
  await rejection(client.get().timeout(100).retrieve().body());
  expect(await download).toHaveLength(300_000);
});

test("calls wait for a healthy connection however long another is refused", async () => {
  const late: Script = (stream, socket) => delay(700).then(() => echo(stream, socket));
  const { post, front } = await start([echo, late], { settings: { maxConcurrentStreams: 2 } });
  await post();
  front.close();
  expect(await Promise.all([..."abcdef"].map(post))).toEqual([..."abcdef"]);
});

test("each connection has the protocol that its server chose", async () => {
  const choices = ["http/1.1", "h2"];
  const { client, post, streams } = await start([stall], {
    choose: () => choices.shift(),
    keepAlive: false,
  });
  expect(await post()).toBe("1.1:x");
  async function* source() {
    yield "half";
    await expect.poll(() => streams.length, patiently).toBe(1);
    throw new Error("the disk failed");
  }
  await rejection(client.post().body(source()).retrieve().body());
  await expect.poll(() => streams[0]!.rstCode, patiently).toBe(constants.NGHTTP2_CANCEL);
});

test.each<[string, Script]>([
  ["a reset", (stream) => stream.close(constants.NGHTTP2_HTTP_1_1_REQUIRED)],
  [
    "GOAWAY",
    (_, socket) => socket.write(Buffer.from([0, 0, 8, 7, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 13])),
  ],
])("sends a request again on HTTP/1.1 when %s requires it", async (_, require) => {
  for (const body of ["x", new Blob(["x"]).stream()]) {
    const { post, streams } = await start([require]);
    expect([await post(body), await post(), streams.length]).toEqual(["1.1:x", "1.1:x", 1]);
  }
});

test.each([
  ["REFUSED_STREAM", constants.NGHTTP2_REFUSED_STREAM],
  ["HTTP_1_1_REQUIRED", constants.NGHTTP2_HTTP_1_1_REQUIRED],
])(
  "GOAWAY with %s resends only a GET, if it names that stream as processed",
  async (name, code) => {
    const goAway: Script = (stream) => stream.session!.goaway(code, stream.id);
    const { post, streams } = await start([goAway, echo]);
    expect(await rejection(post())).toMatchObject({
      message: expect.stringContaining(name),
      wasSent: true,
    });
    expect(streams).toHaveLength(1);
    const { client } = await start([goAway, echo]);
    expect(await client.get().retrieve().body(String)).toMatch(/^(?:1\.1:)?$/);
  },
);

test("a POST that is turned away every time was not sent", async () => {
  expect((await rejection((await start([refuse])).post())).wasSent).toBe(false);
});

test("a stream whose reset has to wait ends with its connection, after the other calls", async () => {
  const { client, post, streams, sockets } = await start([stall]);
  const other = post();
  await expect.poll(() => streams.length, patiently).toBe(1);
  const timeOut = () => rejection(client.get().timeout(100).retrieve().body());
  await Promise.all(Array.from({ length: 10 }, timeOut));
  await expect.poll(() => streams.filter(({ closed }) => closed).length, patiently).toBe(5);
  answer(streams[0]!, "late");
  expect(await other).toBe("late");
  await expect.poll(() => sockets[0]!.closed, patiently).toBe(true);
});

test("joins repeated cookies by a semicolon, and other headers by a comma", async () => {
  const { client } = await start([
    (stream, _, headers) => answer(stream, `${headers.cookie} ${headers["x-a"]}`),
  ]);
  const request = client.get().header("Cookie", ["a=1", "b=2"]).header("X-A", ["1", "2"]);
  expect(await request.retrieve().body(String)).toBe("a=1; b=2 1, 2");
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

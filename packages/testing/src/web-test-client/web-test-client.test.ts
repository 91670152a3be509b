import { createServer } from "node:http";
import { setTimeout as delay } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { jsonConverter, multipart, ResourceAccessError } from "@freshet/client-core";
import { collect, rejection } from "@freshet/test-server/vitest";
import { WebTestClient } from "@freshet/testing";
import express from "express";
import { Hono } from "hono";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";

const Tick = z.object({ n: z.number() });
const EVENTS = { "content-type": "text/event-stream" };
const GZIP = { "content-type": "text/plain", "content-encoding": "gzip" };
let openStreams = 0;

const expressApp = express()
  .post("/pets", express.json(), (request, response) => {
    const { host, "content-length": length } = request.headers;
    response
      .status(201)
      .cookie("id", "a b")
      .json({ ...request.body, ...request.query, host, length });
  })
  .post(
    "/upload",
    express.text({ type: "*/*" }),
    (request, response) => void response.send(request.body),
  )
  .get("/old", (_, response) => response.redirect("/zipped"))
  .get("/zipped", (_, response) => void response.writeHead(200, GZIP).end(gzipSync("café")))
  .get("/large", (_, response) => void response.send("x".repeat(3_000_000)))
  .get("/ticks", (_, response) => {
    openStreams++;
    response.on("close", () => openStreams--);
    response.writeHead(200, EVENTS).write('id: 1\ndata: {"n":1}\n\n');
  });

const honoApp = new Hono()
  .post("/pets", async (c) => {
    const { host, "content-length": length } = c.req.header();
    c.header("set-cookie", "id=a%20b");
    return c.json({ ...(await c.req.json()), ...c.req.query(), host, length }, 201);
  })
  .post("/upload", async (c) => c.text(await c.req.text()))
  .get("/old", (c) => c.redirect("/zipped"))
  .get("/zipped", () => new Response(gzipSync("café"), { headers: GZIP }))
  .get("/large", (c) => c.text("x".repeat(3_000_000)))
  .get("/ticks", () => {
    openStreams++;
    const body = new ReadableStream({
      start: (controller) => controller.enqueue(Buffer.from('id: 1\ndata: {"n":1}\n\n')),
      cancel: () => void openStreams--,
    });
    return new Response(body, { headers: EVENTS });
  });

async function running() {
  const server = createServer(expressApp);
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  return WebTestClient.bindToServer(`http://127.0.0.1:${(server.address() as any).port}`);
}

const allHungUp = () => expect.poll(() => openStreams, { timeout: 10_000 }).toBe(0);

describe.each([
  ["bindToServer", running],
  ["bindToListener, Express", async () => WebTestClient.bindToListener(expressApp)],
  ["bindToFetch, Hono", async () => WebTestClient.bindToFetch(honoApp)],
])("%s", (_, bind) => {
  test("sends the request's steps, and checks the reply", async () => {
    const client = await bind();
    await client
      .post()
      .uri("/pets")
      .query({ tag: "a+b" })
      .bodyValue({ name: "Rex" })
      .exchange()
      .expectStatus()
      .isCreated()
      .expectHeader()
      .contentType("application/json")
      .expectCookie()
      .valueEquals("id", "a b")
      .expectBody()
      .json({ name: "Rex", tag: "a+b", host: /^(localhost|127.0.0.1:\d+)$/, length: "14" });
    await client
      .post()
      .uri("/upload")
      .body(multipart({ file: new Blob(["woof"]) }))
      .exchange()
      .expectBody()
      .textContaining("woof");
    await client.get().uri("/none").exchange().expectStatus().isNotFound();
    await client.head().uri("/large").exchange().expectStatus().isOk().expectBody().isEmpty();
  });

  test("follows a redirect only if asked to, and decompresses", async () => {
    const client = await bind();
    await client
      .get()
      .uri("/old")
      .exchange()
      .expectStatus()
      .isFound()
      .expectHeader()
      .location("/zipped");
    await client
      .mutate()
      .maxRedirects(1)
      .build()
      .get()
      .uri("/old")
      .exchange()
      .expectBody()
      .text("café");
  });

  test("one reply takes several chains", async () => {
    const reply = (await bind()).get().uri("/large").exchange();
    await reply.expectStatus().isOk();
    await reply.expectBody(String).value((text) => text.length === 3_000_000);
    await delay(600);
    expect((await reply.returnResult<string>()).body).toHaveLength(3_000_000);
  });

  test("an endless stream is read as it arrives, and leaving the loop hangs up", async () => {
    const ticks = (await bind()).get().uri("/ticks");
    const first = async (body: AsyncIterable<unknown>) => {
      for await (const element of body) return element;
    };
    const { body } = await ticks.exchange().expectStatus().isOk().returnResult(Tick);
    await delay(600);
    expect(openStreams).toBe(1);
    expect(await first(body)).toEqual({ n: 1 });
    expect(await first((await ticks.exchange().returnResult<any>()).body)).toBe('{"n":1}');
    expect(await first((await ticks.exchange().returnEvents(Tick)).body)).toMatchObject({
      id: "1",
      data: { n: 1 },
    });
    await allHungUp();
  });

  test("an endless stream holds up neither a check of its head nor a failure", async () => {
    const ticks = (await bind()).get().uri("/ticks");
    const reply = ticks.exchange();
    await reply.expectStatus().isOk();
    await ticks.exchange();
    await expect(ticks.exchange().expectStatus().isNotFound()).rejects.toThrow('< data: {"n":1}');
    await allHungUp();
    await expect(reply.expectBody()).rejects.toThrow("Ask for it in the same chain");
    await expect(ticks.timeout(1000).exchange().expectBody()).rejects.toMatchObject({
      name: "TimeoutError",
    });
    await allHungUp();
  });

  test("a body over the limit fails", async () => {
    const client = (await bind()).mutate().maxInMemorySize(1000).build();
    await expect(client.get().uri("/large").exchange().expectBody()).rejects.toMatchObject({
      name: "LimitError",
    });
  });
});

test("a failure shows both values, the request, the reply, and the assertion's own line", async () => {
  const client = WebTestClient.bindToFetch(honoApp, {
    interceptors: [(request, next) => next(request.withHeader("authorization", "Bearer hush"))],
  });
  const reply = client
    .post()
    .uri("/pets?author=Ann")
    .body({ name: "Rex" })
    .exchange()
    .expectHeader()
    .exists("content-type");
  const [error, here] = [rejection(reply.expectStatus().isOk()), new Error()];
  const { message, stack, expected, actual } = await error;
  expect(message).toMatchInlineSnapshot(`
    "Wrong status: expected 200 OK, but got 201 Created

    > POST http://localhost/pets?author=Ann
    > user-agent: freshet
    > accept: */*
    > content-type: application/json
    > authorization: [redacted]
    >
    > {"name":"Rex"}

    < 201 Created
    < content-type: application/json
    < set-cookie: [redacted]
    <
    < {"name":"Rex","author":"Ann","host":"localhost","length":"14"}
    "
  `);
  expect([expected, actual]).toEqual([200, 201]);
  const line = (text?: string) => /^ +at .*?([\w.-]+:\d+):\d+/m.exec(text!)![1];
  expect(line(stack)).toBe(line(here.stack));
});

test("a chain stops at its first failure, and its request goes out once", async () => {
  const handler = vi.fn(() => new Response("a"));
  const later = vi.fn();
  const reply = WebTestClient.bindToFetch(handler).get().query({ access_token: "hush" }).exchange();
  const error = await rejection(reply.expectStatus().isCreated().expectBody().value(later));
  await reply.expectBody().text("a");
  expect(error.message).toContain("> GET http://localhost/?access_token=[redacted]");
  expect(later).not.toHaveBeenCalled();
  expect(handler).toHaveBeenCalledOnce();
});

test("the client's converters read the body", async () => {
  const messageConverters = [jsonConverter({ parse: (text) => `parsed ${text}` })];
  const client = WebTestClient.bindToFetch(() => Response.json(1), { messageConverters });
  await client.get().exchange().expectBody().isEqualTo("parsed 1");
});

test("an empty stream has no elements, and one that breaks says so", async () => {
  const headers = { "content-type": "application/json" };
  const empty = WebTestClient.bindToFetch(() => new Response(null, { headers }));
  expect(await collect((await empty.get().exchange().returnResult(String)).body)).toEqual([]);
  const broken = WebTestClient.bindToListener((_, response) => {
    response.writeHead(200, EVENTS).write("data: a\n\n", () => response.destroy());
  });
  const seen: string[] = [];
  const { body } = await broken.get().exchange().returnResult(String);
  await expect(collect(body, seen)).rejects.toBeInstanceOf(ResourceAccessError);
  expect(seen).toEqual(["a"]);
  await expect(broken.get().exchange().expectBody()).rejects.toBeInstanceOf(ResourceAccessError);
});

test.each([
  ["listener", () => WebTestClient.bindToListener(() => Promise.reject(new Error("boom")))],
  ["handler", () => WebTestClient.bindToFetch(() => Promise.reject(new Error("boom")))],
])("what a %s throws fails the chain, with the test in its stack", async (_, bind) => {
  const error = await rejection(bind().get().exchange().expectStatus().isOk());
  expect(error).toMatchObject({ name: "ResourceAccessError", cause: { message: "boom" } });
  expect(error.stack).toContain("web-test-client.test.ts");
});

test("bindToListener takes a server, and every host leads to it", async () => {
  const server = createServer((request, response) => response.end(request.headers.host));
  const client = WebTestClient.bindToListener(server, { baseUrl: "https://pets.test" });
  await Promise.all(
    Array.from({ length: 20 }, () => client.get().exchange().expectBody().text("pets.test")),
  );
  expect(server.listening).toBe(false);
});

test("an abort stops a listener's exchange, even before it listens", async () => {
  const controller = new AbortController();
  const chain = WebTestClient.bindToListener(() => {})
    .get()
    .signal(controller.signal)
    .exchange();
  controller.abort(new Error("enough"));
  await expect(chain).rejects.toThrow("enough");
});

test("fake timers stall nothing", async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  for (const client of [
    WebTestClient.bindToFetch(honoApp),
    WebTestClient.bindToListener(expressApp),
  ])
    await expect(client.get().uri("/zipped").exchange().expectBody().text("tea")).rejects.toThrow(
      "café",
    );
});

test("a bad binding or step names its cause", async () => {
  expect(() => WebTestClient.bindToServer(undefined as any)).toThrow("not Undefined");
  expect(() => WebTestClient.bindToListener(honoApp as any)).toThrow("for Hono use bindToFetch()");
  expect(() => WebTestClient.bindToFetch({} as any)).toThrow("not Object");
  const client = WebTestClient.bindToFetch((() => {}) as any);
  await expect(client.get().exchange()).rejects.toThrow("returned Undefined, not a Response");
  await expect(client.get().header("a b", "c").exchange().expectStatus().isOk()).rejects.toThrow(
    "Invalid header name",
  );
});

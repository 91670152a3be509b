import { once } from "node:events";
import { connect } from "node:net";
import { PassThrough } from "node:stream";
import { setTimeout as delay } from "node:timers/promises";
import { multipart, RestClient } from "@freshet/client-fluent";
import { collect, rejection } from "@freshet/test-server/vitest";
import { serve } from "@hono/node-server";
import fc from "fast-check";
import { Hono } from "hono";
import { expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import {
  createClient,
  entityOf,
  getExchange,
  headersOnly,
  httpExchange,
  httpInterface,
  implement,
  json,
  postExchange,
  ResponseEntity,
  streamOf,
} from "../index.js";

const Tick = z.object({ n: z.number() });
const ticks = getExchange({ returns: streamOf(Tick) });

/** Mounts one method in Hono, and gives its declared client. */
async function mounted(exchange, handler, options = {}) {
  const definition = httpInterface({ url: "/it" }, { it: exchange });
  const onError = vi.fn();
  const app = new Hono().mount(
    "/api",
    implement(definition, { it: handler }, { onError, ...options }),
  );
  const server: any = serve({ fetch: app.fetch, hostname: "127.0.0.1", port: 0 });
  await once(server, "listening");
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  const { port } = server.address();
  const api: any = createClient(definition, RestClient.create(`http://127.0.0.1:${port}/api`));
  return { call: api.it, onError, port, server };
}

test.each([undefined, "application/x-www-form-urlencoded"])(
  "what a client sends is what the handler gets (%s)",
  async (contentType) => {
    const params = z.strictObject({
      text: z.string(),
      count: z.number(),
      flag: z.boolean(),
      at: z.date(),
      ids: z.array(z.number()),
      tags: z.array(z.string()),
    });
    const handler = vi.fn();
    const { call } = await mounted(postExchange({ url: "/{id}", contentType, params }), handler);
    const text = fc.oneof(
      fc.string({ unit: "grapheme" }),
      fc.string(),
      fc.constantFrom("1", "true", "[]"),
    );
    const argument = fc.record({
      path: fc.record({ id: text.filter((id) => !/^\.{0,2}$/.test(id)) }),
      params: fc.record({
        text,
        count: fc.double({ noNaN: true, noDefaultInfinity: true }).map((count) => count + 0),
        flag: fc.boolean(),
        at: fc.date({ noInvalidDate: true, min: new Date(0), max: new Date("9999-01-01") }),
        ids: fc.array(fc.integer(), { maxLength: 2 }),
        tags: fc.array(text, { maxLength: 2 }),
      }),
    });
    await fc.assert(
      fc.asyncProperty(argument, async (sent) => {
        await call(sent);
        const { path, params } = handler.mock.lastCall![0];
        expect({ path, params }).toEqual(sent);
      }),
      { seed: 1, numRuns: 60 },
    );
  },
);

test("parts arrive typed, and an entity comes back", async () => {
  const parts = z.object({ tick: Tick, size: z.number(), files: z.array(z.instanceof(File)) });
  const { call } = await mounted(
    postExchange({ parts, returns: entityOf(json()) }),
    async ({ parts: { files, ...rest } }) =>
      new ResponseEntity({
        status: 201,
        headers: { location: "it/1" },
        body: { ...rest, name: files[0].name, text: await files[0].text() },
      }),
  );
  const files = [new File(["é"], "résumé.txt")];
  const { status, location, body } = await call({ parts: { tick: { n: 1 }, size: 2, files } });
  expect([status, location.pathname]).toEqual([201, "/api/it/1"]);
  expect(body).toEqual({ tick: { n: 1 }, size: 2, name: "résumé.txt", text: "é" });
});

test("headersOnly, a Response and a FormData come back", async () => {
  const head = await mounted(httpExchange({ method: "HEAD", returns: headersOnly }), () => ({
    etag: '"1"',
  }));
  expect((await head.call()).etag).toBe('"1"');
  const raw = await mounted(getExchange({ returns: Tick }), () => Response.json({ n: 1 }));
  expect(await raw.call()).toEqual({ n: 1 });
  const form = await mounted(
    postExchange({ body: FormData, returns: FormData }),
    ({ body }) => body,
  );
  const body = new FormData();
  body.append("a", "é");
  expect([...(await form.call({ body }))]).toEqual([["a", "é"]]);
});

test.each(["application/json", "application/x-ndjson", "text/event-stream"])(
  "elements arrive as they are made, and leaving stops the handler (%s)",
  async (accept) => {
    const cleanUp = vi.fn();
    const { call, onError } = await mounted(ticks, async function* ({ signal }) {
      try {
        yield { n: 1 };
        await delay(60_000, undefined, { signal });
      } finally {
        cleanUp();
      }
    });
    const elements = call({ headers: { accept } })[Symbol.asyncIterator]();
    expect((await elements.next()).value).toEqual({ n: 1 });
    await elements.return();
    await expect.poll(() => cleanUp.mock.calls.length).toBe(1);
    expect(onError).not.toHaveBeenCalled();
  },
);

test("a silent stream sends its headers, and is destroyed when the client leaves", async () => {
  const source = new PassThrough();
  const exchange = getExchange({ returns: entityOf(streamOf(Uint8Array)) });
  const { call, onError } = await mounted(exchange, () => source);
  const { status, body } = await call();
  expect(status).toBe(200);
  await body[Symbol.asyncIterator]().return();
  await expect.poll(() => source.destroyed).toBe(true);
  expect(onError).not.toHaveBeenCalled();
});

test("a reader that pauses holds the handler back", async () => {
  let made = 0;
  const { call } = await mounted(getExchange({ returns: streamOf(Uint8Array) }), function* () {
    while (made++ < 4000) yield new Uint8Array(65_536);
  });
  const elements = call()[Symbol.asyncIterator]();
  await elements.next();
  await delay(200);
  expect(made).toBeLessThan(1000);
  await elements.return();
});

test.each([1, 2, 5])("a failure after %i elements is never a clean end", async (count) => {
  const log = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const { call, onError } = await mounted(ticks, async function* () {
    for (let n = 0; n < count; n++) yield { n };
    throw new Error("secret");
  });
  const seen = [];
  expect((await rejection(collect(call(), seen))).name).toBe("ResourceAccessError");
  expect(seen).toHaveLength(count);
  expect(onError).toHaveBeenCalledExactlyOnceWith(new Error("secret"), expect.anything());
});

test("a client that gives up aborts the handler's signal", async () => {
  const controller = new AbortController();
  let stopped: Promise<unknown> | undefined;
  const { call, onError } = await mounted(getExchange(), ({ signal }) => {
    stopped = delay(60_000, undefined, { signal });
    controller.abort();
    return stopped;
  });
  await rejection(call({ signal: controller.signal }));
  expect((await rejection(stopped!)).name).toBe("AbortError");
  await delay(0);
  expect(onError).not.toHaveBeenCalled();
});

test("an upload that is cut short never reaches the handler", async () => {
  const handler = vi.fn();
  const { port, server, onError } = await mounted(postExchange({ body: String }), handler);
  const socket = connect(port, "127.0.0.1");
  socket.write("POST /api/it HTTP/1.1\r\nHost: a\r\nContent-Length: 9\r\n\r\nabc");
  const [, response] = await once(server, "request");
  socket.destroy();
  await once(response, "close");
  await delay(50);
  expect([handler.mock.calls, onError.mock.calls]).toEqual([[], []]);
});

test("the limit gives a 413 that arrives, and does not apply to a ReadableStream", async () => {
  const limit = { maxInMemorySize: 1000 };
  async function* upload() {
    for (let chunk = 0; chunk < 8; chunk++) yield new Uint8Array(4096);
  }
  const buffered = await mounted(postExchange({ body: Uint8Array }), () => {}, limit);
  for (const body of [new Uint8Array(2000), upload()])
    expect((await rejection(buffered.call({ body }))).problem).toMatchObject({ status: 413 });
  const echo = postExchange({ body: ReadableStream, returns: Uint8Array });
  const streamed = await mounted(echo, ({ body }) => body, limit);
  expect(await streamed.call({ body: upload() })).toHaveLength(8 * 4096);
});

const at = new Date(0);
const Dated = z.object({
  at: z.date(),
  log: z.array(z.object({ on: z.date().nullable() })),
  text: z.string(),
});
const dated = { at, log: [{ on: at }, { on: null }], text: at.toISOString() };
const Filter = z.object({ n: z.number().nullable(), f: Dated, list: z.array(Tick) });
const filter = { n: null, f: dated, list: [{ n: 1 }] };

test.each([
  ["body", z.string(), "", undefined],
  ["body", z.string().optional(), "", "text/plain"],
  ["body", z.string().optional(), undefined, "text/plain"],
  ["body", z.date(), at, undefined],
  ["body", Dated, dated, undefined],
  ["body", Filter, filter, "application/x-www-form-urlencoded"],
  ["params", Filter, filter, undefined],
  ["params", Filter, filter, "application/x-www-form-urlencoded"],
  ["parts", Filter, filter, undefined],
])("%s reaches the handler as it was given (%#)", async (field, schema, value, contentType) => {
  const handler = vi.fn();
  const { call } = await mounted(postExchange({ [field]: schema, contentType } as never), handler);
  await call({ [field]: value });
  expect(handler.mock.lastCall![0][field]).toEqual(value);
});

test.each([
  [z.string(), "", "text/plain"],
  [z.string().optional(), undefined, "text/plain"],
  [Dated, dated, undefined],
])("a reply reaches the caller as it was returned (%#)", async (returns, value, accept) => {
  const { call } = await mounted(getExchange({ returns, accept }), () => value);
  expect(await call()).toEqual(value);
});

test("a stream's elements keep their dates", async () => {
  const { call } = await mounted(getExchange({ returns: streamOf(Dated) }), () => [dated]);
  expect(await collect(call())).toEqual([dated]);
});

test("multipart() is written as parts under an untyped entity", async () => {
  const { call } = await mounted(getExchange({ returns: entityOf() }), () => multipart({ a: "1" }));
  const { headers, body } = await call();
  expect((await new Response(body, { headers: [...headers] }).formData()).get("a")).toBe("1");
});

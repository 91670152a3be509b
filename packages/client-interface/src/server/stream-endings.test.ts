// Each kind of reply, times the moment at which the client leaves, times what the handler's source does.

import { once } from "node:events";
import { createReadStream } from "node:fs";
import { request as send } from "node:http";
import { Readable } from "node:stream";
import { setTimeout as delay } from "node:timers/promises";
import { multipart } from "@freshet/client-core";
import { serve } from "@hono/node-server";
import { Hono } from "hono";
import { afterAll, describe, it } from "vitest";
import { getExchange, httpInterface, implement, ResponseEntity, streamOf } from "../index.js";

type Source = any;

const entity = (status: number) => (body: Source) => new ResponseEntity({ status, body });

/** What the method declares, what its handler makes of the source, and the status that gives. */
const REPLIES: Record<string, [returns: any, answer: (source: Source) => unknown, status: number]> =
  {
    chunks: [streamOf(Uint8Array), (source) => source, 200],
    body: [ReadableStream, (source) => source, 200],
    part: [FormData, (file) => multipart({ file }), 200],
    "no-content": [ReadableStream, entity(204), 204],
    "not-modified": [streamOf(Uint8Array), entity(304), 304],
    error: [streamOf(Uint8Array), entity(404), 404],
    undeclared: [undefined, (source) => source, 204],
    "invalid-header": [
      ReadableStream,
      (body) => new ResponseEntity({ status: 200, headers: { a: "\x01" }, body }),
      500,
    ],
    "invalid-part": [FormData, (file) => multipart({ file, lost: new Map() }), 500],
  };
const LEAVINGS = ["never", "after a HEAD", "while the handler waits", "after the head"] as const;
const COURSES = ["ends", "stalls", "fails at once", "fails later", "fails to close"] as const;
const KINDS = ["a Node.js stream", "a web stream", "an iterator"] as const;
const FAILURE = new Error("The disk failed.");

interface Case {
  readonly reply: string;
  readonly leaves: (typeof LEAVINGS)[number];
  readonly course: (typeof COURSES)[number];
  readonly kind: (typeof KINDS)[number];
  leave(): void;
  /** How often the source was closed, or came to its own end. */
  endings: number;
  readonly reported: unknown[];
}

function sourceFor(test: Case): Source {
  const { course, kind } = test;
  let count = 0;
  const next = async (): Promise<Uint8Array | undefined> => {
    if (course !== "fails at once" && count++ === 0) return Buffer.from("a");
    if (course === "stalls") return new Promise(() => {});
    if (course !== "fails at once") await delay(10);
    if (course === "fails at once" || course === "fails later") throw FAILURE;
    return undefined;
  };
  const close = (): void => {
    test.endings++;
    if (course === "fails to close") throw FAILURE;
  };
  if (kind === "a Node.js stream") {
    return new Readable({
      // As for a file that is missing, this fails whether or not anyone reads.
      construct: (done) => done(course === "fails at once" ? FAILURE : null),
      read() {
        next().then(
          (chunk) => this.push(chunk ?? null),
          (error) => this.destroy(error),
        );
      },
      destroy(error, done) {
        test.endings++;
        done(course === "fails to close" && !this.readableEnded ? FAILURE : error);
      },
    });
  }
  // The others need no closing after their own end, though it does them no harm.
  let isClosed = false;
  let isOver = false;
  const end = (): void => {
    if (!isClosed) test.endings++;
    isOver = true;
  };
  const step = async (): Promise<IteratorResult<Uint8Array>> => {
    const value = await next().catch((error) => {
      end();
      throw error;
    });
    if (!value) end();
    return value ? { value } : { done: true, value };
  };
  const cancel = async (): Promise<IteratorResult<never>> => {
    isClosed = true;
    if (!isOver) close();
    return { done: true, value: undefined };
  };
  const iterator = { next: step, return: cancel, [Symbol.asyncIterator]: () => iterator };
  if (kind === "an iterator") return iterator;
  const pull = (stream: ReadableStreamDefaultController) =>
    step().then(({ done, value }) => (done ? stream.close() : stream.enqueue(value)));
  return new ReadableStream({ pull, cancel: () => cancel().then(() => {}) }, { highWaterMark: 0 });
}

const cases: Case[] = [];
const caseOf = (request: Request) => cases[Number(new URL(request.url).searchParams.get("case"))]!;
const entries = Object.entries(REPLIES);
const handle = implement(
  httpInterface(
    {},
    Object.fromEntries(entries.map(([url, [returns]]) => [url, getExchange({ url, returns })])),
  ),
  Object.fromEntries(
    entries.map(([name, [, answer]]) => [
      name,
      async ({ request, signal }: any) => {
        const test = caseOf(request);
        if (test.leaves === "while the handler waits") {
          test.leave();
          if (!signal.aborted) await once(signal, "abort");
        }
        return answer(sourceFor(test));
      },
    ]),
  ) as any,
  { onError: (error, request) => caseOf(request).reported.push(error) },
);

const hono: any = serve({
  fetch: new Hono().mount("/", handle).fetch,
  hostname: "127.0.0.1",
  port: 0,
});
await once(hono, "listening");
afterAll(() => void hono.close().closeAllConnections());

/** Each gives the status, and whether the body came whole. */
const CLIENTS = {
  async "a Request"(test: Case, path: string, method: string) {
    const controller = new AbortController();
    test.leave = () => controller.abort();
    const response = await handle(
      new Request(`http://a.test${path}`, { method, signal: controller.signal }),
    );
    if (test.leaves === "after the head") test.leave();
    if (controller.signal.aborted) return undefined;
    return [
      response.status,
      await response.text().then(
        () => true,
        () => false,
      ),
    ];
  },
  Hono: (test: Case, path: string, method: string) =>
    new Promise((resolve) => {
      const options = { host: "127.0.0.1", port: hono.address().port, path, method, agent: false };
      const request = send(options, (response) => {
        if (test.leaves === "after the head") test.leave();
        response
          .on("error", () => {})
          .on("close", () => resolve([response.statusCode, response.complete]))
          .resume();
      });
      test.leave = () => {
        resolve(undefined);
        request.destroy();
      };
      request.on("error", () => resolve([undefined, false])).end();
    }),
};

describe.each(Object.entries(CLIENTS))("through %s", (_, call) => {
  it.for(entries.flatMap(([reply]) => LEAVINGS.map((leaves) => [reply, leaves] as const)))(
    "the source of the reply %s is closed once, if the client leaves %s",
    async ([reply, leaves], { expect }) => {
      const status = REPLIES[reply]![2];
      const isSent = status === 200 || status === 404;
      const run = async (course: Case["course"], kind: Case["kind"]) => {
        const isRead = isSent && leaves === "never";
        if (isRead && course === "stalls") return;
        const test: Case = { reply, leaves, course, kind, leave() {}, endings: 0, reported: [] };
        const path = `/${reply}?case=${cases.push(test) - 1}`;
        const outcome = await call(test, path, leaves === "after a HEAD" ? "HEAD" : "GET");
        const message = `${kind} that ${course}`;
        await expect.poll(() => test.endings, { message, interval: 5 }).toBeGreaterThan(0);
        await delay(20);
        expect(test.endings, message).toBe(1);
        if (status !== 500) expect([[], [FAILURE]], message).toContainEqual(test.reported);
        if (isRead && /^fails (?:at once|later)/.test(course)) {
          expect(outcome, message).not.toEqual([status, true]);
          expect(test.reported, message).toEqual([FAILURE]);
        } else if (leaves === "never") expect(outcome, message).toEqual([status, true]);
      };
      await Promise.all(COURSES.flatMap((course) => KINDS.map((kind) => run(course, kind))));
    },
  );
});

it.for(
  ["GET", "HEAD"].flatMap((method) =>
    [import.meta.filename, "missing"].map((path) => [method, path]),
  ),
)("a file in a Response is closed if a %s does not take it", async ([method, path], { expect }) => {
  const file = createReadStream(path!);
  const get = () => new Response(file as any);
  const serve = implement(httpInterface({}, { get: getExchange({}) }), { get }, { onError() {} });
  const signal = method === "GET" ? AbortSignal.abort() : null;
  await serve(new Request("http://a.test", { method, signal }));
  await expect.poll(() => file.closed).toBe(true);
});

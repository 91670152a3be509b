import { gzipSync } from "node:zlib";
import { multipart, RestClient } from "@freshet/client-fluent";
import { WebClient } from "@freshet/client-reactive";
import { RestTemplate } from "@freshet/client-template";
import { collect, rejection } from "@freshet/test-server/vitest";
import { ExpectationError, type MockExpectation, MockRestServer } from "@freshet/testing";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";

function mocked(options?: { ignoreExpectOrder: boolean }) {
  const server = new MockRestServer(options);
  const client = RestClient.create({ baseUrl: "http://pets.test", transport: server.transport });
  const get = (path: string) => client.get().uri(path).retrieve().body();
  return { server, client, get };
}

test("serves every client, through its interceptors and status handlers", async () => {
  const server = new MockRestServer();
  server
    .expect("get", "/pets/{id}")
    .header("x-app", "a")
    .times(3)
    .andRespond(({ variables }) => ({ body: variables }));
  server.expect("GET", "/none").andRespond({ status: 404, body: "no" });
  const options = {
    baseUrl: "http://pets.test",
    transport: server.transport,
    interceptors: [(request: any, next: any) => next(request.withHeader("x-app", "a"))],
  };
  const template = new RestTemplate(options);
  expect(await RestClient.create(options).get().uri("/pets/1").retrieve().body()).toEqual({
    id: "1",
  });
  expect(await template.getForObject("/pets/2", String)).toBe('{"id":"2"}');
  expect(await WebClient.create(options).get().uri("/pets/3").retrieve().bodyToMono()).toEqual({
    id: "3",
  });
  await expect(template.getForObject("/none", String)).rejects.toMatchObject({
    status: 404,
    bodyText: "no",
  });
  server.verify();
});

describe("matchers", () => {
  const pet = { name: "Rex", owner: { id: 1 } };
  type Row = [
    step: keyof MockExpectation,
    passing: unknown[],
    failing: unknown[],
    message: string,
    body?: unknown,
  ];
  const form = new URLSearchParams("a=1&b=x&b=y z");
  test.each<Row>([
    [
      "query",
      [{ page: 2, tag: ["a", "b"] }],
      [{ tag: "a" }],
      'query parameter "tag": expected "a"',
    ],
    [
      "query",
      [{ none: undefined, page: /\d/ }],
      [{ page: undefined }],
      'expected nothing, but got "2"',
    ],
    ["header", ["X-App", /^a/], ["X-App", "b"], 'header "X-App": expected "b", but got "app"'],
    [
      "headers",
      [{ host: "pets.test", "content-length": 31 }],
      [{ "x-none": 1 }],
      "but got nothing",
    ],
    ["headerDoesNotExist", ["x-none"], ["x-app"], "expected nothing"],
    ["contentType", ["application/json"], ["text/plain"], "Wrong content type"],
    ["cookie", ["id", "a b"], ["i", "a b"], 'cookie "i"'],
    ["body", [pet], [{ name: "Rex" }], "At $.owner: expected nothing"],
    ["body", [JSON.stringify(pet)], ["Rex"], 'expected "Rex"'],
    ["body", [/Rex/], [/Tom/], "expected /Tom/"],
    ["body", [z.object({ name: z.string() })], [z.object({ name: z.number() })], "At $.name"],
    ["body", [Buffer.from([1, 2])], [Uint8Array.of(1, 3)], "At $[1]", Uint8Array.of(1, 2)],
    ["body", [{ a: 1, b: ["x", "y z"] }], [{ a: 1 }], "Wrong form", form],
    ["body", [form], [new URLSearchParams("a=2")], "At $.a", form],
    ["body", ["{oops"], [{}], "expected JSON", "{oops"],
    ["bodyContaining", [{ owner: {} }], [{ owner: { id: 2 } }], "At $.owner.id"],
    [
      "bodyContaining",
      ["woof"],
      ["meow"],
      'text with "meow"',
      multipart({ file: new Blob(["woof"]) }),
    ],
    ["jsonPath", ["$.owner.id", 1], ["$.owner.id", "1"], "Wrong value at $.owner.id"],
    ["andExpect", [() => {}], [() => false], "returned false"],
    [
      "andExpect",
      [() => true],
      [(request: any) => expect(request.json().name).toBe("Tom")],
      "to be 'Tom'",
    ],
    ["andExpect", [() => true], [async () => true], "cannot wait for a promise"],
  ])("%s passes for %j and fails for %j", async (step, passing, failing, message, body = pet) => {
    const { server, client } = mocked();
    const send = (given: unknown[]) => {
      (server.expect("POST", "/pets")[step] as any)(...given);
      return client
        .post()
        .uri("/pets?page=2&tag=a&tag=b")
        .header("x-app", "app")
        .cookie("id", "a b")
        .body(body)
        .retrieve()
        .toBodilessEntity();
    };
    await send(passing);
    server.verify();
    server.reset();
    await expect(send(failing)).rejects.toThrow("Unexpected request: POST");
    expect(() => server.verify()).toThrow(message);
  });
});

describe("counts", () => {
  test.each<[string, (expectation: MockExpectation) => unknown, number[]]>([
    ["the default", () => {}, [1]],
    ["two replies", (one) => one.andRespond({}).andRespond({}), [2]],
    ["times", (one) => one.andRespond({}).times(2), [2]],
    ["atLeast", (one) => one.atLeast(2), [2, 3]],
    ["atMost", (one) => one.atMost(2), [0, 1, 2]],
    ["between", (one) => one.atLeast(1).atMost(2), [1, 2]],
    ["manyTimes", (one) => one.manyTimes(), [1, 2, 3]],
    ["never", (one) => one.never(), [0]],
  ])("%s", async (_, count, allowed) => {
    const { server, get } = mocked();
    count(server.expect("GET", "/a"));
    for (let sent = 0; sent <= 3; sent++) {
      if (allowed.includes(sent)) server.verify();
      else expect(() => server.verify()).toThrow(ExpectationError);
      await get("/a").catch(() => {});
    }
  });

  test("an open count leaves a later expectation its request", async () => {
    const { server, get } = mocked();
    server.expect("GET", "/a").manyTimes().andRespond({ body: 1 });
    server.expect("GET", "/a").andRespond({ body: 2 });
    expect([await get("/a"), await get("/a"), await get("/a")]).toEqual([1, 2, 1]);
  });

  test.each([true, false])(
    "never() holds against a wider one before it (%s)",
    async (ignoreExpectOrder) => {
      const { server, get } = mocked({ ignoreExpectOrder });
      server.expect("GET", "/p/{id}").manyTimes();
      server.expect("GET", "/p/1").never();
      await expect(get("/p/1")).rejects.toThrow("expected 0 requests");
      await get("/p/2");
      await expect(get("/p/1")).rejects.toThrow("expected 0 requests");
      expect(() => server.verify()).toThrow("Unexpected request: GET http://pets.test/p/1");
    },
  );

  test("never() holds against a wider expectation after it", async () => {
    const { server, get } = mocked();
    server.expect("GET", "/pets/1").never();
    server.expect("GET", "/pets/{id}").manyTimes();
    await get("/pets/2");
    await expect(get("/pets/1")).rejects.toThrow("expected 0 requests");
  });
});

test("requests come in order, unless that is switched off", async () => {
  const [strict, free] = [mocked(), mocked({ ignoreExpectOrder: true })];
  for (const { server } of [strict, free])
    for (const path of ["/a", "/b"]) server.expect("GET", path);
  await expect(strict.get("/b")).rejects.toThrow("out of order. First comes GET /a");
  await free.get("/b");
  await free.get("/a");
  free.server.verify();
});

test("verify() tells of a swallowed request, and of the nearest expectation", async () => {
  const { server, client } = mocked({ ignoreExpectOrder: true });
  server.expect("PUT", "/owners/{id}").atLeast(0);
  server.expect("PUT", "/pets/{id}");
  const swallowed = await rejection(
    client.put().uri("/pet/7").header("authorization", "hush").body({ a: 1 }).retrieve().body(),
  );
  expect(swallowed).toBeInstanceOf(ExpectationError);
  const error = await rejection((async () => server.verify())());
  expect(
    error.message.replace(/:\d+\)/g, ":N)").replace(/.*accept.*\n/g, ""),
  ).toMatchInlineSnapshot(`
    "Unexpected request: PUT http://pets.test/pet/7
      The nearest expectation is PUT /pets/{id} (mock-rest-server.test.ts:N): expected 1 request, and received 0
        Wrong URL: expected /pets/{id}, but got http://pets.test/pet/7

      > PUT http://pets.test/pet/7
      > host: pets.test
      > user-agent: freshet
      > authorization: [redacted]
      > content-type: application/json
      > content-length: 7
      >
      > {"a":1}

    Unmet expectation: PUT /pets/{id} (mock-rest-server.test.ts:N): expected 1 request, and received 0"
  `);
  server.reset();
  server.verify();
  expect(server.requests).toEqual([]);
});

describe("replies", () => {
  test("come in turn, and may be connection errors", async () => {
    const { server, get } = mocked();
    server
      .expect("GET", "/a")
      .times(3)
      .andRespond({ error: "ECONNRESET" })
      .andRespond({ body: "up" });
    await expect(get("/a")).rejects.toMatchObject({
      name: "ResourceAccessError",
      code: "ECONNRESET",
    });
    expect([await get("/a"), await get("/a")]).toEqual(["up", "up"]);
    server.verify();
  });

  test("are redirected, decompressed and measured like real ones", async () => {
    const { server, client, get } = mocked();
    server.expect("GET", "/old").andRespond({ status: 302, headers: { location: "/new" } });
    const headers = { "content-encoding": "gzip", "content-type": "text/plain" };
    server.expect("GET", "/new").andRespond({ headers, body: gzipSync("hi") });
    server.expect("HEAD", "/new").andRespond({ body: "é" });
    expect(await get("/old")).toBe("hi");
    const head = await client.head().uri("/new").retrieve().toEntity(String);
    expect([head.body, head.headers.contentLength]).toEqual(["", 2]);
  });

  test("a delay runs on the test's clock, and meets the client's timeout", async () => {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const { server, get } = mocked();
    server
      .expect("GET", "/a")
      .andRespond({ delay: 5000, body: "late" })
      .andRespond({ delay: 60_000 });
    const seen = vi.fn();
    get("/a").then(seen);
    await vi.advanceTimersByTimeAsync(4999);
    expect(seen).not.toHaveBeenCalled();
    await vi.advanceTimersByTimeAsync(1);
    expect(seen).toHaveBeenCalledWith("late");
    const failure = rejection(get("/a"));
    await vi.advanceTimersByTimeAsync(30_000);
    expect((await failure).name).toBe("TimeoutError");
    expect(vi.getTimerCount()).toBe(0);
  });

  test("a stream can fail halfway", async () => {
    const { server, client } = mocked();
    server.expect("GET", "/").andRespond({
      headers: { "content-type": "application/x-ndjson" },
      async *body() {
        yield { id: 1 };
        throw Object.assign(new Error("cut"), { code: "ECONNRESET" });
      },
    });
    const seen: unknown[] = [];
    await expect(collect(client.get().retrieve().stream(), seen)).rejects.toMatchObject({
      code: "ECONNRESET",
    });
    expect(seen).toEqual([{ id: 1 }]);
  });

  test("a stream waits for its reader, and is closed when the reader leaves", async () => {
    const { server, client } = mocked();
    let [made, isClosed] = [0, false];
    server.expect("GET", "/").andRespond({
      async *body() {
        try {
          while (made++ < 1000) yield new Uint8Array(64 * 1024);
        } finally {
          isClosed = true;
        }
      },
    });
    for await (const _ of client.get().retrieve().stream(Uint8Array)) {
      await new Promise((resolve) => setTimeout(resolve, 50));
      break;
    }
    await expect.poll(() => isClosed).toBe(true);
    expect(made).toBeLessThan(20);
  });

  test("one that throws, or whose stream is used up, fails verify()", async () => {
    const { server, get } = mocked();
    server.expect("GET", "/a").andRespond(() => expect.fail("no such pet"));
    server
      .expect("GET", "/b")
      .times(2)
      .andRespond({ body: new Blob(["a"]).stream() });
    for (const path of ["/a", "/b", "/b"]) await get(path).catch(() => {});
    expect(() => server.verify()).toThrow(/no such pet.*already been used/s);
  });
});

test("requests are kept, with their parts", async () => {
  const { server, client } = mocked();
  server.expect("POST", "/");
  await client
    .post()
    .body(multipart({ name: "Rex" }))
    .retrieve()
    .body();
  expect((await server.requests[0]!.body(FormData)).get("name")).toBe("Rex");
});

test.each<[string, (server: any) => unknown]>([
  ["Unknown option", () => new MockRestServer({ ordered: false } as any)],
  ["method", (server) => server.expect("/pets")],
  ["not Undefined", (server) => server.expect("GET")],
  ["not closed", (server) => server.expect("GET", "/{id")],
  ['Unknown reply field "id"', (server) => server.expect("GET", "/").andRespond({ id: 1 })],
  ["not Response", (server) => server.expect("GET", "/").andRespond(new Response())],
  ["Invalid status", (server) => server.expect("GET", "/").andRespond({ status: 42 })],
  ["Invalid delay", (server) => server.expect("GET", "/").andRespond({ delay: -1 })],
  [
    "has nothing else",
    (server) => server.expect("GET", "/").andRespond({ error: "EIO", body: "" }),
  ],
  ["Invalid count", (server) => server.expect("GET", "/").times()],
  ["No count is", (server) => server.expect("GET", "/").atLeast(2).atMost(1)],
  ["Invalid header name", (server) => server.expect("GET", "/").header("a b", "c")],
  ["against FormData", (server) => server.expect("GET", "/").body(new FormData())],
])("bad input throws at once: %s", (message, misuse) => {
  expect(() => misuse(new MockRestServer())).toThrow(message);
});

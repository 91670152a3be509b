import fc from "fast-check";
import * as v from "valibot";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import {
  ClientResponse,
  deleteExchange,
  entityOf,
  getExchange,
  httpInterface,
  implement,
  json,
  ProblemDetail,
  postExchange,
  ResponseEntity,
  streamOf,
} from "../index.js";
import { parseForm } from "./parse-form.js";

const FORM = "application/x-www-form-urlencoded";
const JSON_TYPE = "application/json";
const Pet = z.object({ name: z.string() });

const request = (path, init = {}) =>
  new Request(`http://pets.test${path}`, { duplex: "half", ...init } as any);
const post = (body, type?, headers = {}) =>
  request("/", {
    method: "POST",
    body,
    headers: { ...(type && { "content-type": type }), ...headers },
  });
const only = (exchange, handler, options?) =>
  implement(httpInterface({}, { it: exchange }), { it: handler }, options);

/** What the handler got, or else the problem. */
async function received(exchange, incoming, options?) {
  const handler = vi.fn();
  const response = await only(exchange, handler, options)(incoming);
  if (response.ok) return handler.mock.calls[0]![0];
  expect(handler).not.toHaveBeenCalled();
  expect(response.headers.get("content-type")).toBe("application/problem+json");
  const problem = await response.json();
  expect(problem.status).toBe(response.status);
  return problem;
}

describe("routing", () => {
  const cases = [
    ["/{+rest}", "/x/y/z"],
    ["/pets", "/pets"],
    ["/pets{/a,b}", "/pets/1/2"],
    ["/pets/{id}", "/pets/7"],
    ["/pets/{id}.json", "/pets/7.json"],
    ["/pets/mine", "/pets/%6Dine"],
    ["/pets/mine?view=full", "/pets/mine?a=1&view=full"],
    ["/pets/{id}/photo", "/pets/7/photo"],
    ["/{kind}/7/photo", "/cats/7/photo"],
    ["/files/{+file}", "/files/a/b"],
    ["/files/{+file}/meta", "/files/a/b/meta"],
    ["/100%25/é [x]", "/100%2525/%c3%a9%20[x]"],
    ["https://{region}.test/eu", "/eu"],
    ["", "/"],
  ];

  test("the most specific template wins, in any order of declaration", async () => {
    await fc.assert(
      fc.asyncProperty(fc.shuffledSubarray(cases, { minLength: cases.length }), async (order) => {
        const each = (make) => Object.fromEntries(order.map(([url]) => [url, make(url)]));
        const serve = implement(
          httpInterface(
            {},
            each((url) => getExchange({ url, returns: String })),
          ),
          each((url) => () => url),
        );
        for (const [url, path] of cases)
          expect(await (await serve(request(path))).text()).toBe(url);
      }),
      { seed: 1, numRuns: 10 },
    );
  });

  test("variables are decoded, and those of the query are kept out of params", async () => {
    const exchange = getExchange({ url: "/{pet-id}?q={text}{&page}" });
    const { path, params } = await received(exchange, request("/a%2Fb?q=x+y&other=1"));
    expect([path, params]).toEqual([{ "pet-id": "a/b", text: "x y" }, { other: "1" }]);
    expect((await received(exchange, request("/a"))).detail).toContain('"q"');
  });

  test("404, 405 with Allow, and HEAD", async () => {
    const serve = implement(
      httpInterface(
        { url: "/{id}" },
        { get: getExchange({ returns: Pet }), remove: deleteExchange() },
      ),
      { get: () => ({ name: "Rex" }), remove: () => {} },
    );
    expect(await (await serve(request("/1/2"))).json()).toMatchObject({ title: "Not Found" });
    const refused = await serve(request("/1", { method: "PUT" }));
    expect([refused.status, refused.headers.get("allow")]).toEqual([405, "GET, HEAD, DELETE"]);
    const head = await serve(request("/1", { method: "HEAD" }));
    expect([head.status, head.headers.get("content-length"), head.body]).toEqual([200, "14", null]);
  });

  test("methods at one URL are told apart by Accept and Content-Type", async () => {
    const serve = implement(
      httpInterface(
        {},
        {
          data: getExchange({ returns: Pet }),
          csv: getExchange({ accept: "text/csv", returns: String }),
          form: postExchange({ contentType: FORM, returns: String }),
          json: postExchange({ contentType: JSON_TYPE, returns: String }),
        },
      ),
      { data: () => ({ name: "é" }), csv: () => "é", form: () => "form", json: () => "json" },
    );
    const accepting = (accept) => serve(request("/", { headers: { accept } }));
    const csv = await accepting("application/json;q=0.5, text/*");
    expect(Object.fromEntries(csv.headers)).toEqual({
      "content-type": "text/csv;charset=utf-8",
      "content-length": "2",
      vary: "Accept",
    });
    expect(await (await accepting("*/*")).json()).toEqual({ name: "é" });
    expect((await accepting("image/png")).status).toBe(406);
    expect(await (await serve(post("{}", JSON_TYPE))).text()).toBe("json");
    expect(await (await serve(post("a=1", FORM))).text()).toBe("form");
    expect((await serve(post("a", "text/plain"))).status).toBe(415);
  });

  test("a bad implementation fails when it is made", () => {
    const Twins = httpInterface(
      {},
      { a: getExchange({ url: "/{x}" }), b: getExchange({ url: "/{y}" }) },
    );
    const same = () => {};
    expect(() => implement(Twins, { a: same } as any)).toThrow(/handler for b\(\)/);
    expect(() => implement(Twins, { a: same, b: () => {} })).toThrow(/a\(\) and b\(\) both/);
    expect(implement(Twins, { a: same, b: same })).toBeTypeOf("function");
    expect(() => only(getExchange(), same, { maxInMemorySize: -1 })).toThrow(/maxInMemorySize/);
    expect(() => only(getExchange(), same, { limit: 1 })).toThrow(/"limit"/);
  });
});

describe("text fields", () => {
  const withParams = (params, query) => received(getExchange({ params }), request(`/?${query}`));

  test.each([
    [z.string(), "a=2", "2"],
    [z.number(), "a=2.5", 2.5],
    [z.literal(1), "a=1", 1],
    [z.boolean(), "a=false", false],
    [z.bigint(), "a=9007199254740993", 9007199254740993n],
    [z.date(), "a=2024-02-29T10:00:00.000Z", new Date("2024-02-29T10:00:00Z")],
    [z.array(z.string()), "a=1", ["1"]],
    [z.array(z.number()), "a=1&a=2", [1, 2]],
    [z.array(z.number()), "", []],
    [z.number().default(3), "a=", 3],
    [z.coerce.number(), "a=2", 2],
  ])("are read as their schema wants: case %#", async (a, query, value) => {
    expect((await withParams(z.object({ a }), query)).params).toEqual({ a: value });
  });

  test.each([
    [z.number().min(1), "a=0", /Too small/],
    [z.string().min(3), "a=12", /Too small/],
    [z.array(z.number().max(1)), "a=2", /a\.0: Too big/],
    [z.number(), "a=x", /received string/],
    [z.number(), "a=9007199254740993", /received string/],
    [z.number(), "a=1&a=2", /received array/],
    [z.number(), "", /received undefined/],
    [z.date(), "a=2023-02-30", /received string/],
    [z.coerce.number(), "", /NaN/],
    [z.coerce.number(), "a=true", /NaN/],
    [z.preprocess((text: any) => text.trim(), z.string().min(2)), "a=1", /Too small/],
    [z.string(), "a=caf%E9", /"a" is not valid UTF-8/],
  ])("or refused with the telling issue: case %#", async (a, query, detail) => {
    expect(await withParams(z.object({ a }), query)).toMatchObject({
      status: 400,
      detail: expect.stringMatching(detail),
    });
  });

  test("with another library, and with a rule across fields", async () => {
    const Page = v.object({ n: v.pipe(v.number(), v.minValue(1)), tags: v.array(v.string()) });
    expect((await withParams(Page, "n=2&tags=a")).params).toEqual({ n: 2, tags: ["a"] });
    expect((await withParams(Page, "n=0")).errors).toEqual([
      { field: "params.n", detail: expect.stringContaining(">=1") },
    ]);
    const Range = z
      .object({ from: z.number(), to: z.number() })
      .refine(({ from, to }) => from < to, { path: ["to"], message: "Too early" });
    expect((await withParams(Range, "from=2&to=1")).detail).toBe("Invalid params.to: Too early.");
  });

  test("a name such as __proto__ stays a name", async () => {
    const { params } = await withParams(undefined, "__proto__=a&__proto__=b");
    expect(Object.entries(params)).toEqual([["__proto__", ["a", "b"]]]);
  });

  test("headers and cookies", async () => {
    const exchange = getExchange({
      headers: z.object({ "X-Limit": z.number(), "x-ids": z.array(z.number()) }),
    });
    const headers = { "x-limit": "5", "X-Ids": "1, 2", cookie: "a=b%20c; d=100%; a=2" };
    const input = await received(exchange, request("/", { headers }));
    expect(input.headers).toEqual({ "X-Limit": 5, "x-ids": [1, 2] });
    expect(input.cookies).toEqual({ a: "b c", d: "100%" });
    expect((await received(exchange, request("/"))).detail).toContain("headers.X-Limit");
  });

  test("a UTF-8 form is parsed as URLSearchParams would", () => {
    const piece = fc.constantFrom("a", "=", "&", "+", "%", "%2B", "%C3%A9", "%26", "z");
    fc.assert(
      fc.property(fc.array(piece), (pieces) => {
        const text = pieces.join("").replaceAll("%a", "%z");
        expect(parseForm(text, undefined)).toEqual([...new URLSearchParams(text)]);
      }),
      { seed: 1 },
    );
  });
});

describe("bodies", () => {
  const add = postExchange({ body: Pet });
  const text = '{"name":"café"}';

  test.each([
    [Buffer.from(`\uFEFF${text}`), JSON_TYPE],
    [Buffer.from(`\uFEFF${text}`, "utf16le"), JSON_TYPE],
    [Buffer.from(text, "latin1"), `${JSON_TYPE}; charset=ISO-8859-1`],
    [text, "application/vnd.pet+json"],
  ])("JSON is decoded by its mark or charset: case %#", async (body, type) => {
    expect((await received(add, post(body, type))).body).toEqual({ name: "café" });
  });

  test.each([
    ['{"name":', JSON_TYPE, 400, /not valid application\/json: /],
    ['{"name":1}', JSON_TYPE, 400, /body\.name/],
    [undefined, undefined, 400, /Invalid body/],
    [Buffer.from(text, "latin1"), JSON_TYPE, 400, /not valid UTF-8/],
    [Buffer.from('{"name":""}', "utf16le"), JSON_TYPE, 400, /not valid UTF-8/],
    [text, `${JSON_TYPE};charset=klingon`, 415, /klingon/],
    [text, "text/plain", 415, /application\/json/],
    [Buffer.from(text), undefined, 415, /application\/json/],
  ])("or refused: case %#", async (body, type, status, detail) => {
    expect(await received(add, post(body, type))).toMatchObject({
      status,
      detail: expect.stringMatching(detail),
    });
  });

  test("a replacement character that was sent is kept, and a coding is refused", async () => {
    expect((await received(add, post('{"name":"\uFFFD"}', JSON_TYPE))).body.name).toBe("\uFFFD");
    const coded = post(text, JSON_TYPE, { "content-encoding": "gzip" });
    expect((await received(add, coded)).status).toBe(415);
  });

  test("a form follows its charset, and loses a file's last line break", async () => {
    const form = postExchange({ contentType: FORM, params: Pet });
    const legacy = post("name=caf%E9+%80\r\n  \r\n", `${FORM};charset=windows-1252`);
    expect((await received(form, legacy)).params).toEqual({ name: "café €" });
  });

  test("NDJSON is a list, and a bad line is named", async () => {
    const send = (body) => received(postExchange(), post(body, "application/x-ndjson"));
    expect((await send("1\r\n\n[2]")).body).toEqual([1, [2]]);
    expect((await send("1\r\n{")).detail).toContain("line 2");
  });

  test("a bad multipart body is a 400", async () => {
    const send = (body) =>
      received(postExchange({ parts: Pet }), post(body, "multipart/form-data; boundary=b"));
    const part = '--b\r\nContent-Disposition: form-data; name="name"\r\n\r\ncafé\r\n';
    expect((await send(`${part}--b--`)).parts).toEqual({ name: "café" });
    expect((await send(part)).detail).toMatch(/closing boundary/);
    expect((await send(Buffer.from(`${part}--b--`, "latin1"))).detail).toMatch(/"name".*UTF-8/);
  });

  test("413 comes as soon as the limit is passed", async () => {
    const limit = { maxInMemorySize: 16 };
    expect((await received(add, post(text, JSON_TYPE), limit)).body).toEqual({ name: "café" });
    expect((await received(add, post(`${text} `, JSON_TYPE), limit)).status).toBe(413);
    const unending = new ReadableStream({ start: (stream) => stream.enqueue(new Uint8Array(17)) });
    expect((await received(add, post(unending, JSON_TYPE), limit)).status).toBe(413);
    const announced = post(new ReadableStream(), JSON_TYPE, { "content-length": "17" });
    expect((await received(add, announced, limit)).status).toBe(413);
  });

  test("the default limit is 10 MiB", async () => {
    const send = (size) => received(postExchange({ body: Uint8Array }), post(new Uint8Array(size)));
    expect((await send(10 * 2 ** 20)).body.length).toBe(10 * 2 ** 20);
    expect((await send(10 * 2 ** 20 + 1)).status).toBe(413);
  });

  test("converters read, write, and widen the offer", async () => {
    const converter = {
      accept: "application/x-pet",
      supports: ({ subtype }) => subtype === "x-pet",
      read: (body) => ({ name: body.text() }),
      write: ({ name }) => `<${name}>`,
    };
    const serve = only(postExchange({ body: Pet, returns: Pet }), ({ body }) => body, {
      messageConverters: [converter],
    });
    const response = await serve(post("Rex", converter.accept, { accept: converter.accept }));
    expect(await response.text()).toBe("<Rex>");
  });
});

describe("replies", () => {
  const answer = (returns, value, accept = "*/*") =>
    only(getExchange({ returns }), () => value)(request("/", { headers: { accept } }));

  test.each([
    [undefined, { secret: 1 }, 204, null, ""],
    [Pet.optional(), undefined, 204, null, ""],
    [Pet.nullable(), null, 200, JSON_TYPE, "null"],
    [z.string(), "a", 200, JSON_TYPE, '"a"'],
    [String, "a", 200, "text/plain;charset=utf-8", "a"],
    [Uint8Array, Buffer.from("a"), 200, "application/octet-stream", "a"],
    [Blob, new Blob(["a"], { type: "image/png" }), 200, "image/png", "a"],
    [URLSearchParams, new URLSearchParams("a=1"), 200, FORM, "a=1"],
    [entityOf(), new ResponseEntity({ status: 201, body: [1] }), 201, JSON_TYPE, "[1]"],
    [Pet, new ResponseEntity({ status: 304, body: {} }), 304, null, ""],
    [Pet, new Response(null, { status: 202 }), 202, null, ""],
    [
      Pet,
      new ProblemDetail({ status: 409 }),
      409,
      "application/problem+json",
      '{"type":"about:blank","status":409}',
    ],
  ])("case %#", async (returns, value, ...expected) => {
    const response = await answer(returns, value);
    expect([response.status, response.headers.get("content-type"), await response.text()]).toEqual(
      expected,
    );
  });

  test("an entity that was fetched loses the headers that no longer hold", async () => {
    const headers = {
      "content-length": 99,
      "content-encoding": "gzip",
      "set-cookie": ["a=1", "b=2"],
    };
    const response = await answer(json(), new ResponseEntity({ status: 200, headers, body: {} }));
    expect(response.headers.get("content-length")).toBe("2");
    expect(response.headers.has("content-encoding")).toBe(false);
    expect(response.headers.getSetCookie()).toEqual(["a=1", "b=2"]);
  });

  test.each([
    [json(), "*/*", [1, "a\n"], '1\n"a\\n"\n'],
    [json(), JSON_TYPE, [1, 2], "[1,2]"],
    [json(), JSON_TYPE, [], "[]"],
    [json(), "text/event-stream", ["a"], 'data: "a"\n\n'],
    [String, "*/*", ["a", "b"], "a\nb\n"],
    [String, "text/event-stream", ["a\r\n\nid: 1"], "data: a\ndata: \ndata: id: 1\n\n"],
  ])("a stream is framed for its Accept: case %#", async (type, accept, elements, text) => {
    expect(await (await answer(streamOf(type as any), elements, accept)).text()).toBe(text);
  });

  test("an exception is reported, and the 500 reveals nothing", async () => {
    const upstream = await ClientResponse.of({ status: 403, body: "secret" }).createError();
    const failures = [
      [Pet, () => Promise.reject(new Error("secret"))],
      [Pet, () => Promise.reject(upstream)],
      [Pet, () => ({ secret: new Map([[1, 2]]) })],
      [streamOf(Pet), () => "secret"],
      [
        streamOf(Pet),
        async function* () {
          yield await Promise.reject(new Error("secret"));
        },
      ],
    ];
    for (const [returns, handler] of failures) {
      const onError = vi.fn();
      const response = await only(getExchange({ returns } as any), handler, { onError })(
        request("/"),
      );
      expect(await response.json()).toEqual({
        type: "about:blank",
        title: "Internal Server Error",
        status: 500,
      });
      expect(onError).toHaveBeenCalledExactlyOnceWith(expect.any(Error), expect.any(Request));
    }
  });

  test("a thrown ProblemDetail is the reply, and a failing onError is logged", async () => {
    const gone = only(getExchange(), () => Promise.reject(ProblemDetail.forStatus(410)));
    expect((await gone(request("/"))).status).toBe(410);
    const log = vi.spyOn(console, "error").mockImplementation(() => {});
    const fail = () => Promise.reject(new Error("no"));
    expect((await only(getExchange(), fail, { onError: fail })(request("/"))).status).toBe(500);
    await expect.poll(() => log.mock.calls.length).toBe(1);
    log.mockRestore();
  });
});

test("only the items at fault in a list are blamed", async () => {
  const exchange = getExchange({ params: z.object({ ns: z.array(z.number()) }) });
  const { errors } = await received(exchange, request("/?ns=1&ns=x"));
  expect(errors.map(({ field }) => field)).toEqual(["params.ns.1"]);
});

test("a coercing schema is not handed a value that nobody sent", async () => {
  const missing = getExchange({ params: z.object({ at: z.coerce.date() }) });
  expect(await received(missing, request("/"))).toMatchObject({ status: 400 });
  const counted = postExchange({ body: z.object({ n: z.coerce.number() }) });
  const sent = post('{"n":"2020-01-01"}', JSON_TYPE);
  expect(await received(counted, sent)).toMatchObject({ status: 400 });
});

test("Valibot gets its dates from JSON too", async () => {
  const exchange = postExchange({ body: v.array(v.object({ at: v.date() })) });
  const { body } = await received(exchange, post('[{"at":"1970-01-01T00:00:00Z"}]', JSON_TYPE));
  expect(body).toEqual([{ at: new Date(0) }]);
});

test("a refusal lists at most 20 errors", async () => {
  const exchange = postExchange({ body: z.array(z.string()) });
  const { errors } = await received(exchange, post(JSON.stringify(Array(21).fill(0)), JSON_TYPE));
  expect(errors).toHaveLength(20);
});

test("a body that lacks the declared Content-Type is a 415", async () => {
  const exchange = postExchange({ contentType: "image/png", body: Uint8Array });
  expect((await received(exchange, post(new Uint8Array(1)))).status).toBe(415);
});

test("a file input that was left blank is no part", async () => {
  const head = 'Content-Disposition: form-data; name="photo"; filename=""';
  const body = `--b\r\n${head}\r\nContent-Type: application/octet-stream\r\n\r\n\r\n--b--`;
  const { parts } = await received(postExchange(), post(body, "multipart/form-data; boundary=b"));
  expect(parts).toEqual({});
});

test("a handler's signal is aborted if the client had gone before it started", async () => {
  const { signal } = await received(getExchange(), request("/", { signal: AbortSignal.abort() }));
  expect(signal.aborted).toBe(true);
});

test("a type that accept gives q=0 is not offered", async () => {
  const serve = only(getExchange({ accept: "text/csv, text/html;q=0", returns: String }), () => "");
  expect((await serve(request("/", { headers: { accept: "text/html" } }))).status).toBe(406);
});

test("events are not cached", async () => {
  const serve = only(getExchange({ returns: streamOf(Pet) }), () => []);
  const { headers } = await serve(request("/", { headers: { accept: "text/event-stream" } }));
  expect(headers.get("cache-control")).toBe("no-cache");
});

import { collect } from "@freshet/test-server/vitest";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { connected } from "./fixtures/connected.js";
import { getExchange, json, postExchange } from "./index.js";

const FORM = "application/x-www-form-urlencoded";
const Color = z.object({ R: z.number(), G: z.string() });
const Flat = z.object({
  ids: z.array(z.number()),
  tags: z.array(z.string()),
  color: Color,
  text: z.string(),
});
const flat = { ids: [1], tags: ["a,b", "c"], color: { R: 1, G: "2" }, text: "x, y|z" };

/** What the handler gets for a call. */
async function input(exchange, argument) {
  const { call, handler } = connected(exchange);
  await call(argument);
  return handler.mock.calls[0]![0] as any;
}

async function outcome(exchange, path: string, init?: RequestInit) {
  const { serve, handler } = connected(exchange);
  const response = await serve(new Request(`http://127.0.0.1${path}`, init));
  return response.ok
    ? (handler.mock.calls[0]![0] as any)
    : `${response.status} ${(await response.json()).detail}`;
}

describe.each(["repeat", "comma", "space", "pipe", "brackets", "json"] as const)(
  "the style %s",
  (styles) => {
    it("is read back from a query and a form, which go together", async () => {
      const exchange = postExchange({ contentType: FORM, params: Flat, body: Flat, styles });
      const body = { ...flat, ids: [2, 3] };
      expect(await input(exchange, { params: flat, body })).toMatchObject({ params: flat, body });
    });

    it("is read back from params that are the form", async () => {
      const { params, request } = await input(
        postExchange({ contentType: FORM, params: Flat, styles }),
        { params: flat },
      );
      expect([params, request.url]).toEqual([flat, "http://127.0.0.1/"]);
    });
  },
);

it("brackets carry any nesting there and back", async () => {
  const Item = z.object({
    price: z.number(),
    tags: z.array(z.string()),
    meta: z.record(z.string(), z.string()).optional(),
  });
  const text = fc.string({ minLength: 1 });
  const key = fc.oneof(fc.nat().map(String), fc.stringMatching(/^[a-z &=%.]{1,5}$/));
  const item = fc.record({
    price: fc.integer(),
    tags: fc.array(text),
    meta: fc.dictionary(key, text, { minKeys: 1 }),
  });
  const exchange = getExchange({ params: z.object({ items: z.array(Item) }), styles: "brackets" });
  await fc.assert(
    fc.asyncProperty(fc.array(item, { maxLength: 12 }), async (items) => {
      expect((await input(exchange, { params: { items } })).params).toEqual({ items });
    }),
    { seed: 7, numRuns: 60 },
  );
});

describe("brackets from other clients", () => {
  const exchange = getExchange({ styles: "brackets" });
  const listed = getExchange({ styles: "brackets", params: z.object({ a: z.array(z.string()) }) });

  it("have their gaps closed where the schema wants a list", async () => {
    expect((await outcome(listed, "/?a[10]=y&a[9]=x")).params).toEqual({ a: ["x", "y"] });
  });

  it("are put in order, and touch no prototype", async () => {
    const { params } = await outcome(
      exchange,
      "/?a[1]=y&a[0]=x&ids[17]=1&b[__proto__][polluted]=1&c[=1",
    );
    expect(JSON.stringify(params)).toBe(
      '{"a":["x","y"],"ids":{"17":"1"},"b":{"__proto__":{"polluted":"1"}},"c[":"1"}',
    );
    expect(({} as any).polluted).toBeUndefined();
  });

  it.each([
    ["a[10000]=1", "index above 9999"],
    [`a${"[b]".repeat(33)}=1`, "more than 32 deep"],
    ["a=1&a[b]=2", "contradict"],
    ["a[][p]=1", "needs an index"],
  ])("are refused as %s", async (query, reason) => {
    expect(await outcome(listed, `/?${query}`)).toMatch(new RegExp(`^400 .*"a".*${reason}`));
  });
});

it("a field that is not in its style gets a 400", async () => {
  const params = z.object({ color: Color });
  expect(await outcome(getExchange({ params, styles: "json" }), "/?color={")).toMatch(
    /^400 .*not valid JSON/,
  );
  expect(await outcome(getExchange({ params, styles: "comma" }), "/?color=R,1,G")).toMatch(
    /^400 .*value after each name/,
  );
});

it("an object without a style still goes as JSON beside one that has one", async () => {
  const params = { a: { R: 1, G: "2" }, b: { R: 3, G: "4" } };
  const got = await input(
    getExchange({ params: z.object({ a: Color, b: Color }), styles: { b: "comma" } }),
    { params },
  );
  expect([got.params, decodeURIComponent(new URL(got.request.url).search)]).toEqual([
    params,
    '?a={"R":1,"G":"2"}&b=R,3,G,4',
  ]);
});

describe("path", () => {
  it.each([
    "/{id}/{tags}/{color}",
    "/{id}/{tags*}/{color*}",
    "/{id}/c{.color*}{/tags*}",
    "/{id}/m{;tags*}{;color}",
    "/{id}{?tags,color}",
  ])("is converted for %s", async (url) => {
    const path = { id: 7, tags: ["a,b", "c/d%2C"], color: { R: 1, G: "x=y" } };
    const schema = z.object({ id: z.number(), tags: z.array(z.string()), color: Color });
    expect((await input(getExchange({ url, path: schema }), { path })).path).toEqual(path);
  });

  it("is validated on both sides, unless the call names its own URL", async () => {
    const exchange = getExchange({ url: "/{id}", path: z.object({ id: z.number() }) });
    await expect(connected(exchange).call({ path: { id: "x" } })).rejects.toThrow(
      "invalid path.id",
    );
    expect(await outcome(exchange, "/x")).toMatch(/^400 Invalid path.id/);
    expect((await input(exchange, { url: new URL("http://127.0.0.1/8") })).path).toEqual({ id: 8 });
  });
});

it("cookies and headers are written by their styles, and converted", async () => {
  const cookies = { n: 1, on: false, tags: ["a,b", "c"], each: [1, 2], color: { R: 1, G: "2" } };
  const headers = {
    "x-color": { R: 1, G: "2" },
    "x-spread": { R: 3, G: "4" },
    "x-ids": [1, 2],
    "x-json": ["é☃"],
  };
  const exchange = getExchange({
    cookies: z.object({
      n: z.number(),
      on: z.boolean(),
      tags: z.array(z.string()),
      each: z.array(z.number()),
      color: Color,
    }),
    headers: z.object({
      "x-color": Color,
      "x-spread": Color,
      "x-ids": z.array(z.number()),
      "x-json": z.array(z.string()),
    }),
    styles: { each: "repeat", "X-Spread": "repeat", "x-ids": "comma", "x-json": "json" },
  });
  const got = await input(exchange, { cookies, headers });
  expect(got).toMatchObject({ cookies, headers });
  expect(Object.fromEntries(got.request.headers)).toMatchObject({
    cookie: "n=1; on=false; tags=a%2Cb,c; each=1; each=2; color=R,1,G,2",
    "x-color": "R,1,G,2",
    "x-spread": "R=3,G=4",
    "x-ids": "1,2",
  });
  await expect(connected(exchange).call({ headers })).rejects.toThrow("invalid cookies.n");
});

it("parts take their declared types and styles", async () => {
  const parts = {
    list: [{ R: 1, G: "2" }],
    name: "Rex",
    ids: [1, 2],
    photo: new File(["x"], "rex"),
  };
  const exchange = postExchange({
    parts: z.object({
      list: z.array(Color),
      name: z.string(),
      ids: z.array(z.number()),
      photo: z.file(),
    }),
    partTypes: { list: "application/json", name: "application/json", photo: "image/png" },
    styles: { ids: "comma" },
  });
  let wire = "";
  const record = async (request, next) => {
    wire = Buffer.concat(await collect<Uint8Array>(request.body.stream())).toString();
    return next(request);
  };
  const { call, handler } = connected(exchange, undefined, { interceptors: [record] });
  await call({ parts });
  expect((handler.mock.calls[0]![0] as any).parts).toMatchObject({
    ...parts,
    photo: { type: "image/png" },
  });
  expect(wire).toContain('Content-Type: application/json\r\n\r\n[{"R":1,"G":"2"}]\r\n');
  expect(wire).toContain('name="ids"\r\n\r\n1,2\r\n');
});

it("an unchecked form takes styles too, and a bad style fails when it is declared", async () => {
  const exchange = postExchange({ contentType: FORM, body: json(), styles: "brackets" });
  expect(await input(exchange, { body: { a: { b: ["c"] } }, params: { q: "1" } })).toMatchObject({
    body: { a: { b: ["c"] } },
    params: { q: "1" },
  });
  expect(() => connected(getExchange({ styles: { a: "deep" } } as any))).toThrow(
    /styles of it\(\).*"deep"/,
  );
});

import { RestClient } from "@freshet/client-fluent";
import { WebClient } from "@freshet/client-reactive";
import { RestTemplate } from "@freshet/client-template";
import { reply, replyJson, stall } from "@freshet/test-server";
import { collect, rejection, serve } from "@freshet/test-server/vitest";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import {
  createClient,
  deleteExchange,
  entityOf,
  getExchange,
  HttpEntity,
  headersOnly,
  httpExchange,
  httpInterface,
  patchExchange,
  postExchange,
  putExchange,
  streamOf,
  UriBuilderFactory,
} from "../index.js";

const Pet = z.object({ id: z.number() });
const Later = z.object({ q: z.string().refine(async (text) => text !== "bad") });
const Pets = httpInterface(
  {
    url: "/owners/{owner}/pets",
    accept: "application/json",
    contentType: "application/json",
    headers: { "X-App": "clinic", "X-Tag": "a" },
  },
  {
    list: getExchange({ headers: { "x-tag": "b" }, accept: ["text/csv", "text/*;q=0.5"] }),
    get: getExchange({ url: "/{id}", returns: Pet }),
    entity: getExchange({ url: "/{id}", returns: entityOf(Pet) }),
    head: httpExchange({ method: "HEAD", returns: headersOnly }),
    watch: getExchange({ params: Later, returns: streamOf(Pet) }),
    export: getExchange({ returns: entityOf(streamOf(Pet)) }),
    search: getExchange({ params: z.object({ page: z.number().default(1) }) }),
    later: getExchange({ params: Later }),
    add: postExchange({ body: Pet }),
    rename: putExchange({ body: z.string().nullable() }),
    any: postExchange(),
    update: patchExchange({ contentType: "application/x-www-form-urlencoded" }),
    remove: deleteExchange({
      headers: z.object({ "If-Match": z.string(), "X-Why": z.string().default("gone") }),
    }),
  },
);
const path = { owner: "a b" };

describe.each([
  ["RestClient", (options) => RestClient.create(options)],
  ["RestTemplate", (options) => new RestTemplate(options)],
  ["WebClient", (options) => WebClient.create(options)],
])("through a %s", (_, create) => {
  test("each kind of result", async () => {
    const one = replyJson({ id: 1, secret: 2 });
    const many = replyJson([{ id: 1 }, { id: 2 }]);
    const server = await serve(one, one, one, one, many);
    const pets = createClient(Pets, create({ baseUrl: server.url }));
    expect(await pets.get({ path: { ...path, id: 1 } })).toEqual({ id: 1 });
    expect(await pets.entity({ path: { ...path, id: 1 } })).toMatchObject({
      status: 200,
      body: { id: 1 },
    });
    expect((await pets.head({ path })).contentType?.essence).toBe("application/json");
    expect(await pets.list({ path })).toBeUndefined();
    expect(await collect(pets.watch({ path, params: { q: "" } }))).toEqual([{ id: 1 }, { id: 2 }]);
    expect(await collect((await pets.export({ path })).body)).toEqual([{ id: 1 }, { id: 2 }]);
    expect(server.requests[0]!.url).toBe("/owners/a%20b/pets/1");
  });

  test("the client's defaults, interceptors and status handlers apply", async () => {
    const server = await serve(reply(418));
    const seen = [];
    const client = create({
      baseUrl: server.url,
      defaultUriVariables: { owner: "me" },
      interceptors: [
        (request, next) => {
          seen.push(request.uriTemplate, request.attributes.trace);
          return next(request);
        },
      ],
      statusHandlers: [{ status: 418, handler: () => Promise.reject(new Error("teapot")) }],
    });
    const error = await rejection(createClient(Pets, client).list({ attributes: { trace: 7 } }));
    expect(error.message).toBe("teapot");
    expect(seen).toEqual(["/owners/{owner}/pets", 7]);
    expect(server.requests[0]!.url).toBe("/owners/me/pets");
  });

  test("a bad argument rejects before anything is sent", async () => {
    const server = await serve(reply(204));
    const pets: any = createClient(Pets, create({ baseUrl: server.url }));
    const cases = [
      ["get", { path }, "UriTemplateError", /^get\(\): invalid path.*"id"/],
      ["get", { path: { ...path, id: ".." } }, "UriTemplateError", /^get\(\): invalid path.*"id"/],
      ["get", { path: 7 }, "TypeError", /^get\(\): invalid path/],
      ["get", 7, "TypeError", /^get\(\): invalid argument/],
      ["get", { query: {} }, "TypeError", /^get\(\): invalid field "query"/],
      ["list", { path, body: {} }, "TypeError", /^list\(\): invalid body.*GET/],
      ["list", { path, params: { a: {} } }, "UriTemplateError", /^list\(\): invalid params.*"a"/],
      ["list", { path, headers: { a: "\n" } }, "TypeError", /^list\(\): invalid headers.*"a"/],
      ["list", { path, cookies: { "a b": "" } }, "TypeError", /^list\(\): invalid cookies/],
      ["list", { path, method: "a b" }, "TypeError", /^list\(\): invalid method/],
      ["list", { path, signal: new AbortController() }, "TypeError", /^list\(\): invalid signal/],
      ["list", { path, url: null }, "TypeError", /^list\(\): invalid url/],
      ["later", { path, params: { q: "bad" } }, "ValidationError", /^later\(\).* params\.q/],
      ["add", { path, body: { id: "1" } }, "ValidationError", /^add\(\): invalid body\.id/],
      ["add", { path }, "ValidationError", /^add\(\): invalid body/],
      ["any", { path, body: new Map([[1, 2]]) }, "ConversionError", /^any\(\): invalid body.*Map/],
      ["any", { path, body: {}, parts: {} }, "TypeError", /^any\(\): invalid parts/],
      ["update", { path, body: "a", params: { b: 1 } }, "TypeError", /^update\(\): invalid body/],
      ["remove", { path }, "ValidationError", /^remove\(\): invalid headers\.If-Match/],
    ] as const;
    for (const [method, argument, name, message] of cases) {
      const error = await rejection(pets[method](argument));
      expect([error.name, error.message]).toEqual([name, expect.stringMatching(message)]);
    }
    await expect(collect(pets.watch({ path }))).rejects.toThrow(/^watch\(\): invalid params\.q/);
    await expect(collect(pets.watch({ params: { q: "" } }))).rejects.toThrow(/^watch.*path/);
    expect(server.requests).toEqual([]);
  });
});

async function sent(call) {
  const server = await serve(reply(204));
  await call(createClient(Pets, RestClient.create(server.url)), server.url);
  const [request] = server.requests;
  return { ...request!, text: request!.body.toString() };
}

test("headers add up, accept is overridden, and a call's own header replaces", async () => {
  const { headers } = await sent((pets) =>
    pets.list({ path, headers: { "x-app": "mine" }, cookies: { a: "1;", b: undefined } }),
  );
  expect(headers).toMatchObject({
    accept: "text/csv, text/*;q=0.5",
    "x-app": "mine",
    "x-tag": "a, b",
    cookie: "a=1%3B",
  });
  expect(headers["content-type"]).toBeUndefined();
});

test("a header schema is blind to case, adds its defaults and strips nothing", async () => {
  const headers = { "if-match": '"1"', "x-trace": "t" };
  expect((await sent((pets) => pets.remove({ path, headers }))).headers).toMatchObject({
    ...headers,
    "x-why": "gone",
  });
});

test("params are the query, or the body under the form type", async () => {
  const params = { tag: ["a b", "+"], none: undefined, n: 0 };
  expect((await sent((pets) => pets.any({ path, params }))).url).toMatch(
    /pets\?tag=a%20b&tag=%2B&n=0$/,
  );
  expect(await sent((pets) => pets.update({ path, params }))).toMatchObject({
    url: "/owners/a%20b/pets",
    text: "tag=a+b&tag=%2B&n=0",
    headers: { "content-type": "application/x-www-form-urlencoded" },
  });
  const asGet = await sent((pets) => pets.update({ path, params: { n: 1 }, method: "GET" }));
  expect([asGet.method, asGet.url]).toEqual(["GET", "/owners/a%20b/pets?n=1"]);
  expect((await sent((pets) => pets.search({ path }))).url).toMatch(/\?page=1$/);
});

test("bodies", async () => {
  expect((await sent((pets) => pets.add({ path, body: { id: 1, x: 2 } }))).text).toBe('{"id":1}');
  expect((await sent((pets) => pets.rename({ path, body: "Rex" }))).text).toBe('"Rex"');
  expect((await sent((pets) => pets.rename({ path, body: null }))).text).toBe("null");
  const body = new HttpEntity("<a/>", { "content-type": "text/xml" });
  expect(await sent((pets) => pets.any({ path, body }))).toMatchObject({
    text: "<a/>",
    headers: { "content-type": "text/xml" },
  });
  const upload = await sent((pets) => pets.any({ path, parts: { f: new File(["x"], "a.txt") } }));
  expect(upload.headers["content-type"]).toMatch(/^multipart\/form-data; boundary=/);
  expect(upload.text).toContain('name="f"; filename="a.txt"');
});

test("url and uriBuilderFactory override", async () => {
  const urlOf = async (argument) => (await sent((pets, base) => pets.list(argument(base)))).url;
  expect(await urlOf((base) => ({ url: new URL("/x%2C?a=1", base), params: { b: 2 } }))).toBe(
    "/x%2C?a=1&b=2",
  );
  expect(await urlOf(() => ({ url: "/v2/{x}", path: { x: 1 } }))).toBe("/v2/1");
  expect(
    await urlOf((base) => ({ path, uriBuilderFactory: new UriBuilderFactory(`${base}/eu`) })),
  ).toBe("/eu/owners/a%20b/pets");
});

test("a fault of the reply is not blamed on the argument", async () => {
  const server = await serve(replyJson({ id: "x" }));
  const pets = createClient(Pets, RestClient.create(server.url));
  const error = await rejection(pets.get({ path: { ...path, id: 1 } }));
  expect([error.name, error.message]).toEqual(["ValidationError", expect.stringMatching(/^GET/)]);
});

test("a Mono and a Flux are cold, and leaving aborts the request", async () => {
  let closed = 0;
  const server = await serve((response) => response.on("close", () => closed++));
  const pets = createClient(Pets, WebClient.create(server.url));
  const sources = [pets.list({ path }), pets.watch({ path, params: { q: "" } })];
  sources[1]!.subscribe().unsubscribe();
  for (const [index, source] of sources.entries()) {
    const subscription = source.subscribe();
    await expect.poll(() => server.requests.length).toBe(index + 1);
    subscription.unsubscribe();
    await expect.poll(() => closed).toBe(index + 1);
  }
});

test("a signal aborts with its reason", async () => {
  const server = await serve(stall);
  const controller = new AbortController();
  const pets = createClient(Pets, RestClient.create(server.url));
  const failure = rejection(pets.list({ path, signal: controller.signal }));
  await expect.poll(() => server.requests.length).toBe(1);
  controller.abort("enough");
  expect(await failure).toBe("enough");
});

test("createClient names what it lacks", () => {
  expect(() => createClient(Pets, RestClient.builder() as any)).toThrow(/second argument/);
  expect(() => createClient({} as any, RestClient.create())).toThrow(/httpInterface/);
});

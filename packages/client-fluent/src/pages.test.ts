import { WebClient } from "@freshet/client-reactive";
import { reply, replyJson, stall } from "@freshet/test-server";
import { collect, rejection, serve } from "@freshet/test-server/vitest";
import { expect, it, vi } from "vitest";
import { z } from "zod";
import { ClientResponse, RestClient } from "./index.js";

const page = (body: unknown, next?: string) =>
  reply(
    200,
    {
      "content-type": "application/json",
      link: `</first>; rel="first"${next ? `, <${next}>; rel="next"` : ""}`,
    },
    JSON.stringify(body),
  );
const bodies = async (pages) => (await collect<any>(pages)).map(({ body }) => body);
const lines = ({ requests }) =>
  requests.map(({ method, url, body }) => `${method} ${url} ${body}`.trim());

it("follows links, each only when it is asked for, and anew in each loop", async () => {
  const server = await serve((response, request) =>
    (request.url.includes("p=2") ? page([2]) : page([1], "?p=2&q=a%20b"))(response, request),
  );
  const pages = RestClient.create(server.url)
    .get()
    .uri("/pets")
    .query({ n: 1 })
    .retrieve()
    .pages(z.array(z.number()));
  for await (const _ of pages) break;
  expect(lines(server)).toEqual(["GET /pets?n=1"]);
  expect(await bodies(pages)).toEqual([[1], [2]]);
  expect(lines(server).slice(1)).toEqual(["GET /pets?n=1", "GET /pets?p=2&q=a%20b"]);
});

it("replaces query values, and keeps the method and the body", async () => {
  const server = await serve(replyJson({ after: "a&b" }), replyJson({ after: "c" }), replyJson({}));
  const client = RestClient.create({
    baseUrl: server.url,
    initializers: [(request) => request.withQueryParam("key", 1)],
  });
  const next = async ({ body }) => body.after && { after: body.after };
  await collect(client.post().uri("/search?after=0&n=2").body("q").retrieve().pages({ next }));
  expect(lines(server)).toEqual([
    "POST /search?after=0&n=2&key=1 q",
    "POST /search?n=2&after=a%26b&key=1 q",
    "POST /search?n=2&after=c&key=1 q",
  ]);
});

it("replaces values in the styles that the call gave them", async () => {
  const server = await serve(page(1));
  const first = RestClient.create(server.url)
    .get()
    .query({ after: [1, 2] }, "brackets")
    .query({ ids: [1], paging: { n: 1 } }, { ids: "comma", paging: "repeat" });
  await collect(
    first
      .retrieve()
      .pages({ maxPages: 2, next: () => ({ after: [3], ids: [3, 4], paging: { n: 2 } }) }),
  );
  expect(decodeURIComponent(server.requests[1]!.url)).toBe("/?after[]=3&ids=3,4&n=2");
});

it("does not repeat a POST that was answered 303", async () => {
  const server = await serve(reply(303, { location: "/result" }), page(1, "/result?p=2"), page(2));
  await collect(RestClient.create(server.url).post().body("q").retrieve().pages());
  expect(lines(server)).toEqual(["POST / q", "GET /result", "GET /result?p=2"]);
});

it("stops at maxPages", async () => {
  const server = await serve(page(1, "/2"), page(2, "/3"), page(3));
  expect(
    await bodies(RestClient.create(server.url).get().retrieve().pages({ maxPages: 2 })),
  ).toEqual([1, 2]);
  expect(server.requests).toHaveLength(2);
});

it.each([
  ["itself", [page(1, "/?b=2&a=1")], {}, /repeat the request/],
  ["an earlier page", [page(1, "/2"), page(2, "/?a=1&b=2")], {}, /repeat the request/],
  ["the same values", [page(1)], { next: () => ({ a: 1 }) }, /repeat the request/],
  ["a file", [page(1, "file:///pets")], {}, /not an http or https URL/],
  ["no URL", [page(1, "http://[")], {}, /not an http or https URL/],
  ["a string", [page(1)], { next: () => "cursor" }, /next\(\) returned String/],
])("serves a page that leads to %s, and then fails", async (_, scripts, options, message) => {
  const server = await serve(...(scripts as [any]));
  const got = [];
  const pages = RestClient.create(server.url)
    .get()
    .query({ a: 1, b: 2 })
    .retrieve()
    .pages(options as any);
  expect((await rejection(collect(pages, got))).message).toMatch(message);
  expect([got.length, server.requests.length]).toEqual([scripts.length, scripts.length]);
});

it.each([
  ["a base URL", (url) => ({ baseUrl: url }), false],
  ["no base URL", () => ({}), false],
  ["trust in it", (url, other) => ({ baseUrl: url, trustedOrigins: [other] }), true],
])(
  "gives another origin what a redirect would, from a client with %s",
  async (_, options, isTrusted) => {
    const other = await serve((response, request) => page(3, `${home.url}/4`)(response, request));
    const home = await serve(page(1, "/2"), page(2, `${other.url}/3`), page(4));
    const client = RestClient.create({
      ...options(home.url, other.url),
      defaultHeaders: { "x-default": "1" },
      interceptors: [(request, next) => next(request.withHeader("x-added", "1"))],
    });
    await collect(client.get().uri(home.url).header("authorization", "own").retrieve().pages());
    const secrets = ({ headers }) =>
      ["x-default", "x-added", "authorization"].filter((name) => name in headers).length;
    expect([...home.requests, ...other.requests].map(secrets)).toEqual(
      isTrusted ? [3, 3, 3, 3] : [3, 3, 0, 0],
    );
  },
);

it("fails at a page with an error status, and at an unknown option", async () => {
  const server = await serve(page(1, "/2"), reply(500));
  const stage = RestClient.create(server.url).get().retrieve();
  await expect(collect(stage.pages())).rejects.toMatchObject({ status: 500 });
  await expect(collect(stage.pages({ max: 1 } as any))).rejects.toThrow('option "max"');
});

it("is a Flux on WebClient, whose unsubscription aborts the page under way", async () => {
  const server = await serve(page(1, "/2"), stall);
  const got: unknown[] = [];
  const subscription = WebClient.create(server.url)
    .get()
    .retrieve()
    .pages()
    .subscribe(({ body }) => got.push(body));
  await vi.waitFor(() => expect(server.requests).toHaveLength(2));
  subscription.unsubscribe();
  await vi.waitFor(() => expect(server.connections.open).toBe(0));
  expect(got).toEqual([1]);
});

it("follows no link that has an anchor, which is about another resource", async () => {
  const link = '</other>; rel="next"; anchor="/elsewhere", </2>; rel="next"';
  const server = await serve(reply(200, { link }), reply(200));
  await collect(RestClient.create(server.url).get().retrieve().pages());
  expect(lines(server)).toEqual(["GET /", "GET /2"]);
});

it("changes only the members of a parameter that next names", async () => {
  const server = await serve(replyJson([]));
  const request = RestClient.create(server.url)
    .get()
    .query({ page: { n: 1, size: 6 } }, "brackets");
  await collect(request.retrieve().pages({ next: () => ({ page: { n: 2 } }), maxPages: 2 }));
  expect(decodeURI(server.requests[1]!.url)).toBe("/?page[size]=6&page[n]=2");
});

it.each([
  ['/list?page=2; rel="next"', true],
  ["</list?page=2>; rel='next'", true],
  ['</1>; rel=prev, /3; REL = "last next"', true],
  ['</1>; rel="prev" </3>; rel="next"', true],
  ['</1?rel=next>; rel="prev"; title="rel=next"', false],
  ['</1>; rel="next-archive"', false],
  ['</1>; rel="next"; anchor="#other"', false],
])("for Link: %s, fails rather than ends: %s", async (link, fails) => {
  const server = await serve(reply(200, { link }));
  const pages = collect(RestClient.create(server.url).get().retrieve().pages());
  if (fails) await expect(pages).rejects.toThrow("names a next page");
  else expect(await pages).toHaveLength(1);
});

it("does not give a page again that a redirect leads back to", async () => {
  const server = await serve((response, request) =>
    (request.url === "/2" ? reply(302, { location: "/1" }) : page([1], "/2"))(response, request),
  );
  const pages = RestClient.create(server.url).get().uri("/1").retrieve().pages();
  await expect(collect(pages)).rejects.toThrow("page 2 was redirected to an earlier page");
});

it.each([
  ["https://a.test", "http://a.test/2", [], "https://a.test/2 key"],
  ["https://a.test", "http://a.test:443/2", [], "https://a.test/2 key"],
  ["https://a.test:8443", "http://a.test/2", [], "https://a.test:8443/2 key"],
  ["https://a.test:8443", "http://a.test:8443/2", [], "https://a.test:8443/2 key"],
  ["https://a.test", "http://a.test:8080/2", [], "http://a.test:8080/2 undefined"],
  ["https://a.test", "http://b.test/2", [], "http://b.test/2 undefined"],
  ["https://a.test", "http://a.test/2", ["http://a.test"], "http://a.test/2 key"],
])(
  "from %s, follows a link to %s, trusting %j, as %s",
  async (baseUrl, link, trustedOrigins, seen) => {
    const client = RestClient.create({
      baseUrl,
      trustedOrigins,
      defaultHeaders: { "x-key": "key" },
      networkInterceptors: [
        async ({ url, headers }) =>
          ClientResponse.of({
            headers: { link: `<${link}>; rel=next` },
            body: `${url} ${headers.get("x-key")}`,
          }),
      ],
    });
    expect((await bodies(client.get().retrieve().pages(String, { maxPages: 2 })))[1]).toBe(seen);
  },
);

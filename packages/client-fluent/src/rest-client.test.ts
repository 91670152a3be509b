import { reply, replyJson } from "@freshet/test-server";
import { rejection, serve } from "@freshet/test-server/vitest";
import { describe, expect, it } from "vitest";
import {
  HttpHeaders,
  InvalidMediaTypeError,
  MediaType,
  RequestEntity,
  RestClient,
  UriBuilderFactory,
  UriTemplateError,
} from "./index.js";

describe("request steps", () => {
  it("sends each method", async () => {
    const server = await serve(reply(204));
    const client = RestClient.create(server.url);
    const requests = [
      client.get(),
      client.head(),
      client.delete(),
      client.options(),
      client.post(),
      client.put(),
      client.patch(),
      client.method("LOCK"),
    ];
    for (const request of requests) await request.retrieve().toBodilessEntity();
    expect(server.requests.map(({ method }) => method).join()).toBe(
      "GET,HEAD,DELETE,OPTIONS,POST,PUT,PATCH,LOCK",
    );
  });

  it("makes the URL in every way", async () => {
    const server = await serve(reply(204));
    const client = RestClient.builder()
      .baseUrl(`${server.url}/{v}?k=1`)
      .defaultUriVariables({ v: "v1" })
      .build();
    const at = "10:00+01:00";
    const requests = [
      client.get(),
      client.get().uri("/a/{x}#top", at),
      client.get().uri("/a{?at}", { at, v: "v2" }),
      client
        .get()
        .uri(new URL("/raw%2F?ids=1%2C2", server.url))
        .query({ at, tag: [1, 2], none: null })
        .query(new URLSearchParams({ at })),
      client.get().uri((builder) => builder.path("b").queryParam("at", at)),
      client.get().uri("/c/{x}", (builder) => builder.build(7)),
      client.request(RequestEntity.get("/d/{x}", 8).build()),
    ];
    for (const request of requests) await request.retrieve().body();
    const encoded = "10%3A00%2B01%3A00";
    expect(server.requests.map(({ url }) => url)).toEqual([
      "/v1?k=1",
      `/v1/a/${encoded}?k=1`,
      `/v2/a?k=1&at=${encoded}`,
      `/raw%2F?ids=1%2C2&at=${encoded}&tag=1&tag=2&at=${encoded}`,
      `/v1/b?k=1&at=${encoded}`,
      "/v1/c/7?k=1",
      "/v1/d/8?k=1",
    ]);
  });

  it("lets a uriBuilderFactory make the URLs, and trusts its base", async () => {
    const server = await serve(reply(204));
    const uriBuilderFactory = new UriBuilderFactory({
      baseUrl: `${server.url}/f`,
      encodingMode: "none",
    });
    await RestClient.create({ uriBuilderFactory, defaultHeaders: { "X-Key": "k" } })
      .get()
      .uri("/{x}", "a/b")
      .retrieve()
      .body();
    expect(server.requests[0]).toMatchObject({ url: "/f/a/b", headers: { "x-key": "k" } });
  });

  it("sets headers over the defaults, and merges cookies", async () => {
    const server = await serve(reply(204));
    const client = RestClient.builder()
      .baseUrl(server.url)
      .defaultHeader("X-A", "default")
      .defaultHeaders({ "X-B": "b" })
      .defaultCookies({ a: "1", b: "1" })
      .build();
    await client
      .put()
      .header("x-a", ["1", "2"])
      .headers(new HttpHeaders({ "X-C": "c" }))
      .cookie("b", "2")
      .body("hi")
      .contentType(MediaType.TEXT_HTML)
      .acceptCharset("utf-8")
      .ifNoneMatch("*")
      .ifModifiedSince(0)
      .retrieve()
      .body();
    expect(server.requests[0]?.headers).toMatchObject({
      "x-a": "1, 2",
      "x-b": "b",
      "x-c": "c",
      cookie: "a=1; b=2",
      "content-type": "text/html",
      "accept-charset": "utf-8",
      "if-none-match": "*",
      "if-modified-since": "Thu, 01 Jan 1970 00:00:00 GMT",
    });
  });

  it("can be shared, and sends on each last step and not before", async () => {
    const server = await serve(replyJson(1));
    const shared = RestClient.create(server.url).get().header("X-A", "a");
    const response = shared.header("X-B", "b").retrieve();
    await shared.retrieve().body();
    await response.body();
    await response.extract(() => {});
    expect(server.requests.map(({ headers }) => headers["x-b"])).toEqual([undefined, "b", "b"]);
  });

  it.each<[string, (client: any) => any, any]>([
    ["template", (client) => client.get().uri("/{id"), UriTemplateError],
    ["variable", (client) => client.delete().uri("/books/{id}", ".."), UriTemplateError],
    ["URI", (client) => client.delete().uri(undefined), UriTemplateError],
    ["scheme", (client) => client.get().uri(new URL("file:///a")), UriTemplateError],
    ["query", (client) => client.get().query({ a: {} }), UriTemplateError],
    ["builder function", (client) => client.get().uri(() => {}), TypeError],
    ["method", (client) => client.method("GET /"), TypeError],
    ["header", (client) => client.get().header("X-A", "a\r\nX-B: b").header("X-C", "c"), TypeError],
    ["header character", (client) => client.get().header("X-A", "张"), TypeError],
    ["cookie", (client) => client.get().cookie("a=b", "c"), TypeError],
    ["media type", (client) => client.get().accept("json"), InvalidMediaTypeError],
    ["timeout", (client) => client.get().timeout(0), TypeError],
    ["signal", (client) => client.get().signal(new AbortController()), TypeError],
    ["entity", (client) => client.request(RequestEntity.get("/")), TypeError],
  ])("rejects the last step for a bad %s, and sends nothing", async (_, steps, type) => {
    const server = await serve(reply(204));
    const pending = steps(RestClient.create(server.url)).retrieve().body();
    expect(await rejection(pending)).toBeInstanceOf(type);
    expect(server.requests).toEqual([]);
  });
});

describe("making a client", () => {
  it("leaves the original alone when one is derived", async () => {
    const server = await serve(reply(204));
    const defaultCookies: Record<string, string> = { a: "1" };
    const parent = RestClient.create({
      baseUrl: server.url,
      defaultCookies,
      interceptors: [(request, next) => next(request.withHeader("X-Parent", "1"))],
    });
    defaultCookies.late = "1";
    const child = parent
      .mutate()
      .defaultCookie("b", "2")
      .interceptors(() => [])
      .build();
    for (const client of [parent, child]) await client.get().retrieve().body();
    expect(server.requests.map(({ headers }) => [headers.cookie, headers["x-parent"]])).toEqual([
      ["a=1", "1"],
      ["a=1; b=2", undefined],
    ]);
  });

  it.each<[any, RegExp]>([
    ["localhost:8080", /start it with http/],
    [{ baseURL: "http://h" }, /Unknown client option "baseURL"/],
    [{ timeout: 0 }, /Infinity/],
    [{ maxRedirects: -1 }, /maxRedirects/],
    [{ interceptors: [undefined] }, /list of functions/],
    [{ trustedOrigins: ["*.example.com"] }, /list of origins/],
    [{ encodingMode: "NONE" }, /use one of/],
    [7, /not Number/],
  ])("refuses %j", (source, message) => expect(() => RestClient.create(source)).toThrow(message));

  it("edits the network interceptors that it inherits", async () => {
    const server = await serve(reply(204));
    const blocked = RestClient.builder()
      .baseUrl(server.url)
      .networkInterceptor(() => Promise.reject(new Error("blocked")));
    await expect(blocked.build().get().retrieve().body()).rejects.toThrow("blocked");
    await blocked
      .networkInterceptors(() => [])
      .build()
      .get()
      .retrieve()
      .body();
  });

  it("reports a builder's fault when it builds", () => {
    const builder = RestClient.builder().defaultHeader("a b", "c").timeout(5);
    expect(() => builder.build()).toThrow(/Invalid header name/);
  });

  it("says what is missing without a base URL", async () => {
    await expect(RestClient.create().get().uri("/pets").retrieve().body()).rejects.toThrow(
      /set baseUrl/,
    );
  });
});

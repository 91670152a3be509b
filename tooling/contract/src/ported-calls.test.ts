// What users of axios, ky, got and Spring write, run without a type check.

import { ClientResponse, type Interceptor, json, RestClient } from "@freshet/client-fluent";
import { createClient, httpInterface, postExchange } from "@freshet/client-interface";
import { WebClient } from "@freshet/client-reactive";
import { RestTemplate } from "@freshet/client-template";
import { RequestEntity, UriBuilderFactory } from "@freshet/http-core";
import { describe, expect, it, vi } from "vitest";

const BASE = "http://a.test/pets";
const Pets = httpInterface({}, { add: postExchange({ url: "/{id}" }) });

/** Runs source text, and gives the requests that it made and what it threw. */
async function run(source: string, options = {}): Promise<{ sent: string[]; error?: Error }> {
  const sent: string[] = [];
  const note: Interceptor = async (request) => {
    sent.push(`${request.method} ${request.url.href.replace(BASE, "")}`.trim());
    return ClientResponse.of({ status: 204 });
  };
  const all = { baseUrl: BASE, interceptors: [note], ...options };
  const rest = RestClient.create(all);
  const names = {
    ...{ RestClient, WebClient, RestTemplate, RequestEntity, json, rest, BASE, f: () => {} },
    web: WebClient.create(all),
    template: new RestTemplate(all),
    builder: rest.mutate(),
    pets: createClient(Pets, rest),
  };
  try {
    let result = new Function(...Object.keys(names), `return ${source}`)(...Object.values(names));
    if (result.build) result = result.build();
    if (result.retrieve) result = result.retrieve();
    if (result.toBodilessEntity) result = result.toBodilessEntity();
    await (result[Symbol.asyncIterator]?.().next() ?? result);
    return { sent };
  } catch (error) {
    return { sent, error: error as Error };
  }
}

/** A row that starts with a dot is tried on both fluent clients. */
function onBoth(rows: [string, string][]): [string, string][] {
  return rows.flatMap(([source, expected]) =>
    (source[0] === "." ? ["rest", "web"] : [""]).map((on): [string, string] => [
      on + source,
      expected,
    ]),
  );
}

it.each(
  onBoth([
    ['.get("/7")', 'get().uri("/7")'],
    ['.head("/7")', 'head().uri("/7")'],
    ['.options("/7")', 'options().uri("/7")'],
    ['.delete("/7")', 'delete().uri("/7")'],
    [".delete(7)", "delete().uri(url)"],
    ['.delete("https://ada:secret@a.test/?key=secret")', 'uri("https://a.test/?key=…")'],
    ['.post("/7", { name: "Rex" })', 'post().uri("/7").body(value)'],
    ['.put("", { name: "Rex" })', ".body(value)"],
    ['.patch({ json: { name: "Rex" } })', "patch().uri(url).body(value)"],
    ['.method("DELETE", "/7")', 'method(name).uri("/7")'],
    ['.request("DELETE", "/7")', "method(name).uri(url)"],
    ['.request({ method: "DELETE", url: "/7" })', "RequestEntity"],
    ['["/7"].map(rest.delete, rest)', 'delete().uri("/7")'],
    ['.get().uri("/7", { params: { full: true } })', "query()"],
    ['.get().uri("/7", { searchParams: { full: true } })', "query()"],
    ['.get().uri(new URL(BASE), { headers: { a: "1" } })', "headers()"],
    ['.post().uri("/7", { name: "Rex" })', "body()"],
    ['.delete().uri("", { id: 7 })', '"/pets/{id}"'],
    ['.get().uri((b) => b.path("/{id}"), { id: 7 })', "build(variables)"],
    ['.get().uri("/{id}", (b) => b, 7)', "build(variables)"],
    ['.get().uri((b) => b.path("/a", "b"))', "pathSegment(first, second)"],
    ['.get().uri((b) => b.host("a.test", "80"))', "port(number)"],
    ['.get().uri((b) => b.queryParams({ a: [1] }, "comma"))', "query(params, styles)"],
    ['.get().uri((b) => b.queryParam("q", "{q}").build({ q: "rex" }))', 'queryParam("q", value)'],
    ['.get().uri((b) => b.queryParam("q", "a{q}").build("rex"))', 'queryParam("q", value)'],
    ['.get().uri((b) => b.replaceQueryParam("q", "{q}").build({ q: 1 }))', "only path()"],
    ['.get().uri((b) => b.pathSegment("{id}").build({ id: 7 }))', "only path()"],
    ['.get().uri((b) => b.fragment("{id}").build({ id: 7 }))', "only path()"],
    ['.get().query({ a: [1] }, { arrayFormat: "comma" })', 'query(params, "comma")'],
    ["rest.get().retrieve().body(json(json()))", "body(schema)"],
    ['template.exchange("/7", "DELETE", { headers: { "If-Match": "*" } })', "new HttpEntity("],
    ['.get().query("a", "b")', "query({ name: value })"],
    ['.get().query("a=b")', "query({ name: value })"],
    ['.get().header("a", "1", "2")', "header(name, [first, second])"],
    ['.get().header({ a: "1" })', "headers({ name: value })"],
    ['.get().headers("a", "1")', "header(name, value)"],
    ['.get().headers((h) => h.set("a", "1"))', "{ name: value }"],
    ['.get().cookie("a", "1", { path: "/" })', "cookie(name, value)"],
    ['.get().cookie({ a: "secret" })', "cookie(name, value)"],
    ['.get().cookie("a=secret")', "cookie(name, value)"],
    ['.get().cookie("a", { b: 1 })', "expected a string"],
    [".get().attribute({ a: 1 })", "attribute(name, value)"],
    ['.get().timeout(5, "seconds")', "timeout(milliseconds)"],
    [".get().signal(AbortSignal.timeout(1e5), AbortSignal.timeout(1e5))", "AbortSignal.any"],
    [".get().httpRequest({ timeout: 5 })", "httpRequest((request) =>"],
    ['.post().contentType("text/plain", "latin1")', "charset=utf-8"],
    ['.post().body("a", { headers: {} })', "must be a Standard Schema"],
    ['.post().body("a", undefined, { headers: {} })', "headers({ name: value })"],
    [".get().retrieve(String)", "retrieve().body"],
    [".get().retrieve().onStatus(404, 410, f)", "status === 404 ||"],
    [".get().retrieve().toEntity(String, { timeout: 5 })", "toEntity(type)"],
    [".get().retrieve().toBodilessEntity(String)", "toEntity(type)"],
    [".mutate({ timeout: 5 })", "mutate().timeout("],
    ["rest.post().retrieve().body({ name: 1 })", "pass a Standard Schema"],
    ["rest.get().retrieve().optionalBody(String, {})", "?? fallback"],
    ["rest.delete().exchange()", "exchange((request, response) =>"],
    ["rest.delete().retrieve().extract()", "extract((response) =>"],
    ["web.delete().exchangeToMono()", "exchangeToMono((response) =>"],
    ["web.delete().exchangeToFlux()", "exchangeToFlux((response) =>"],
    ['web.get().retrieve().toEntityList(String, { at: "a" })', "bodyToFlux(type, options)"],
    ["RestClient.create(BASE, { timeout: 5 })", "create({ baseUrl, ...options })"],
    ["WebClient.builder(BASE)", "builder().baseUrl(url)"],
    ["builder.interceptor(f, f)", "interceptor(first).interceptor(second)"],
    ["builder.interceptors([f])", "interceptor(first).interceptor(second)"],
    ["builder.trustedOrigins(BASE, BASE)", "trustedOrigins([first, second])"],
    ['builder.defaultHeader("a", "1", "2")', "defaultHeader(name, [first, second])"],
    ["builder.defaultCookies(f)", "defaultCookies({ name: value })"],
    ['builder.defaultUriVariables(new Map([["a", 1]]))', "defaultUriVariables({ name: value })"],
    ["builder.build({ timeout: 5 })", "before build()"],
    ['RequestEntity.post("/7").build({ name: "Rex" })', "body(value)"],
    ["new RestTemplate(BASE, { timeout: 5 })", "new RestTemplate({ baseUrl, ...options })"],
    ['template.exchange(RequestEntity.get("/7").build(), String, 7)', "RequestEntity.get("],
    ['template.getForObject("/7", String, { params: { a: 1 } })', "query()"],
    ['template.put("/7", "a", { headers: { a: "1" } })', "HttpEntity"],
    ['template.delete("", { data: { id: 7 } })', "HttpEntity"],
    ["pets.add({ path: { id: 7 } }, { headers: {} })", "add({ path, params, body"],
  ]),
)("%s is refused with %j, and sends nothing", async (source, spelling) => {
  const { sent, error } = await run(source);
  expect([sent, error?.name, error?.message]).toEqual([
    [],
    "TypeError",
    expect.stringContaining(spelling),
  ]);
  expect(error?.message).not.toContain("secret");
});

it.each(
  onBoth([
    [".get(undefined).retrieve(null)", "GET"],
    ['["PUT"].map(rest.method, rest)[0]', "PUT"],
    ["Array.from({ length: 2 }, rest.get, rest)[1]", "GET"],
    ["[rest].map(WebClient.create)[0].get()", "GET"],
    ['RestClient.create(rest, "a", { a: rest }).get()', "GET"],
    ["[{ path: { id: 7 } }].map(pets.add)[0]", "POST /7"],
    ["pets.add({ path: { id: 7 } }, { client: {}, signal: {} })", "POST /7"],
    ['.get().uri("/7", { tenant: "a" })', "GET /7"],
    ['.delete().uri("/{id}", { id: 7, headers: 1 })', "DELETE /7"],
    ['.delete().uri("/7", { id: undefined })', "DELETE /7"],
    ['.post().uri("/7", { tenant: "a" }).body("a")', "POST /7"],
    ['.get().uri((b) => b.queryParam("q", "{q}"))', "GET ?q=%7Bq%7D"],
    ['.get().uri("/{id}", (b) => b.queryParam("q", "{id}").build({ id: 7 }))', "GET /7?q=%7Bid%7D"],
  ]),
)("%s still sends %s", async (source, request) => {
  expect(await run(source)).toEqual({ sent: [request] });
});

describe.each([{}, { uriBuilderFactory: new UriBuilderFactory(BASE) }])(
  "a key in a path",
  (options) => {
    const ways = (method: string, template: string, key: unknown) => {
      const given = `"${template}", ${JSON.stringify({ key })}`;
      return [
        `rest.${method}().uri(${given})`,
        `rest.${method}().uri((b) => b.path(${given.replace(",", ").build(")}))`,
        `template.exchange(RequestEntity.${method}(${given}).build())`,
      ].map((source) => run(source, options));
    };

    it.each([
      ["/bucket/{+key}", ""],
      ["/bucket/{+key}", "/"],
      ["/bucket/{+key}", "?acl"],
      ["/bucket/{+key}/tags", ""],
      ["/bucket{/key}", ""],
      ["/bucket{/key*}", [""]],
      ["/bucket{/key*}", []],
      ["{+key}", ""],
    ])("%s with %j is refused for a DELETE alone", async (template, key) => {
      for (const { sent, error } of await Promise.all(ways("delete", template, key)))
        expect([sent, error?.message]).toEqual([[], expect.stringContaining('"key" makes a path')]);
      for (const { sent } of await Promise.all(ways("get", template, key)))
        expect(sent).toHaveLength(1);
    });

    it.each([
      ["/bucket/{+key}", "a/", "/bucket/a/"],
      ["{+key}/7", "", "/7"],
      ["{/key*}/7", [], "/7"],
      ["/7{+key}", "", "/7"],
      ["/7{/key}", null, "/7"],
    ])("%s with %j deletes %s", async (template, key, path) => {
      for (const outcome of await Promise.all(ways("delete", template, key)))
        expect(outcome).toEqual({ sent: [`DELETE ${path}`] });
    });
  },
);

it("warns once of a builder's step whose result is not used, unless the builder is another", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const shared = new UriBuilderFactory(BASE).builder();
  const client = RestClient.create({
    baseUrl: BASE,
    interceptors: [async () => ClientResponse.of()],
  });
  for (const id of [1, 2])
    await client
      .delete()
      .uri(() => shared.pathSegment(id))
      .retrieve()
      .body();
  await run('rest.get().uri((b) => b.queryParam("then", b.path("/done").build().href))');
  expect(warn).not.toHaveBeenCalled();
  for (const _ of [1, 2]) await run('rest.get().uri((b) => (b.queryParam("a", 1), b))');
  expect(warn.mock.calls).toEqual([[expect.stringContaining("did not use its result")]]);
});

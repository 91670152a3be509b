import { RestClient } from "@freshet/client-fluent";
import { reply, replyJson } from "@freshet/test-server";
import { serve } from "@freshet/test-server/vitest";
import { describe, expect, it } from "vitest";
import {
  HttpClientError,
  HttpEntity,
  HttpMethod,
  json,
  RequestEntity,
  RestTemplate,
  UriTemplateError,
} from "./index.js";

const HEADERS = { "content-type": "application/json", location: "7", allow: "GET, PUT" };
const entity = new HttpEntity({ a: 1 }, { "X-A": "a" });
const whole = expect.objectContaining({ status: 201, body: { id: 7 } });

type Call = (template: RestTemplate, url: string | URL, ...variables: any[]) => Promise<unknown>;

const GROUPS: [string, Call, method: string, body: string, result: unknown][] = [
  ["getForObject", (t, url, ...v) => t.getForObject(url, json(), ...v), "GET", "", { id: 7 }],
  ["getForEntity", (t, url, ...v) => t.getForEntity(url, undefined, ...v), "GET", "", whole],
  [
    "postForObject",
    (t, url, ...v) => t.postForObject(url, { a: 1 }, String, ...v),
    "POST",
    '{"a":1}',
    '{"id":7}',
  ],
  [
    "postForEntity",
    (t, url, ...v) => t.postForEntity(url, entity, json(), ...v),
    "POST",
    '{"a":1}',
    whole,
  ],
  [
    "patchForObject",
    (t, url, ...v) => t.patchForObject(url, null, json(), ...v),
    "PATCH",
    "",
    { id: 7 },
  ],
  [
    "postForLocation",
    async (t, url, ...v) => (await t.postForLocation(url, "a", ...v))?.pathname,
    "POST",
    "a",
    "/pets/7",
  ],
  [
    "headForHeaders",
    async (t, url, ...v) => (await t.headForHeaders(url, ...v)).get("location"),
    "HEAD",
    "",
    "7",
  ],
  [
    "optionsForAllow",
    (t, url, ...v) => t.optionsForAllow(url, ...v),
    "OPTIONS",
    "",
    [HttpMethod.GET, HttpMethod.PUT],
  ],
  ["put", (t, url, ...v) => t.put(url, "a", ...v), "PUT", "a", undefined],
  ["delete", (t, url, ...v) => t.delete(url, ...v), "DELETE", "", undefined],
  [
    "exchange",
    (t, url, ...v) => t.exchange(url, "LOCK", entity, json(), ...v),
    "LOCK",
    '{"a":1}',
    whole,
  ],
  [
    "exchange of an entity",
    (t, url, ...v) => t.exchange(RequestEntity.put(url, ...v).body("a"), json()),
    "PUT",
    "a",
    whole,
  ],
  [
    "execute",
    (t, url, ...v) =>
      t.execute(
        url,
        HttpMethod.PUT,
        (request) => request.withBody("a"),
        ({ status }) => status,
        ...v,
      ),
    "PUT",
    "a",
    201,
  ],
  [
    "execute without callbacks",
    (t, url, ...v) => t.execute(url, "GET", null, null, ...v),
    "GET",
    "",
    undefined,
  ],
];

describe.each(GROUPS)("%s", (_, call, method, body, result) => {
  it("takes positional variables, a record and a URL", async () => {
    const server = await serve(reply(201, HEADERS, '{"id":7}'));
    const template = new RestTemplate({ baseUrl: server.url });
    expect(await call(template, "/pets/{name}", "a b")).toEqual(result);
    expect(await call(template, "/pets/{name}", { name: "a b" })).toEqual(result);
    expect(await call(template, new URL("/pets/a%20b", server.url))).toEqual(result);
    expect(
      server.requests.map((request) => [request.method, request.url, String(request.body)]),
    ).toEqual(Array(3).fill([method, "/pets/a%20b", body]));
  });

  it("rejects on a 4xx, and on a missing variable", async () => {
    const template = new RestTemplate({ baseUrl: (await serve(reply(404))).url });
    await expect(call(template, "/pets")).rejects.toThrow(HttpClientError);
    await expect(call(template, "/pets/{name}")).rejects.toThrow(UriTemplateError);
  });
});

it("hands its whole configuration to RestClient.create, which then sends the same bytes", async () => {
  const server = await serve(replyJson("missing", 404));
  const template = new RestTemplate({
    baseUrl: `${server.url}/{v}`,
    defaultUriVariables: { v: 1 },
    defaultCookies: { a: "b" },
    interceptors: [(request, next) => next(request.withHeader("X-A", "a"))],
    errorHandler: { hasError: () => false },
  });
  const client = RestClient.create(template);
  expect([
    await template.postForObject("/{v}/{id}", entity, json(), 7),
    await client.post().uri("/{v}/{id}", 7).body(entity).retrieve().body(json()),
  ]).toEqual(["missing", "missing"]);
  expect(server.requests[1]).toEqual(server.requests[0]);
  await client.close();
  expect(await template.getForObject("/")).toBe("missing");
  await template.close();
  await expect.poll(() => server.connections.open).toBe(0);
});

import { fetchTransport } from "@freshet/client-core/fetch";
import { undiciTransport } from "@freshet/client-core/undici";
import { multipart, RestClient } from "@freshet/client-fluent";
import { xmlConverter } from "@freshet/converter-xml";
import { collect, rejection } from "@freshet/test-server/vitest";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { type Httpbin, startHttpbin } from "./programs/httpbin.js";

let httpbin: Httpbin;
beforeAll(async () => {
  httpbin = await startHttpbin();
});
afterAll(() => httpbin?.stop());

describe.each([
  ["undici", undiciTransport()],
  ["fetch", fetchTransport()],
])("%s", (_, transport) => {
  let client: RestClient;
  beforeAll(() => {
    client = RestClient.create({ baseUrl: httpbin.url, transport });
  });
  afterAll(() => transport.close());

  const get = (path: string) => client.get().uri(new URL(path, httpbin.url));
  const post = (body: unknown) => client.post().uri("/post").body(body).retrieve().body<any>();

  test("template values, queries, headers and cookies arrive as they were given", async () => {
    const echo = await client
      .get()
      .uri("/anything/{name}{?at}", { name: "Zoë & co", at: "10:00+01:00" })
      .query({ tag: ["a b", "c&d"] })
      .header("X-App", "clinic")
      .cookie("session", "abc")
      .retrieve()
      .body<any>();
    expect(echo.args).toEqual({ at: "10:00+01:00", tag: ["a b", "c&d"] });
    expect(decodeURIComponent(echo.url)).toContain("/anything/Zoë & co?");
    expect(echo.headers).toMatchObject({ "X-App": "clinic", Cookie: "session=abc" });
  });

  test.each(["POST", "PUT", "PATCH", "DELETE"])("%s with JSON", async (method) => {
    const request = client.method(method).uri("/anything").body({ name: "张" });
    expect(await request.retrieve().body()).toMatchObject({ method, json: { name: "张" } });
  });

  test("HEAD and OPTIONS", async () => {
    expect(await client.head().uri("/gzip").retrieve().body()).toBeUndefined();
    const { headers } = await client.options().uri("/post").retrieve().toBodilessEntity();
    expect(headers.allow.map(String).sort()).toEqual(["OPTIONS", "POST"]);
  });

  test("forms, bytes and streams", async () => {
    expect((await post(new URLSearchParams({ a: "1 + é" }))).form).toEqual({ a: "1 + é" });
    expect((await post(Uint8Array.of(0, 255))).data).toMatch(/base64,AP8=$/);
    expect((await post(new Blob(["one ", "two"]).stream())).data).toBe("one two");
  });

  test("multipart", async () => {
    const parts = { title: "Zoë", tag: ["a", "b"], cv: new File(["text"], "résumé.txt") };
    const echo = await post(multipart({ ...parts, log: new Blob(["line"]).stream() }));
    expect(echo.form).toEqual({ title: "Zoë", tag: ["a", "b"] });
    expect(echo.files).toEqual({ cv: "text", log: "line" });
  });

  test.each([
    ["/gzip", "gzipped"],
    ["/deflate", "deflated"],
    ["/brotli", "brotli"],
  ])("%s is decoded", async (path, flag) => {
    expect(await get(path).retrieve().body()).toMatchObject({ [flag]: true });
  });

  test("text, bytes, ranges and XML", async () => {
    expect(await get("/base64/Wm_DqyDlvKA=").retrieve().body()).toBe("Zoë 张");
    expect([...(await get("/image/png").retrieve().body(Uint8Array))].slice(0, 2)).toEqual([
      137, 80,
    ]);
    expect(await get("/range/26").header("Range", "bytes=1-3").retrieve().body(String)).toBe("bcd");
    const xml = RestClient.create({ transport, messageConverters: [xmlConverter()] });
    expect(await xml.get().uri(`${httpbin.url}/xml`).retrieve().body()).toMatchObject({
      slideshow: { "@author": "Yours Truly", slide: [{ "@type": "all" }, { title: "Overview" }] },
    });
  });

  test("consecutive JSON values are a stream", async () => {
    const records = await collect(get("/stream/3").retrieve().stream<{ id: number }>());
    expect(records.map(({ id }) => id)).toEqual([0, 1, 2]);
  });

  test("statuses", async () => {
    expect(await get("/status/204").retrieve().body()).toBeUndefined();
    expect(await get("/status/404").retrieve().optionalBody()).toBeUndefined();
    expect((await get("/etag/x").ifNoneMatch('"x"').retrieve().toEntity()).status).toBe(304);
    const teapot = await rejection(get("/status/418").retrieve().body());
    expect(teapot).toMatchObject({ name: "HttpClientError", status: 418 });
    expect(teapot.bodyText).toContain("teapot");
    expect((await rejection(get("/status/503").retrieve().body())).name).toBe("HttpServerError");
  });

  test("credentials in the URL", async () => {
    const url = new URL("/basic-auth/ann/p%40ss", httpbin.url.replace("//", "//ann:p%40ss@"));
    expect(await client.get().uri(url).retrieve().body()).toMatchObject({ authenticated: true });
  });

  test("redirects", async () => {
    expect(String((await get("/redirect/3").retrieve().toEntity()).url)).toBe(`${httpbin.url}/get`);
    expect((await rejection(get("/redirect/11").retrieve().body())).name).toBe("RedirectError");
    const via = (status: number) =>
      client.post().uri("/redirect-to?url=/anything&status_code={status}", status).body({ a: 1 });
    expect(await via(303).retrieve().body()).toMatchObject({ method: "GET", json: null });
    expect(await via(307).retrieve().body()).toMatchObject({ method: "POST", json: { a: 1 } });
  });

  test("a timeout before the reply and during it, and an abort", async () => {
    for (const path of ["/delay/5", "/drip?duration=5&numbytes=50&delay=0"])
      expect((await rejection(get(path).timeout(200).retrieve().body())).name).toBe("TimeoutError");
    const signal = AbortSignal.timeout(100);
    expect(await rejection(get("/delay/5").signal(signal).retrieve().body())).toBe(signal.reason);
  });
});

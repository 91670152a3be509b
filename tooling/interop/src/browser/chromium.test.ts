import { gzipSync } from "node:zlib";
import type * as Fluent from "@freshet/client-fluent";
import type * as Xml from "@freshet/converter-xml";
import {
  cutShort,
  flood,
  reply,
  replyJson,
  type Script,
  stall,
  trickle,
} from "@freshet/test-server";
import { serve } from "@freshet/test-server/vitest";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { type Httpbin, startHttpbin } from "../programs/httpbin.js";
import { type Site, startSite } from "../programs/site.js";
import { bundle, launchChromium, openPage } from "./open-page.js";

// The globals of the page, where the functions given to `evaluate` run.
declare const freshet: typeof Fluent & typeof Xml;
declare const client: Fluent.RestClient;
declare function failure(work: Promise<unknown>): Promise<Record<string, unknown>>;

const GLOBALS = `
  var client = freshet.RestClient.create(location.origin);
  var failure = (work) => work.then(
    () => ({ name: "no error" }),
    ({ name, message, code, status }) => ({ name, message, code, status }),
  );`;

let browser: Browser;
let httpbin: Httpbin;
let site: Site;
let code: string;
beforeAll(async () => {
  ({ code } = await bundle("@freshet/client-fluent", "@freshet/converter-xml"));
  httpbin = await startHttpbin();
  site = await startSite();
  browser = await launchChromium();
});
afterAll(() => Promise.all([browser?.close(), httpbin?.stop(), site?.stop()]));

async function pageAt(url: string) {
  const page = await openPage(browser, url, code + GLOBALS);
  const errors: Error[] = [];
  page.on("pageerror", (error) => errors.push(error));
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  return page;
}

/** The server's first request is for the page, whose icon needs none. */
async function pageOn(...scripts: [Script, ...Script[]]) {
  const server = await serve(
    reply(200, { "content-type": "text/html" }, '<link rel="icon" href="data:,">'),
    ...scripts,
  );
  return { server, page: await pageAt(server.url) };
}

test("the bundle of client-fluent is its build alone, with nothing of Node.js", async () => {
  const { code, inputs } = await bundle("@freshet/client-fluent");
  const kilobytes = (bytes: number) => (bytes / 1000).toFixed(1);
  console.log(
    `Browser bundle: ${kilobytes(code.length)} kB minified, ${kilobytes(gzipSync(code).length)} kB gzipped. Chromium ${browser.version()}`,
  );
  expect(inputs.filter((path) => !/packages\/[\w-]+\/dist\//.test(path))).toEqual(["<stdin>"]);
  expect(code).not.toMatch(/["']node:|["']undici["']|\bBuffer\b|\bprocess\./);
});

test("JSON, forms, multipart and Blobs reach httpbin", async () => {
  const page = await pageAt(`${httpbin.url}/html`);
  const echoes = await page.evaluate(() => {
    const file = new File(["text"], "résumé.txt");
    const form = new FormData();
    form.append("title", "Zoë");
    form.append("cv", file);
    const bodies = [
      { name: "张" },
      new URLSearchParams({ a: "1 + é" }),
      form,
      freshet.multipart({ pet: { id: 7 }, cv: file }),
      new Blob(["a,b"], { type: "text/csv" }),
    ];
    return Promise.all(
      bodies.map((body) => client.post().uri("/post").body(body).retrieve().body()),
    );
  });
  expect(echoes).toMatchObject([
    { json: { name: "张" } },
    { form: { a: "1 + é" } },
    { form: { title: "Zoë" }, files: { cv: "text" } },
    { form: { pet: '{"id":7}' }, files: { cv: "text" } },
    { data: "a,b", headers: { "Content-Type": "text/csv", "Content-Length": "3" } },
  ]);
});

test("large bodies in memory go up over HTTP/1.1", async () => {
  const { page } = await pageOn((response, { body }) => response.end(`${body.length}`));
  const lengths = await page.evaluate(() => {
    const bodies = ["é".repeat(1e6), new Uint8Array(3e6), new Blob([new Uint8Array(4e6)])];
    return Promise.all(bodies.map((body) => client.post().body(body).retrieve().body(String)));
  });
  expect(lengths).toEqual(["2000000", "3000000", "4000000"]);
});

test("codings, XML, a Blob and an error status are read", async () => {
  const page = await pageAt(`${httpbin.url}/html`);
  const results = await page.evaluate(async () => {
    const xml = freshet.RestClient.create({
      baseUrl: location.origin,
      messageConverters: [freshet.xmlConverter()],
    });
    return [
      await client.get().uri("/gzip").retrieve().body(),
      await xml.get().uri("/xml").retrieve().body(),
      (await client.get().uri("/image/png").retrieve().body(Blob)).type,
      await failure(client.get().uri("/status/418").retrieve().body()),
    ];
  });
  expect(results).toMatchObject([
    { gzipped: true },
    { slideshow: { "@author": "Yours Truly" } },
    "image/png",
    { name: "HttpClientError", status: 418 },
  ]);
});

test.each([
  ["application/x-ndjson", ['{"n":1}\n{"n"', ':"é"}\n']],
  ["application/json", ['[{"n":1},{"n"', ':"é"},']],
])("%s yields as it arrives, and leaving the loop hangs up", async (type, chunks) => {
  const script = trickle(chunks, { headers: { "content-type": type }, ending: "stall" });
  let isClosed = false;
  const { page } = await pageOn((response, request) => {
    response.on("close", () => {
      isClosed = true;
    });
    return script(response, request);
  });
  const elements = await page.evaluate(async () => {
    const seen = [];
    for await (const element of client.get().retrieve().stream())
      if (seen.push(element) === 2) break;
    return seen;
  });
  expect(elements).toEqual([{ n: 1 }, { n: "é" }]);
  await expect.poll(() => isClosed).toBe(true);
});

test("a stalled loop stops the server", async () => {
  const endless = flood("x".repeat(65_536), { "cache-control": "no-store" }, 512 * 1024 ** 2);
  const { page } = await pageOn(endless);
  await page.evaluate(async () => {
    for await (const _ of client.get().retrieve().stream(Uint8Array)) {
      await new Promise((resolve) => setTimeout(resolve, 3000));
      break;
    }
  });
  console.log(`Chromium took ${Math.round(endless.sent / 1024 ** 2)} MiB for a stalled loop`);
  expect(endless.sent).toBeLessThan(100 * 1024 ** 2);
});

test("events resume from the last id", async () => {
  const headers = { "content-type": "text/event-stream" };
  const { page, server } = await pageOn(
    trickle(["retry: 10\nid: 1\ndata: a\r", "\ndata: b\n\n"], { headers }),
    trickle(["event: visit\ndata: c\n\ndata: [DONE]\n\n"], { headers, ending: "stall" }),
  );
  const events = await page.evaluate(async () => {
    const seen = [];
    const options = { reconnect: true, until: "[DONE]" };
    for await (const event of client.get().retrieve().events(options)) seen.push(event);
    return seen;
  });
  expect(events).toMatchObject([
    { event: "message", data: "a\nb", id: "1" },
    { event: "visit", data: "c", id: "1" },
  ]);
  expect(server.requests[2]!.headers["last-event-id"]).toBe("1");
});

test("a stream goes up over HTTP/2, and is an error over HTTP/1.1", async () => {
  const { server, page: plain } = await pageOn((response, { body }) => response.end(body));
  const send = (path: string) =>
    client
      .post()
      .uri(path)
      .body(new Blob(["one ", "two"]).stream())
      .retrieve()
      .body(String)
      .catch(({ name, message }) => `${name}: ${message}`);
  const secure = await pageAt(`https://127.0.0.1:${site.ports.tls}/about`);
  expect(await secure.evaluate(send, `/to/${new URL(server.url).port}/x`)).toBe("one two");
  expect(await plain.evaluate(send, "/x")).toMatch(/^ResourceAccessError: .*HTTP\/2/);
});

test("the browser follows redirects, and the reply has the last URL", async () => {
  const page = await pageAt(`${httpbin.url}/html`);
  const results = await page.evaluate(async () => {
    const via = (status: number) =>
      client.post().uri("/redirect-to?url=/anything&status_code={status}", status).body({ a: 1 });
    const unfollowing = freshet.RestClient.create({ baseUrl: location.origin, maxRedirects: 0 });
    return [
      String((await client.get().uri("/redirect/3").retrieve().toEntity()).url),
      await via(303).retrieve().body(),
      await via(307).retrieve().body(),
      await failure(unfollowing.get().uri("/redirect/1").retrieve().body()),
      await failure(client.get().uri("/redirect/25").retrieve().body()),
    ];
  });
  expect(results).toMatchObject([
    `${httpbin.url}/get`,
    { method: "GET", json: null },
    { method: "POST", json: { a: 1 } },
    { name: "ResourceAccessError", message: expect.stringContaining("maxRedirects") },
    { name: "ResourceAccessError" },
  ]);
});

test("on a redirect to another origin, the browser drops Authorization but not X-Api-Key", async () => {
  const cors = {
    "access-control-allow-origin": "*",
    "access-control-allow-headers": "*, authorization",
  };
  const other = await serve(reply(200, cors));
  const { page } = await pageOn(reply(302, { location: other.url }));
  await page.evaluate(() =>
    client.get().headers({ authorization: "Bearer t", "x-api-key": "k" }).retrieve().body(),
  );
  const { authorization, "x-api-key": key } = other.requests.at(-1)!.headers;
  expect([authorization, key]).toEqual([undefined, "k"]);
});

test("the browser decides on Cookie, Set-Cookie and which origins answer", async () => {
  const other = await serve(replyJson("without CORS headers"));
  const { page, server } = await pageOn(reply(204, { "set-cookie": "b=2" }));
  const results = await page.evaluate(
    async (url) => [
      (await client.get().cookie("a", "1").retrieve().toEntity()).headers.has("set-cookie"),
      await failure(client.get().uri(url).retrieve().body()),
    ],
    other.url,
  );
  expect(server.requests[1]!.headers.cookie).toBeUndefined();
  expect(other.requests).toHaveLength(1);
  expect(results).toMatchObject([false, { code: "EIO", message: expect.stringContaining("CORS") }]);
});

test("an abort, each timeout and the size limit end the call and hang up", async () => {
  let open = 0;
  const { page, server } = await pageOn((response, request) => {
    open++;
    response.on("close", () => open--);
    const headers = { "content-type": "text/csv" };
    const script =
      request.url === "/silent" ? stall : trickle(["a,b"], { headers, ending: "stall" });
    return script(response, request);
  });
  const results = await page.evaluate(async () => {
    const limited = (limits: object) =>
      freshet.RestClient.create({ baseUrl: location.origin, ...limits })
        .get()
        .uri("/slow");
    const signal = AbortSignal.timeout(300);
    const aborted = client.get().uri("/silent").signal(signal).retrieve().body();
    const drain = async () => {
      for await (const _ of limited({ idleTimeout: 300 }).retrieve().stream(Uint8Array));
    };
    return [
      await aborted.catch((error) => error === signal.reason),
      await failure(client.get().uri("/silent").timeout(300).retrieve().body()),
      await failure(limited({ timeout: 300 }).retrieve().body()),
      await failure(drain()),
      await failure(limited({ maxInMemorySize: 2 }).retrieve().body()),
    ];
  });
  expect(results).toMatchObject([
    true,
    { name: "TimeoutError" },
    { name: "TimeoutError" },
    { name: "TimeoutError", message: expect.stringContaining("idleTimeout") },
    { name: "LimitError" },
  ]);
  expect(server.requests.length).toBeGreaterThan(1);
  await expect.poll(() => open).toBe(0);
});

test("a body that is cut short is an error", async () => {
  const { page } = await pageOn(cutShort("abc", 10));
  const error = await page.evaluate(() => failure(client.get().retrieve().body(String)));
  expect(error.name).toBe("ResourceAccessError");
});

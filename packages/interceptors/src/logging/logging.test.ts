import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { gzipSync } from "node:zlib";
import { ClientResponse } from "@freshet/client-core";
import { cutShort, reply, replyJson, reset, trickle } from "@freshet/test-server";
import { rejection, serve } from "@freshet/test-server/vitest";
import fc from "fast-check";
import { pino } from "pino";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { CLIENTS, gate, oneShot, restClient } from "../fixtures/clients.js";
import { type LoggingOptions, logging, retry } from "../index.js";
import { BodySample } from "./body-sample.js";
import { shellWord } from "./curl-command.js";
import { Entries } from "./entries.js";

const run = promisify(execFile);
const TEXT = { "content-type": "text/plain" };

function recorder(options: LoggingOptions = {}) {
  const raw: string[] = [];
  /** With the severity in place of the id, and without what differs from run to run. */
  const lines: string[] = [];
  const method = (severity: string) => (message: string) => {
    raw.push(message);
    const steady = message
      .replace(/^\[[\da-f]{8}\]/gm, severity)
      .replace(/127\.0\.0\.1:\d+/g, "host")
      .replace(/\d+ ms/g, "n ms");
    lines.push(...steady.split("\n"));
  };
  const logger = {
    debug: method("debug"),
    info: method("info"),
    warn: method("warn"),
    error: method("error"),
  };
  return { raw, lines, interceptors: [logging({ logger, ...options })] };
}

describe.each(CLIENTS)("logging on $name", ({ connect }) => {
  it("pairs one line each way by an id", async () => {
    const server = await serve(reply(200), reply(404));
    const { raw, lines, interceptors } = recorder();
    const send = connect({ baseUrl: server.url, interceptors });
    await send("/a");
    await rejection(send("/b"));
    expect(lines).toEqual([
      "info > GET http://host/a",
      "info < 200 OK for GET http://host/a (n ms)",
      "info > GET http://host/b",
      "warn < 404 Not Found for GET http://host/b (n ms)",
    ]);
    const ids = raw.map((entry) => entry.slice(0, 10));
    expect(ids.map((id) => ids.indexOf(id))).toEqual([0, 0, 2, 2]);
  });

  it("shows headers and bodies without their credentials", async () => {
    const body = '{"access_token":"ZZ","id":1}';
    const server = await serve(
      reply(
        200,
        { "content-type": "application/json", "set-cookie": "s=ZZ", "content-encoding": "gzip" },
        gzipSync(body),
      ),
    );
    const { lines, interceptors } = recorder({ level: "body", redact: ["ssn"] });
    const url = new URL(`${server.url.replace("//", "//ZZ:ZZ@")}/in?page=2&api_key=ZZ`);
    const form = new URLSearchParams({ user: "ada", password: "Z Z", ssn: "ZZ" });
    expect(
      await connect({ interceptors })(url, {
        method: "POST",
        body: form,
        headers: { "X-Api-Key": "ZZ" },
      }),
    ).toBe(body);
    expect(String(server.requests[0]?.body)).toBe(String(form));
    expect(lines.join()).not.toContain("Z");
    expect(lines).toEqual(
      expect.arrayContaining([
        "info > POST http://[redacted]:[redacted]@host/in?page=2&api_key=[redacted]",
        "info > host: host",
        "info > content-length: 28",
        "info > x-api-key: [redacted]",
        "info > (body: 28 bytes) user=ada&password=[redacted]&ssn=[redacted]",
        "info < set-cookie: [redacted]",
        'info < (body: 28 bytes) {"access_token":"[redacted]","id":1}',
      ]),
    );
  });

  it("logs a failure before and after the headers", async () => {
    const server = await serve(reset, cutShort("abc", 10, TEXT));
    const { lines, interceptors } = recorder({ level: "body" });
    const send = connect({ baseUrl: server.url, interceptors });
    await rejection(send());
    expect(lines.at(-1)).toMatch(
      /^error ! GET http:\/\/host\/ failed \(n ms\): ResourceAccessError/,
    );
    await rejection(send());
    expect(lines.slice(-2)).toEqual([
      "info < (body: stopped after 3 bytes) abc",
      expect.stringMatching(/^error !/),
    ]);
  });

  it("survives a logger that throws or rejects", async () => {
    const server = await serve(reply(200, TEXT, "ok"));
    for (const fail of [
      vi.fn(() => JSON.parse("{")),
      vi.fn(() => Promise.reject(new Error("full"))),
    ]) {
      const logger = { debug: fail, info: fail, warn: fail, error: fail };
      const send = connect({
        baseUrl: server.url,
        interceptors: [logging({ logger, level: "body" })],
      });
      expect(await send("/", { method: "PUT", body: oneShot("a") })).toBe("ok");
      expect(fail).toHaveBeenCalledTimes(4);
    }
  });
});

it.each([
  ["text/plain; charset=ISO-8859-1", Buffer.from("café", "latin1"), "(body: 4 bytes) café"],
  [
    "application/json; charset=utf-16le",
    Buffer.from('{"pin":1}', "utf16le"),
    '(body: 18 bytes) {"pin":"[redacted]"}',
  ],
  ["application/json", Buffer.from('{"pin":1}', "utf16le"), "(body: 18 bytes, not shown)"],
  ["text/plain; charset=nonsense", "abc", "(body: 3 bytes, not shown)"],
  ["image/png", "abc", "(body: 3 bytes, not shown)"],
  [undefined, "abc", "(body: 3 bytes) abc"],
  [undefined, Buffer.from([0, 255]), "(body: 2 bytes, not shown)"],
  ["text/plain", `a${"é".repeat(20)}`, `(body: 41 bytes, cut at 20) a${"é".repeat(9)}…`],
  [
    "application/json",
    '{"password":"ZZZZZZZZZZZZ"}',
    '(body: 27 bytes, cut at 20) {"password":"[redacted]"…',
  ],
  ["text/plain", "a\r\nb\x1b[2J\u2028\u202e", "(body: 14 bytes) a\\r\\nb\\u001b[2J\\u2028\\u202e"],
])("shows a body of type %s (%#)", async (type, body, shown) => {
  const server = await serve(reply(200, { "content-type": type }, body));
  const { lines, interceptors } = recorder({ level: "body", maxBodyLength: 20 });
  const bytes = await restClient({ baseUrl: server.url, interceptors })
    .get()
    .retrieve()
    .body(Uint8Array);
  expect(Buffer.from(bytes)).toEqual(Buffer.from(body));
  expect(lines.at(-1)).toBe(`info < ${shown}`);
});

it("shows no body at the level of headers, and everything with redact off", async () => {
  const server = await serve(replyJson({ a: 1 }));
  const { lines, interceptors } = recorder({ level: "headers", redact: false, severity: "debug" });
  await restClient({ baseUrl: server.url, interceptors })
    .post()
    .header("Authorization", "ZZ")
    .body("a")
    .retrieve()
    .body();
  expect(lines).toContain("debug > authorization: ZZ");
  expect(lines.join()).not.toContain("(body");
});

it("hands over each event before the next is sent", async () => {
  const received = gate();
  const server = await serve(async (response) => {
    response.writeHead(200, { "content-type": "text/event-stream" }).write("data: 1\n\n");
    await received.opened;
    response.write("data: 2\n\n");
  });
  const { lines, interceptors } = recorder({ level: "body" });
  for await (const { data } of restClient({ baseUrl: server.url, interceptors })
    .get()
    .retrieve()
    .events()) {
    if (data === "2") break;
    expect(lines).toContain("info < 200 OK for GET http://host/ (n ms)");
    received.open();
  }
  expect(lines.at(-1)).toBe("info < (body: stopped after 18 bytes) data: 1\\n\\ndata: 2\\n\\n");
});

it("does not take an abort for an error", async () => {
  const server = await serve(trickle([], { ending: "stall" }));
  const { lines, interceptors } = recorder();
  const controller = new AbortController();
  const call = restClient({ baseUrl: server.url, interceptors }).get().signal(controller.signal);
  await rejection(
    call.exchange((_request, response) => {
      controller.abort();
      return response.text();
    }),
  );
  expect(lines.at(-1)).toBe("info ! GET http://host/ was cancelled (n ms)");
});

it("logs what the caller gets from inner interceptors", async () => {
  const server = await serve(reply(503, TEXT, "first"), reply(200, TEXT, "second"));
  const { lines, interceptors } = recorder({ level: "body" });
  await restClient({ baseUrl: server.url, interceptors: [...interceptors, retry({ delay: 0 })] })
    .get()
    .retrieve()
    .body();
  expect(lines.filter((line) => line.includes("(body"))).toEqual(["info < (body: 6 bytes) second"]);
  const local = async () => ClientResponse.of({ status: 204 });
  await restClient({ baseUrl: server.url, interceptors: [...interceptors, local] })
    .get()
    .retrieve()
    .body();
  expect(lines.at(-1)).toBe("info < 204 No Content for GET http://host/ (n ms)");
});

it("writes to the console by default", async () => {
  const info = vi.spyOn(console, "info").mockImplementation(() => {});
  onTestFinished(() => info.mockRestore());
  const server = await serve(reply(200));
  await restClient({ baseUrl: server.url, interceptors: [logging()] })
    .get()
    .retrieve()
    .body();
  expect(info.mock.calls).toEqual([
    [expect.stringContaining("> GET")],
    [expect.stringContaining("< 200 OK")],
  ]);
});

it("follows pino's level, and does no work for one that is off", async () => {
  const spies = [
    vi.spyOn(Entries.prototype, "request"),
    vi.spyOn(Entries.prototype, "reply"),
    vi.spyOn(BodySample.prototype, "add"),
  ];
  onTestFinished(() => void vi.restoreAllMocks());
  const records: { level: number; msg: string }[] = [];
  const logger = pino({ level: "warn" }, { write: (line) => records.push(JSON.parse(line)) });
  const server = await serve(reply(200, TEXT, "fine"), reply(500, TEXT, "100%s"), reply(204));
  const client = restClient({
    baseUrl: server.url,
    interceptors: [logging({ logger, level: "body" })],
  });
  await client.post().body("a").retrieve().body();
  for (const spy of spies) expect(spy).not.toHaveBeenCalled();
  await rejection(client.get().retrieve().body());
  logger.level = "info";
  await client.get().retrieve().body();
  expect(records.map(({ level }) => level)).toEqual([40, 40, 30, 30]);
  expect(records[1]?.msg).toMatch(/\(body: 5 bytes\) 100%s$/);
});

describe("as curl", () => {
  it.each(['it\'s $HOME `pwd` "é" !', "@file\n'\\n\t\u2028"])(
    "sends the same request again: %j",
    async (body) => {
      const server = await serve(reply(204));
      const { raw, interceptors } = recorder({ format: "curl", level: "body" });
      await restClient({ interceptors })
        .patch()
        .uri(new URL(`${server.url}/a'b?x[0]=1&y=$HOME`))
        .headers({ "X-Note": "a'; b", "X-Empty": "" })
        .body(body)
        .retrieve()
        .body();
      expect(raw[0]).not.toContain("\n");
      await run("bash", ["-c", `${raw[0]?.replace(/^\S+ > /, "")} --noproxy '*'`]);
      const [first, second] = server.requests.map(({ method, url, headers, body }) => [
        method,
        url,
        headers["x-note"],
        headers["x-empty"],
        headers["content-type"],
        String(body),
      ]);
      expect(second).toEqual(first);
    },
  );

  it("hides credentials, and says when the body is left out", async () => {
    const server = await serve(reply(204));
    const { lines, interceptors } = recorder({ format: "curl", level: "body", maxBodyLength: 2 });
    await restClient({ baseUrl: server.url, interceptors })
      .put()
      .header("Authorization", "ZZ")
      .body("abc")
      .retrieve()
      .body();
    expect(lines[0]).toMatch(
      /-H 'authorization: \[redacted\]'.* # its body of 3 bytes is left out$/,
    );
  });

  it("quotes any text as one word", async () => {
    const unit = fc.constantFrom(..."a0é😀 '\"\\$!*~#=-\n\r\t\x1b\x85\u202e");
    const words = fc.sample(fc.string({ unit }), { seed: 1, numRuns: 300 });
    const { stdout } = await run("bash", [
      "-c",
      `printf '%s\\0' ${words.map(shellWord).join(" ")}`,
    ]);
    expect(stdout.split("\0").slice(0, -1)).toEqual(words);
  });
});

describe("a reply that repeats a secret", () => {
  const form = new URLSearchParams({ password: "open sesame&" });
  it.each([
    ["hunter2", "/", { headers: { "X-Api-Key": "hunter2" } }],
    [
      "pässword",
      "/",
      { headers: { Authorization: `Basic ${Buffer.from("a:pässword").toString("base64")}` } },
    ],
    ["grant1", "/?code=grant1", {}],
    ["hunter2", "/", { body: { user: { password: "hunter2" } } }],
    ['a"b\\c-d', "/", { body: { password: 'a"b\\c-d' } }],
    ['a\\"b-cd', "/", { body: { credentials: { value: 'a"b-cd' } } }],
    ['a"b-cd', "/", { body: { data: JSON.stringify({ password: 'a"b-cd' }) } }],
    ["4711", "/", { body: { pin: 4711 } }],
    ["open sesame&", "/", { body: form }],
    ["open%20sesame%26", "/", { body: form }],
    ["hunter2", "/", { body: "<Password>hunter2</Password>" }],
  ])("does not show %s (%#)", async (echo, uri, call) => {
    const server = await serve(reply(400, TEXT, `Bad ${echo}, code 147110`));
    const { lines, interceptors } = recorder({ level: "body" });
    const send = CLIENTS[0]!.connect({ baseUrl: server.url, interceptors });
    await rejection(send(uri, { method: "POST", ...call }));
    expect(lines.at(-1)).toMatch(/\) Bad \[redacted\], code 147110$/);
  });

  it("is hidden when only warnings are logged", async () => {
    const server = await serve(reply(400, TEXT, "Bad hunter2"));
    const write = vi.fn();
    const logger = pino({ level: "warn" }, { write });
    const interceptors = [logging({ logger, level: "body" })];
    const client = restClient({ baseUrl: server.url, interceptors });
    await rejection(client.post().body({ password: "hunter2" }).retrieve().body());
    expect(write.mock.lastCall?.[0]).toContain("Bad [redacted]");
  });
});

it("logs only the last body when an inner retry drops a reply that is still arriving", async () => {
  const server = await serve(
    trickle(Array(20).fill("busy"), { status: 503, headers: TEXT, interval: 2 }),
    trickle(["o", "k"], { headers: TEXT, interval: 30 }),
  );
  const { lines, interceptors } = recorder({ level: "body" });
  const client = restClient({
    baseUrl: server.url,
    interceptors: [...interceptors, retry({ delay: 0 })],
  });
  await new Response(await client.get().retrieve().body(ReadableStream)).text();
  expect(lines.filter((line) => line.includes("(body"))).toEqual(["info < (body: 2 bytes) ok"]);
});

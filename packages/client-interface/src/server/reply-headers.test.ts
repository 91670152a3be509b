import { brotliCompressSync, gzipSync } from "node:zlib";
import { RestClient } from "@freshet/client-fluent";
import { serve } from "@freshet/test-server/vitest";
import { expect, test } from "vitest";
import { connected } from "../fixtures/connected.js";
import {
  entityOf,
  getExchange,
  headersOnly,
  httpExchange,
  json,
  ProblemDetail,
  ResponseEntity,
  streamOf,
} from "../index.js";

const TEXT = '"café"';

const answered = (returns, answer, method = "GET") =>
  connected(getExchange({ returns: entityOf(returns) }), answer).serve(
    new Request("http://pets.test/", { method }),
  );
const replyWith = (type, init, method?) =>
  answered(type, () => new ResponseEntity({ status: 200, ...init }), method);

async function upstream(headers, bytes) {
  const server = await serve((response) =>
    response.writeHead(200, { "content-length": bytes.length, ...headers }).end(bytes),
  );
  return RestClient.create(server.url).get().retrieve();
}

const READS = [
  [String, (reply) => reply.toEntity(String)],
  [json(), (reply) => reply.toEntity(json())],
  [Uint8Array, (reply) => reply.toEntity(Uint8Array)],
  [Blob, (reply) => reply.toEntity(Blob)],
  [ReadableStream, (reply) => reply.toEntity(ReadableStream)],
  [streamOf(Uint8Array), (reply) => reply.toEntity(ReadableStream)],
] as const;

test.each(READS)("a fetched entity goes out decoded, and says so: case %#", async (type, read) => {
  for (const [coding, compress] of [
    ["gzip", gzipSync],
    ["br", brotliCompressSync],
  ] as const) {
    const headers = {
      "content-type": "application/json",
      "content-encoding": coding,
      "content-digest": "sha-256=:AA==:",
      etag: '"1"',
    };
    const reply = await upstream(headers, compress(TEXT));
    for (const method of ["GET", "HEAD"]) {
      const response = await answered(type, () => read(reply), method);
      const { "content-length": length = "7", ...rest } = Object.fromEntries(response.headers);
      expect([length, rest.etag, await response.text()]).toEqual([
        "7",
        '"1"',
        method === "GET" ? TEXT : "",
      ]);
      expect([rest["content-encoding"], rest["content-digest"]]).toEqual([undefined, undefined]);
    }
  }
});

test.each([
  [String, TEXT],
  [Uint8Array, Buffer.from(TEXT)],
  [Blob, new Blob([TEXT])],
  [String, ProblemDetail.forStatus(502)],
  [String, undefined],
])("copied headers do not call a plain body gzip: case %#", async (type, body) => {
  const response = await replyWith(type, { headers: { "content-encoding": "gzip" }, body });
  expect([response.status, response.headers.get("content-encoding")]).toEqual([200, null]);
});

test("what a handler compressed itself keeps its coding and its digest", async () => {
  const [gzip, br] = [gzipSync(TEXT), brotliCompressSync(TEXT)];
  const cases = [
    [Uint8Array, "gzip", { body: gzip }],
    [Uint8Array, "br", { body: br }],
    [Blob, "gzip", { body: new Blob([gzip]) }],
    [ReadableStream, "gzip", { body: new Blob([gzip]).stream() }],
    [streamOf(Uint8Array), "gzip", { body: [gzip] }],
    [Uint8Array, "gzip", { body: gzip.subarray(4), status: 206, url: new URL("http://a.test") }],
    [Uint8Array, "gzip", { status: 304 }],
  ] as const;
  for (const [type, coding, init] of cases) {
    const headers = { "content-encoding": coding, "repr-digest": "sha-256=:AA==:" };
    const response = await replyWith(type, { headers, ...init });
    expect(Object.fromEntries(response.headers)).toMatchObject(headers);
  }
});

test("a stream has no Content-Length, and a HEAD without a body keeps its own", async () => {
  const headers = { "content-length": 99 };
  for (const method of ["GET", "HEAD"]) {
    const response = await replyWith(streamOf(json()), { headers, body: [1] }, method);
    expect(response.headers.get("content-length")).toBe(null);
  }
  const lengthOf = async (method) => {
    const { serve } = connected(httpExchange({ method, returns: headersOnly }), () => headers);
    const response = await serve(new Request("http://pets.test/", { method }));
    return response.headers.get("content-length");
  };
  expect([await lengthOf("GET"), await lengthOf("HEAD")]).toEqual([null, "99"]);
});

test.each([
  [String, "é\n"],
  [streamOf(String), ["é"]],
])("text is in the charset that its type names: case %#", async (type, body) => {
  const headers = { "content-type": "text/plain;charset=iso-8859-1" };
  const response = await replyWith(type, { headers, body });
  const [, charset] = response.headers.get("content-type")!.split("=");
  expect(new TextDecoder(charset).decode(await response.arrayBuffer())).toBe("é\n");
});

test("the headers of another hop are dropped", async () => {
  const ofHop = {
    connection: "keep-alive, X-Hop",
    "x-hop": "1",
    "keep-alive": "timeout=5",
    "proxy-connection": "keep-alive",
    "proxy-authenticate": "Basic",
    "transfer-encoding": "chunked",
    te: "trailers",
    trailer: "X-Sum",
    upgrade: "h2",
  };
  const namesAt = async (status) => [
    ...(await replyWith(String, { status, headers: { ...ofHop, "x-kept": "1" } })).headers.keys(),
  ];
  expect(await namesAt(200)).toEqual(["x-kept"]);
  expect(await namesAt(426)).toEqual(["upgrade", "x-kept"]);
  expect(await namesAt(407)).toEqual(["proxy-authenticate", "x-kept"]);
});

test("a body that was fetched with decompress: false keeps its coding", async () => {
  const server = await serve((response) =>
    response.writeHead(200, { "content-encoding": "br" }).end(brotliCompressSync(TEXT)),
  );
  const raw = RestClient.create({ baseUrl: server.url, decompress: false });
  const response = await answered(Uint8Array, () => raw.get().retrieve().toEntity(Uint8Array));
  expect(response.headers.get("content-encoding")).toBe("br");
});

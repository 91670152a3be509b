import { createReadStream } from "node:fs";
import { Readable } from "node:stream";
import { setTimeout as delay } from "node:timers/promises";
import { ConversionError, HttpEntity, multipart, ValidationError } from "@freshet/client-fluent";
import { early, reply } from "@freshet/test-server";
import { rejection } from "@freshet/test-server/vitest";
import { expect, it } from "vitest";
import { z } from "zod";
import { onEachTransport } from "./transports.js";

async function* yielding(...items: unknown[]) {
  yield* items;
}
const FORM = "application/x-www-form-urlencoded";
const BINARY = "application/octet-stream";

onEachTransport("request bodies", (setup) => {
  const sent = async (body: unknown, type?: string, options = {}) => {
    const { client, server } = await setup(reply(204), options);
    await client.post().headers({ "content-type": type }).body(body).retrieve().toBodilessEntity();
    const { headers, body: bytes } = server.requests[0]!;
    return {
      type: headers["content-type"],
      text: String(bytes),
      bytes,
      length: headers["content-length"],
    };
  };

  it.each<[string, () => unknown, string | undefined, string | undefined, string]>([
    ["a string", () => "é", undefined, "text/plain;charset=UTF-8", "é"],
    [
      "a string under a JSON type",
      () => '{"a": 1}',
      "application/json",
      "application/json",
      '{"a": 1}',
    ],
    [
      "a view of bytes",
      () => new DataView(new TextEncoder().encode("abcd").buffer, 1, 2),
      undefined,
      BINARY,
      "bc",
    ],
    ["an ArrayBuffer", () => new Uint8Array([97]).buffer, undefined, BINARY, "a"],
    ["a File", () => new File(["a"], "a.csv"), undefined, "text/csv", "a"],
    [
      "URLSearchParams",
      () => new URLSearchParams({ t: "10:00+01:00" }),
      undefined,
      FORM,
      "t=10%3A00%2B01%3A00",
    ],
    ["a record as a form", () => ({ a: [1, "b c+"], none: undefined }), FORM, FORM, "a=1&a=b+c%2B"],
    [
      "an object",
      () => ({ at: new Date(0), empty: {} }),
      undefined,
      "application/json",
      '{"at":"1970-01-01T00:00:00.000Z","empty":{}}',
    ],
    ["false", () => false, "application/merge-patch+json", "application/merge-patch+json", "false"],
    [
      "an HttpEntity",
      () => new HttpEntity({ a: 1 }, { "Content-Type": FORM }),
      undefined,
      FORM,
      "a=1",
    ],
    ["an invalid type, verbatim", () => "a,b", "CSV", "CSV", "a,b"],
    [
      "a list as NDJSON",
      () => [1, [2]],
      "application/x-ndjson",
      "application/x-ndjson",
      "1\n[2]\n",
    ],
    ["null", () => null, undefined, undefined, ""],
  ])("sends %s with its length", async (_, body, type, expectedType, text) => {
    expect(await sent(body(), type)).toMatchObject({
      type: expectedType,
      text,
      length: String(Buffer.byteLength(text)),
    });
  });

  it.each<[string, () => unknown, string | undefined, string]>([
    ["a Node.js stream", () => Readable.from(["a", Buffer.from("b")]), undefined, "ab"],
    ["a web stream", () => new Blob(["ab"]).stream(), "application/json", "ab"],
    ["a function", () => () => yielding("a", "", "b"), undefined, "ab"],
    [
      "objects as NDJSON",
      () => yielding({ a: "\n" }, null, "b"),
      "application/x-ndjson",
      '{"a":"\\n"}\nnull\n"b"\n',
    ],
    ["objects as a JSON array", () => yielding({ a: 1 }, [2]), "application/json", '[{"a":1},[2]]'],
    ["no objects as a JSON array", () => yielding(), "application/json", "[]"],
  ])("streams %s", async (_, body, type, text) => {
    expect(await sent(body(), type)).toMatchObject({ type: type ?? BINARY, text });
  });

  it("encodes text as Latin-1 where that is declared", async () => {
    expect([...(await sent("é", "text/plain;charset=ISO-8859-1")).bytes]).toEqual([0xe9]);
  });

  it("escapes a form in its declared charset", async () => {
    for (const form of [{ a: "é&" }, new URLSearchParams({ a: "é&" })])
      expect((await sent(form, `${FORM};charset=ISO-8859-1`)).text).toBe("a=%E9%26");
  });

  it("survives a file that fails before it is sent, and closes one whose call fails early", async () => {
    const { client } = await setup(reply(204));
    const missing = createReadStream("/no/such/file");
    const waiting = client.post().body(multipart({ missing })).retrieve();
    await expect.poll(() => missing.closed).toBe(true);
    await expect(waiting.body()).rejects.toMatchObject({ code: "ENOENT" });
    const unsent = Readable.from(["a"]);
    await expect(client.post().uri("/{id}", "..").body(unsent).retrieve().body()).rejects.toThrow(
      /another resource/,
    );
    expect(unsent.destroyed).toBe(true);
  });

  it("lets a form override a Content-Type that is only a default", async () => {
    const options = { defaultHeaders: { "Content-Type": "application/vnd.api+json" } };
    expect((await sent(new FormData(), undefined, options)).type).toMatch(
      /^multipart\/form-data; boundary=/,
    );
    expect((await sent({}, undefined, options)).type).toBe("application/vnd.api+json");
  });

  it.each<[unknown, string | undefined, RegExp]>([
    [Promise.resolve({}), undefined, /Await it/],
    [new Map([["a", 1]]), undefined, /Map would be sent as \{\}/],
    [{ tags: new Set([1]) }, undefined, /Set at "tags"/],
    [new Headers({ a: "b" }), undefined, /Headers would be sent/],
    [{ file: Readable.from([]) }, undefined, /stream at "file".*multipart/],
    [{ a: "张" }, `${FORM};charset=latin1`, /cannot be encoded/],
    [new Map(), FORM, /not Map/],
    [{ a: { b: 1 } }, FORM, /"a"/],
    [{ id: 1n }, undefined, /BigInt/],
    [{}, "application/xml", /no converter writes/],
    ["张", "text/plain;charset=gbk", /cannot be encoded as gbk/],
    [multipart({ a: 1 }), "application/json", /it has parts/],
  ])("refuses %o as %s before anything is sent", async (body, type, message) => {
    const { client, server } = await setup(reply(204));
    const error = await rejection(
      client.post().headers({ "content-type": type }).body(body).retrieve().body(),
    );
    expect(error).toBeInstanceOf(ConversionError);
    expect([error.message, server.requests]).toEqual([expect.stringMatching(message), []]);
  });

  it("sends a schema's output", async () => {
    const { client, server } = await setup(reply(204));
    const View = z.object({ name: z.string() });
    const user = { name: "Ann", password: "hunter2" };
    await client.post().body(user, View).retrieve().body();
    await expect(
      client
        .post()
        .body({} as any, View)
        .retrieve()
        .body(),
    ).rejects.toThrow(ValidationError);
    expect(server.requests.map(({ body }) => String(body))).toEqual(['{"name":"Ann"}']);
  });

  it("writes multipart", async () => {
    const { type, text, length, bytes } = await sent(
      multipart({
        tag: ["a", 1],
        none: undefined,
        meta: { id: 7 },
        cv: new File(["x"], "résumé.txt"),
        quoted: new File(["y"], 'a"b\r\n.bin', { type: "a/b" }),
        own: new HttpEntity("<a/>", { "Content-Type": "text/xml", "X-Part": "1" }),
      }),
    );
    const boundary = /^multipart\/form-data; boundary=([\w-]+)$/.exec(type!)![1];
    const parts = [
      'name="tag"\r\n\r\na',
      'name="tag"\r\n\r\n1',
      'name="meta"\r\nContent-Type: application/json\r\n\r\n{"id":7}',
      'name="cv"; filename="résumé.txt"\r\nContent-Type: text/plain\r\n\r\nx',
      'name="quoted"; filename="a%22b%0D%0A.bin"\r\nContent-Type: a/b\r\n\r\ny',
      'name="own"\r\nContent-Type: text/xml\r\nX-Part: 1\r\n\r\n<a/>',
    ];
    expect(text).toBe(
      `${parts.map((part) => `--${boundary}\r\nContent-Disposition: form-data; ${part}\r\n`).join("")}--${boundary}--\r\n`,
    );
    expect(length).toBe(String(bytes.length));
  });

  it("streams a part, with Content-Length only if its length is known", async () => {
    const unknown = await sent(
      { file: createReadStream(import.meta.filename, { end: 5, encoding: "hex" }) },
      "multipart/form-data",
    );
    expect([unknown.length, unknown.text]).toEqual([
      undefined,
      expect.stringContaining('filename="request-bodies.test.ts"'),
    ]);
    const declared = await sent(
      multipart({ file: new HttpEntity(yielding("ab"), { "Content-Length": 2 }) }),
    );
    expect(declared.length).toBe(String(declared.bytes.length));
  });

  it("holds a body to its declared length", async () => {
    const { client, server } = await setup(reply(204));
    async function* afterAPause() {
      yield "ab";
      yield await delay(50, "c");
    }
    const post = (body: unknown) => client.post().contentLength(2).body(body).retrieve().body();
    for (const body of ["abc", yielding("a"), yielding("a", "bc"), afterAPause()])
      await expect(post(body)).rejects.toThrow(/Content-Length says 2/);
    await post(yielding("a", "b"));
    expect(
      server.requests
        .filter(({ isComplete }) => isComplete)
        .map(({ headers }) => headers["content-length"]),
    ).toEqual(["2"]);
  });

  it("refuses to send a used stream as an empty body", async () => {
    const { client, server } = await setup(reply(204));
    const post = client.post().body(yielding("a")).retrieve();
    await post.body();
    await expect(post.body()).rejects.toThrow(/already been used/);
    expect(server.requests).toHaveLength(1);
  });

  it("aborts the request when its source fails", async () => {
    const failure = new Error("disk full");
    const { client, server } = await setup(reply(204));
    async function* failing() {
      yield { a: 1 };
      await expect.poll(() => server.requests.length).toBe(1);
      throw failure;
    }
    await expect(
      client.post().contentType("application/json").body(failing()).retrieve().body(),
    ).rejects.toBe(failure);
    await expect(
      client.post().body(createReadStream("/no/such/file")).retrieve().body(),
    ).rejects.toMatchObject({ code: "ENOENT" });
    await expect(client.post().body(yielding({})).retrieve().body()).rejects.toThrow(
      /application\/x-ndjson/,
    );
    expect(server.requests.filter(({ isComplete }) => isComplete)).toEqual([]);
  });

  it("pulls a source only as fast as the socket drains, and closes it", async () => {
    const { client } = await setup(
      early(() => {}),
      { idleTimeout: 500 },
    );
    let pulled = 0;
    const source = new Readable({
      read: () => void source.push(++pulled > 16_000 ? null : Buffer.alloc(65536)),
    });
    await expect(client.post().body(source).retrieve().body()).rejects.toMatchObject({
      option: "idleTimeout",
    });
    expect([pulled < 500, source.destroyed]).toEqual([true, true]);
  });

  it("closes a source that was never read", async () => {
    const { client, server } = await setup(reply(204));
    await server.close();
    const source = Readable.from(["a"]);
    await expect(client.post().body(source).retrieve().body()).rejects.toMatchObject({
      code: "ECONNREFUSED",
    });
    expect(source.destroyed).toBe(true);
  });
});

import {
  ConversionError,
  json,
  jsonConverter,
  LimitError,
  type MessageConverter,
  multipart,
  ValidationError,
} from "@freshet/client-fluent";
import { flood, reply, replyJson } from "@freshet/test-server";
import { collect, rejection } from "@freshet/test-server/vitest";
import fc from "fast-check";
import { expect, it } from "vitest";
import { z } from "zod";
import { onEachTransport } from "./transports.js";

const typed = (type: string, body: string | Uint8Array) =>
  reply(200, { "content-type": type }, body);
const hex = (text: string) => Buffer.from(text.replaceAll(" ", ""), "hex");
const Pet = z.object({ id: z.number(), name: z.string() });

onEachTransport("reply bodies", (setup) => {
  const read = async (type: string, body: string | Uint8Array, as?: any) =>
    (await setup(typed(type, body))).client.get().retrieve().body(as);

  it.each([
    ["application/json", '{"a":1}', { a: 1 }],
    ["application/vnd.api+json; charset=utf8", "null", null],
    ["application/json", hex("efbbbf 7b7d"), {}],
    ["application/json;charset=latin1", hex("efbbbf 22c3a922"), "é"],
    ["application/json", hex("fffe 2200 e900 2200"), "é"],
    ["text/plain;charset=utf-8", hex("feff 00e9"), "é"],
    ["text/plain", hex("fffe0000 00f60100"), "😀"],
    ["text/plain", hex("efbbbf efbbbf 61"), "\ufeffa"],
    ["text/plain; charset=ISO-8859-1", hex("636166e9"), "café"],
    ["text/plain; charset=windows-1252", hex("80 93"), "€“"],
    ["text/plain; charset=windows-1252", hex("ff 61"), "ÿa"],
    ['text/plain; charset="Shift_JIS"', hex("82a0"), "あ"],
    ["application/json;charset=GBK", hex("7b226e223a22 d5c5 227d"), { n: "张" }],
    ["text/plain", "12345678901234567890", "12345678901234567890"],
    ["text/plain", '{"a":1}', '{"a":1}'],
    ["image/png", "ab", new Uint8Array([97, 98])],
    ["CSV", "a,b", new Uint8Array([97, 44, 98])],
    ["application/json", "", undefined],
    ["application/json", hex("efbbbf"), undefined],
  ])("reads %s %o by its Content-Type", async (type, body, expected) => {
    expect(await read(type, body)).toStrictEqual(expected);
  });

  it("reads each body type", async () => {
    const { client } = await setup(typed("application/x-www-form-urlencoded", "a=1&a=%C3%A9+"));
    const response = client.get().retrieve();
    expect(await response.body(String)).toBe("a=1&a=%C3%A9+");
    expect((await response.body(Uint8Array)).buffer.byteLength).toBe(13);
    expect(await response.body(Blob)).toMatchObject({
      size: 13,
      type: "application/x-www-form-urlencoded",
    });
    expect((await response.body(URLSearchParams)).getAll("a")).toEqual(["1", "é "]);
    expect((await response.body(FormData)).getAll("a")).toEqual(["1", "é "]);
    expect(Buffer.concat(await collect(await response.body(ReadableStream))).toString()).toBe(
      "a=1&a=%C3%A9+",
    );
    await expect(response.body(Object as any)).rejects.toThrow(/Invalid body type Object/);
  });

  it("gives an empty body as undefined, and shows that to a schema", async () => {
    const response = (await setup(reply(204))).client.get().retrieve();
    expect([
      await response.body(),
      await response.body(String),
      await response.body(Uint8Array),
    ]).toEqual([undefined, "", new Uint8Array()]);
    expect([await response.body(Pet.optional()), await response.optionalBody(Pet)]).toEqual([
      undefined,
      undefined,
    ]);
    await expect(response.body(Pet)).rejects.toThrow(/empty reply does not match/);
  });

  it("has Accept follow the type", async () => {
    const { client, server } = await setup(replyJson({ id: 1, name: "Rex" }));
    for (const type of [Pet, json(), String, Uint8Array, undefined])
      await client.get().retrieve().body(type);
    await client.get().accept("a/b").retrieve().body(Pet);
    expect(server.requests.map(({ headers }) => headers.accept?.split(",")[0])).toEqual([
      "application/json",
      "application/json",
      "text/plain",
      "*/*",
      "application/json",
      "a/b",
    ]);
  });

  it("validates, with a schema that may be asynchronous", async () => {
    const response = (await setup(replyJson({ id: "7", name: "Rex" }))).client.get().retrieve();
    const error = await rejection(response.body(Pet));
    expect(error).toBeInstanceOf(ValidationError);
    expect(error).toMatchObject({
      message: expect.stringContaining("id: "),
      issues: [{ path: ["id"] }],
    });
    expect(
      await response.body(z.object({ id: z.string().transform(async (id) => Number(id)) })),
    ).toEqual({ id: 7 });
  });

  it("reads mislabelled JSON only where JSON was asked for", async () => {
    const text = '{"id":1,"name":"Rex"}';
    for (const type of ["text/plain", "application/octet-stream", "JSON"]) {
      expect([await read(type, text, Pet), await read(type, text, json())]).toEqual([
        JSON.parse(text),
        JSON.parse(text),
      ]);
    }
    expect(await read("text/plain", "12", z.string())).toBe("12");
  });

  it.each([
    ["application/json", '{"a":', undefined],
    ["text/html", "<h1>Sign in</h1>", Pet],
    ["text/html", "<h1>Sign in</h1>", z.string()],
    ["text/html", "<h1>Sign in</h1>", FormData],
  ])("refuses %s %s with the type and an excerpt", async (type, body, as) => {
    const error = await rejection(read(type, body, as));
    expect(error).toMatchObject({ name: "ConversionError", contentType: type, excerpt: body });
    expect(error.message).toContain(type);
    expect(error.message).toContain(body);
  });

  it("refuses JSON that is not valid UTF-8, and keeps a real replacement character", async () => {
    await expect(read("application/json", hex("22 efbfbd e9 22"))).rejects.toThrow(
      /not valid UTF-8/,
    );
    expect(await read("application/json", '"é\ufffd\ufffd"')).toBe("é\ufffd\ufffd");
    expect(await read("application/json", hex("fffe 2200 fdff 2200"))).toBe("\ufffd");
    const good: unknown[] = [];
    const { client } = await setup(typed("application/x-ndjson", hex("31 0a 22e922 0a 32")));
    await expect(collect(client.get().retrieve().stream(), good)).rejects.toMatchObject({
      name: "ConversionError",
      index: 1,
    });
    expect(good).toEqual([1]);
  });

  it("reads a form in its charset, also for a schema", async () => {
    const type = "application/x-www-form-urlencoded;charset=ISO-8859-1";
    expect(await read(type, "a=caf%E9&b=1%26&b=2", z.any())).toEqual({ a: "café", b: ["1&", "2"] });
  });

  it("says what reads NDJSON and XML", async () => {
    await expect(read("application/x-ndjson", "1\n2\n", Pet)).rejects.toThrow(/stream\(\)/);
    await expect(read("application/xml", "<a/>", Pet)).rejects.toThrow(/messageConverters/);
  });

  it("lets an unknown charset block only a text read", async () => {
    const error = await rejection(read("text/plain;charset=klingon", "a"));
    expect(error).toBeInstanceOf(ConversionError);
    expect(error.message).toContain('"klingon"');
    expect(await read("text/plain;charset=klingon", "a", Uint8Array)).toHaveLength(1);
    expect(await read("CSV", "a,b", String)).toBe("a,b");
  });

  it("keeps large integers through the JSON converter's options", async () => {
    const exact = jsonConverter({ parse: (text) => BigInt(text), stringify: String });
    const { client, server } = await setup(typed("application/json", "9007199254740993"), {
      messageConverters: [exact],
    });
    const response = client.post().body(9007199254740993n).retrieve();
    expect([await response.body(), await collect(response.stream())]).toEqual([
      9007199254740993n,
      [9007199254740993n],
    ]);
    expect(String(server.requests[0]?.body)).toBe("9007199254740993");
  });

  it("adds, reorders and removes converters", async () => {
    const csv: MessageConverter = {
      accept: "text/csv",
      supports: ({ subtype }) => subtype === "csv",
      read: (body) => body.text().split(","),
      write: (value: any) => value.join(),
    };
    const { client, server } = await setup(typed("text/csv", "a,b"), { messageConverters: [csv] });
    expect(
      await client.post().contentType("text/csv").body([1, 2]).retrieve().body(z.array(z.string())),
    ).toEqual(["a", "b"]);
    await client
      .mutate()
      .messageConverters((all) => all.toReversed())
      .build()
      .get()
      .retrieve()
      .body(z.any());
    expect(server.requests.map(({ headers, body }) => `${headers.accept} ${body}`)).toEqual([
      "text/csv, application/json 1,2",
      "application/json, text/csv ",
    ]);
    const bare = client
      .mutate()
      .messageConverters(() => [])
      .build();
    await expect(bare.post().body({}).retrieve().body()).rejects.toThrow(/no converter writes/);
  });

  it("stops at maxInMemorySize", async () => {
    const endless = flood(Buffer.alloc(65536));
    const { client, server } = await setup([typed("text/plain", "x".repeat(1000)), endless], {
      maxInMemorySize: 1000,
    });
    expect(await client.get().retrieve().body()).toHaveLength(1000);
    const error = await rejection(client.get().retrieve().body());
    expect(error).toBeInstanceOf(LimitError);
    expect(error).toMatchObject({ option: "maxInMemorySize", limit: 1000 });
    await expect(client.get().exchange((_, response) => response.text())).rejects.toThrow(
      LimitError,
    );
    expect([server.requests.length, endless.sent < 64 * 1024 ** 2]).toEqual([3, true]);
  });

  it("skips interim replies", async () => {
    const { client } = await setup((response, request) => {
      response.writeEarlyHints({ link: "</a>; rel=preload" });
      if (request.httpVersion === "1.1") response.writeProcessing();
      response.end("hi");
    });
    const entity = await client.get().retrieve().toEntity(String);
    expect([entity.status, entity.body, entity.headers.has("link")]).toEqual([200, "hi", false]);
  });

  it("reads multipart with a preamble, folded headers and unnamed parts", async () => {
    const body =
      'preamble\r\n--b \r\nContent-Disposition: form-data;\r\n name="a"\r\n\r\n1\r\n--bb\r\n\r\n--b\r\nContent-Type: image/png\r\n\r\nPNG\r\n--b--\r\nepilogue';
    const form = (await read(
      'multipart/mixed; boundary="b"',
      body,
      FormData,
    )) as unknown as FormData;
    expect([form.get("a"), form.get("1")]).toMatchObject([
      "1\r\n--bb\r\n",
      { type: "image/png", size: 3 },
    ]);
    await expect(read("multipart/mixed; boundary=b", body.slice(0, 80), FormData)).rejects.toThrow(
      /closing boundary/,
    );
  });

  it("reads back any multipart body that it wrote", async () => {
    const { client } = await setup((response, { headers, body }) =>
      response.setHeader("content-type", headers["content-type"]!).end(body),
    );
    const name = fc.string({ unit: fc.constantFrom(...'a"; é\r\n=张'), minLength: 1 });
    const text = fc.string({ unit: fc.constantFrom(..."a-\r\né") });
    await fc.assert(
      fc.asyncProperty(name, text, name, fc.uint8Array(), async (field, value, filename, bytes) => {
        const form = await client
          .post()
          .body(multipart({ [field]: value, file: new File([bytes], filename) }))
          .retrieve()
          .body(FormData);
        const file = form.get("file") as File;
        expect([form.get(field), file.name, new Uint8Array(await file.arrayBuffer())]).toEqual([
          value,
          filename,
          bytes,
        ]);
      }),
      { seed: 6, numRuns: 60 },
    );
  });
});

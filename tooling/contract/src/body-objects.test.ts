import { ChildProcess } from "node:child_process";
import { createSecretKey } from "node:crypto";
import { EventEmitter } from "node:events";
import * as fs from "node:fs";
import { open } from "node:fs/promises";
import { Agent, IncomingMessage, Server, ServerResponse } from "node:http";
import { Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { Readable, Writable } from "node:stream";
import { form, multipart } from "@freshet/client-fluent";
import { reply } from "@freshet/test-server";
import { rejection } from "@freshet/test-server/vitest";
import NodeFormData from "form-data";
import { of } from "rxjs";
import { describe, expect, it, onTestFinished } from "vitest";
import { z } from "zod";
import { onEachTransport, onUndici } from "./transports.js";

const setup = onUndici();

function closing<Thing extends { close(): unknown }>(thing: Thing): Thing {
  onTestFinished(async () => void (await thing.close()));
  return thing;
}

function fileOf(content: string): string {
  const folder = fs.mkdtempSync(join(tmpdir(), "freshet-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  fs.writeFileSync(join(folder, "a.txt"), content);
  return join(folder, "a.txt");
}

it.each<[string, () => unknown]>([
  ["FileHandle", async () => closing(await open(import.meta.filename))],
  ["EventEmitter", () => new EventEmitter()],
  ["ChildProcess", () => new ChildProcess()],
  ["Server", () => new Server()],
  ["Agent", () => new Agent()],
  ["Writable", () => new Writable()],
  ["ServerResponse", () => new ServerResponse(new IncomingMessage(new Socket()))],
  ["Interface", () => closing(createInterface(Readable.from("a\nb\n")))],
  ["Timeout", () => closing(setTimeout(() => {}, 60_000))],
  ["BroadcastChannel", () => closing(new BroadcastChannel("a"))],
  ["KeyObject", () => createSecretKey("abcd", "utf8")],
  ["Response", () => new Response("a")],
  ["Request", () => new Request("http://a.test", { method: "PUT", body: "a" })],
  ["WritableStream", () => new WritableStream()],
  ["TransformStream", () => new TransformStream()],
  ["CompressionStream", () => new CompressionStream("gzip")],
  ["ReadableStreamDefaultReader", () => new Blob(["a"]).stream().getReader()],
  ["Array Iterator", () => ["a"].values()],
  ["AbortController", () => new AbortController()],
])("a %s is refused by name, as a body, a part or a field", async (name, create) => {
  const { client, server } = await setup(reply(204));
  const value = await create();
  for (const body of [value, multipart({ value }), { value }]) {
    const { message } = await rejection(client.put().body(body).retrieve().body());
    expect(message).toMatch(new RegExp(`${name}.* would be sent as`));
  }
  expect(server.requests).toEqual([]);
});

it("a class of data that emits events is still sent by its fields", async () => {
  const { client, server } = await setup(reply(204));
  await client
    .put()
    .body(Object.assign(new EventEmitter(), { id: 7 }))
    .retrieve()
    .body();
  expect(JSON.parse(server.requests[0]!.body.toString())).toMatchObject({ id: 7 });
});

it("a value with many cycles fails at once", async () => {
  const { client } = await setup(reply(204));
  const owner: any = {};
  owner.pets = Array.from({ length: 50 }, () => ({ owner }));
  await expect(client.put().body(owner).retrieve().body()).rejects.toThrow(/circular/);
});

it.each([
  (out: any) => out.write("a"),
  async (out: any) => out.write("a"),
  (out: any) => out?.end(),
])("a function that wants a stream to write to is shown a generator: %s", async (body) => {
  const { client } = await setup(reply(204));
  const error = await rejection(client.put().body(body).retrieve().body());
  expect([error.name, error.message]).toEqual(["TypeError", expect.stringContaining("function*")]);
});

onEachTransport("a stream of a file", (setup) => {
  it("has a length, alone and as a part, and does not grow with its file", async () => {
    const path = fileOf("");
    const { client, server } = await setup(reply(204), {
      interceptors: [
        (request, next) => {
          fs.appendFileSync(path, "more");
          return next(request);
        },
      ],
    });
    const inFormData = (file: Readable) => {
      const form = new NodeFormData();
      form.append("née", "é");
      form.append("file", file);
      form.append("bytes", Buffer.from("ab"));
      return form;
    };
    for (const wrap of [
      (file: Readable) => file,
      (file: Readable) => multipart({ file }),
      inFormData,
    ]) {
      fs.writeFileSync(path, "<abc>");
      await client
        .put()
        .body(wrap(fs.createReadStream(path)))
        .retrieve()
        .body();
      const { headers, body } = server.requests.at(-1)!;
      expect(headers["content-length"]).toBe(String(Buffer.byteLength(body)));
      expect(String(body)).toMatch(/<abc>(?:$|\r\n)/);
    }
  });
});

describe("the length of a file's stream", () => {
  const read = (options: object) => () => fs.createReadStream(fileOf("abcdef"), options);

  it.each<[string, () => Readable | Promise<Readable>, string, string | undefined]>([
    ["a range", read({ start: 1, end: 3 }), "bcd", "3"],
    ["a range past the end", read({ start: 4, end: 99 }), "ef", "2"],
    ["a start past the end", read({ start: 9 }), "", "0"],
    ["an empty file", () => fs.createReadStream(fileOf("")), "", "0"],
    ["an encoding", read({ encoding: "hex", end: 0 }), "61", undefined],
    ["a file system of its own", read({ fs: { ...fs } }), "abcdef", undefined],
    ["a descriptor", async () => (await open(fileOf("ab"))).createReadStream(), "ab", undefined],
    [
      "one that is partly read",
      async () => {
        const stream = read({})();
        await EventEmitter.once(stream, "readable");
        stream.read(2);
        return stream;
      },
      "cdef",
      undefined,
    ],
  ])("with %s", async (_, create, content, length) => {
    const { client, server } = await setup(reply(204));
    await client
      .put()
      .body(await create())
      .retrieve()
      .body();
    const [{ headers, body }] = server.requests as [any];
    expect([String(body), headers["content-length"]]).toEqual([content, length]);
  });

  it.runIf(process.platform === "linux")("is not taken from /proc, whose sizes are 0", async () => {
    const { client, server } = await setup(reply(204));
    await client.put().body(fs.createReadStream("/proc/self/status")).retrieve().body();
    expect(String(server.requests[0]!.body)).toContain("Name:");
  });
});

it.each<[unknown, string]>([
  [Promise.resolve({ name: "Rex" }), "Await it first"],
  [of({ name: "Rex" }), "not for a stream"],
  [Readable.from([{ name: "Rex" }]), "not for a stream"],
  [new Map([["name", "Rex"]]), "plain record"],
  [form({ name: "Rex" }), "plain record"],
  [new URLSearchParams("name=Rex"), "plain record"],
])("a schema does not make {} of %o", async (body, remedy) => {
  const { client } = await setup(reply(204));
  const schema = z.object({ name: z.string().optional() });
  await expect(
    client
      .put()
      .body(body as any, schema)
      .retrieve()
      .body(),
  ).rejects.toThrow(remedy);
});

it("a URL is a plain field of a multipart body", async () => {
  const { client, server } = await setup(reply(204));
  await client
    .put()
    .body(multipart({ link: new URL("http://a.test") }))
    .retrieve()
    .body();
  expect(String(server.requests[0]!.body)).toContain('"link"\r\n\r\nhttp://a.test/\r\n');
});

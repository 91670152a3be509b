import { createReadStream, readFileSync } from "node:fs";
import { PassThrough, Readable, Stream } from "node:stream";
import { setTimeout as delay } from "node:timers/promises";
import { runInNewContext } from "node:vm";
import {
  ConversionError,
  HttpEntity,
  HttpHeaders,
  jsonConverter,
  multipart,
  type RestClient,
} from "@freshet/client-fluent";
import { Mono } from "@freshet/client-reactive";
import { xmlConverter } from "@freshet/converter-xml";
import { early, reply, type Script } from "@freshet/test-server";
import { collect, rejection, serve } from "@freshet/test-server/vitest";
import NodeFormData from "form-data";
import { map, NEVER, of, range, tap } from "rxjs";
import { describe, expect, it, vi } from "vitest";
import { z } from "zod";
import { onEachTransport, onUndici } from "./transports.js";

const echo: Script = (response, { body, headers }) =>
  response.setHeader("content-type", headers["content-type"] ?? "").end(body);
const put = (client: RestClient, body: unknown) => client.put().body(body).retrieve();
const setup = onUndici();

onEachTransport("a stream that has been read", (setup) => {
  const web = () => new Blob(["ab"]).stream();

  it.each<[string, () => Promise<unknown>]>([
    [
      "to its end",
      async () => {
        const stream = web();
        await collect(stream);
        return stream;
      },
    ],
    [
      "to its last chunk",
      async () => {
        const stream = web();
        const reader = stream.getReader();
        await reader.read();
        reader.releaseLock();
        return stream;
      },
    ],
    [
      "and is still locked",
      async () => {
        const stream = web();
        stream.getReader();
        return stream;
      },
    ],
    [
      "or cancelled",
      async () => {
        const stream = web();
        await stream.cancel();
        return stream;
      },
    ],
    [
      "as a part",
      async () => {
        const stream = web();
        await collect(stream);
        return multipart({ stream });
      },
    ],
    [
      "by Node.js, to its last chunk",
      async () => {
        const stream = new PassThrough();
        stream.write("ab");
        stream.read();
        stream.end();
        return stream;
      },
    ],
    [
      "by form-data",
      async () => {
        const form = new NodeFormData();
        form.append("a", "1");
        await collect(form.pipe(new PassThrough()));
        return form;
      },
    ],
    [
      "before it went into form-data",
      async () => {
        const [form, file] = [new NodeFormData(), createReadStream(import.meta.filename)];
        await collect(file);
        form.append("file", file);
        return form;
      },
    ],
  ])("%s is no empty body", async (_, used) => {
    const { client, server } = await setup(reply(204));
    await expect(put(client, await used()).body()).rejects.toThrow(/already been used/);
    expect(server.requests.filter(({ isComplete }) => isComplete)).toEqual([]);
  });

  it("in part sends its rest, and one that was empty all along is empty", async () => {
    const { client } = await setup(echo);
    const stream = Readable.toWeb(Readable.from(["a", "b"]));
    const reader = stream.getReader();
    await reader.read();
    reader.releaseLock();
    expect([
      await put(client, stream).body(String),
      await put(client, new Blob([]).stream()).body(String),
    ]).toEqual(["b", ""]);
  });

  it("by a listener of its own loses nothing while it waits", async () => {
    const { client } = await setup(echo);
    const counted = vi.fn();
    const waiting = put(client, Readable.from(["a", "b", "c"]).on("data", counted));
    await delay(10);
    expect([await waiting.body(String), counted.mock.calls.length]).toEqual(["abc", 3]);
  });
});

it("a character that two chunks of text share stays whole", async () => {
  const { client } = await setup(echo);
  async function* units() {
    yield* "a😀😀".split("");
  }
  expect(await put(client, units()).body(String)).toBe("a😀😀");
});

describe("a body of another library", () => {
  it("form-data goes out as multipart, with a length if it has no stream", async () => {
    const { client, server } = await setup(echo, {
      defaultHeaders: { "Content-Type": "application/json" },
    });
    const [plain, streamed] = [new NodeFormData(), new NodeFormData()];
    plain.append("a", "é");
    streamed.append("file", createReadStream(import.meta.filename));
    streamed.append("a", 1);
    expect([...(await put(client, plain).body(FormData))]).toEqual([["a", "é"]]);
    const form = await client
      .put()
      .headers(streamed.getHeaders())
      .body(streamed)
      .retrieve()
      .body(FormData);
    expect([await (form.get("file") as File).text(), form.get("a")]).toEqual([
      readFileSync(import.meta.filename, "utf8"),
      "1",
    ]);
    expect(server.requests[0]!.headers["content-length"]).toBe(String(plain.getLengthSync()));
  });

  it("form-data fails its call if a file is missing", async () => {
    const form = new NodeFormData();
    form.append("file", createReadStream("/no/such/file"));
    await expect(put((await setup(echo)).client, form).body()).rejects.toMatchObject({
      code: "ENOENT",
    });
  });

  it("is known by what it can do, with no tag", async () => {
    const { client } = await setup(echo);
    const blob = {
      size: 2,
      type: "a/b",
      name: "a.b",
      arrayBuffer: async () => runInNewContext("Uint8Array.of(104, 105).buffer"),
    };
    const form = {
      append() {},
      getAll() {},
      *[Symbol.iterator]() {
        yield ["file", blob];
      },
    };
    const file = (await put(client, form).body(FormData)).get("file") as File;
    expect([file.name, file.type, await file.text()]).toEqual(["a.b", "a/b", "hi"]);
    const oldest = Object.assign(new Stream(), {
      resume: () => setImmediate(() => oldest.emit("data", "ho") && oldest.emit("end")),
    });
    expect(await put(client, oldest).body(String)).toBe("ho");
    expect(
      await put(client, { getReader: () => new Blob(["ha"]).stream().getReader() }).body(String),
    ).toBe("ha");
  });
});

describe("a value that would lose its content", () => {
  class Money {
    #cents = 5;
    add() {
      return this.#cents++;
    }
  }
  class View {
    get name() {
      return "Rex";
    }
  }

  it.each<[unknown, RegExp]>([
    [
      new HttpEntity(new HttpHeaders({ Authorization: "hunter2" })),
      /new HttpEntity\(undefined, headers\)/,
    ],
    [multipart({ part: new HttpHeaders() }), /Headers would be sent as the body/],
    [new Money(), /the Money would/],
    [{ prices: [new View()] }, /the View at "0"/],
    [{ error: Object.assign(new Error("lost"), { code: 7 }) }, /the Error at "error"/],
    [{ list: [1].values() }, /Array Iterator at "list"/],
    [{ form: new NodeFormData() }, /at "form"/],
    [{ tags: Object.assign(new Map([[1, 2]]), { size2: 1 }) }, /Map at "tags"/],
    [{ late: new Mono(of(1)) }, /Mono at "late".*Await it/],
    [{ toJSON: () => ({ tags: new Set([1]) }) }, /Set at "tags"/],
  ])("is refused by name: %#", async (body, message) => {
    const { client, server } = await setup(echo);
    const error = await rejection(put(client, body).body());
    expect([error.name, error.message, server.requests]).toEqual([
      "ConversionError",
      expect.stringMatching(message),
      [],
    ]);
  });

  it.each(["application/x-www-form-urlencoded", "multipart/form-data", "application/xml"])(
    "is refused as %s too",
    async (type) => {
      const { client } = await setup(echo, { messageConverters: [xmlConverter()] });
      const body = type.endsWith("xml") ? { price: new Money() } : new Money();
      await expect(client.put().contentType(type).body(body).retrieve().body()).rejects.toThrow(
        /Money/,
      );
    },
  );

  it("is left to a converter that can write it, and refused under one that cannot", async () => {
    const stringify = (value: unknown) =>
      JSON.stringify(value, (_, item) => (item instanceof Set ? [...item] : item), 2);
    const { client } = await setup(echo, { messageConverters: [jsonConverter({ stringify })] });
    expect(await put(client, { tags: new Set([1]), none: {} }).body()).toEqual({
      tags: [1],
      none: {},
    });
    await expect(put(client, { tags: new Map([[1, 2]]) }).body()).rejects.toThrow(ConversionError);
  });

  it("is not a class instance that is whole as it is", async () => {
    class Ping {
      describe() {}
    }
    class Pet extends Money {
      name = "Rex";
    }
    class Price extends Money {
      toJSON() {
        return 5;
      }
    }
    const body = [
      new Ping(),
      new Pet(),
      new Price(),
      runInNewContext("({ a: {} })"),
      { size: 1, type: "a" },
      { headers: new HttpHeaders({ a: 1 }) },
    ];
    expect(await put((await setup(echo)).client, body).body()).toEqual(
      JSON.parse(JSON.stringify(body)),
    );
  });
});

describe("an Observable", () => {
  it("that is a Mono is one value, wherever it stands, and meets its schema", async () => {
    const { client } = await setup(echo);
    const user = new Mono(of({ name: "Ann", password: "hunter2" }));
    const View = z.object({ name: z.string() });
    for (const body of [user, new HttpEntity(user)])
      expect(
        await client
          .put()
          .body(body as any, View)
          .retrieve()
          .body(),
      ).toEqual({ name: "Ann" });
    expect(
      (
        await put(client, multipart({ name: user.pipe(map(({ name }) => name)) })).body(FormData)
      ).get("name"),
    ).toBe("Ann");
  });

  it("that is a Mono is unsubscribed when its call is aborted", async () => {
    const unsubscribe = vi.fn();
    const call = (await setup(echo)).client.put().body(new Mono(NEVER.pipe(tap({ unsubscribe }))));
    await expect(call.signal(AbortSignal.timeout(10)).retrieve().body()).rejects.toMatchObject({
      name: "TimeoutError",
    });
    expect(unsubscribe).toHaveBeenCalledOnce();
  });

  it("is stopped at the limit, though it emits synchronously", async () => {
    const { client } = await setup(echo, { maxInMemorySize: 1000 });
    let produced = 0;
    const items = range(0, 3_000_000).pipe(tap(() => produced++));
    await expect(put(client, items).body()).rejects.toMatchObject({ name: "LimitError" });
    expect(produced).toBeLessThan(1000);
  });
});

onEachTransport("a gateway's own request", (setup) => {
  it.each<[string, Script | undefined, string]>([
    ["is down", undefined, "ECONNREFUSED"],
    ["refuses it early", early(reply(413)), "413"],
    ["takes it", (response, { body }) => response.end(`${body.length}`), "4000000"],
  ])("can still be answered if the upstream %s", async (_, script, answer) => {
    const { client, server } = await setup(script ?? echo);
    if (!script) await server.close();
    const gateway = await serve(
      early(async (response) => {
        const outcome = await put(client, response.req)
          .body(String)
          .catch(({ status, code }) => `${status ?? code}`);
        response.end(outcome);
      }),
    );
    const caller = (await onUndici()(echo, { baseUrl: gateway.url })).client;
    expect(await put(caller, Buffer.alloc(4_000_000)).body(String)).toBe(answer);
  });

  it("is not passed on as whole if its caller leaves", async () => {
    const { client, server } = await setup(echo);
    const outcome = vi.fn();
    const gateway = await serve(
      early((response) => put(client, response.req).body().catch(outcome)),
    );
    async function* leaving() {
      yield "a";
      await expect.poll(() => server.requests.length).toBe(1);
      throw new Error("gone");
    }
    await rejection(
      put((await onUndici()(echo, { baseUrl: gateway.url })).client, leaving()).body(),
    );
    await expect.poll(() => outcome.mock.calls.length).toBe(1);
    expect(server.requests[0]!.isComplete).toBe(false);
  });
});

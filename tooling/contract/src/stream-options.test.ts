import { ClientResponse, json } from "@freshet/client-core";
import { RestClient } from "@freshet/client-fluent";
import { reply, trickle } from "@freshet/test-server";
import { collect, rejection, serve } from "@freshet/test-server/vitest";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const SEEDED = { seed: 7, numRuns: 150 };
const EVENTS = { "content-type": "text/event-stream" };

function inPieces(text: string, size: number, type: string): ClientResponse {
  const bytes = Buffer.from(text);
  async function* body() {
    for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
  }
  return ClientResponse.of({ headers: { "content-type": type }, body: body() });
}
const parsed = (value: unknown) => JSON.parse(JSON.stringify(value));
const sizes = fc.integer({ min: 1, max: 40 });

describe("a list in an envelope", () => {
  const listAt = (text: string, at, size = 3) =>
    collect(inPieces(text, size, "application/json").elements(json(), { at }));

  it("is found among any neighbours, however it is cut into chunks", () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.jsonValue()),
        fc.jsonValue(),
        fc.string(),
        sizes,
        fc.nat(2),
        async (items, other, key, size, indent) => {
          const decoy = { [key]: [0], other };
          const text = JSON.stringify(
            { before: decoy, data: [decoy, { [`${key}_`]: other, [key]: items }], after: other },
            null,
            indent,
          );
          expect(await listAt(text, ["data", "1", key], size)).toEqual(parsed(items));
        },
      ),
      SEEDED,
    ));

  it("is an error wherever the document is cut off", async () => {
    const text = '{"a":1,"data":{"items":[1,{"b":"]"}],"z":null},"more":true}';
    expect(await listAt(text, "data.items")).toEqual([1, { b: "]" }]);
    for (let length = 0; length < text.length; length++)
      await expect(listAt(text.slice(0, length), "data.items")).rejects.toMatchObject({
        name: "ConversionError",
      });
  });

  it.each([
    "{}",
    "[]",
    "7",
    '{"data":null}',
    '{"data":{"items":null}}',
    '{"data":{"items":{}}}',
    '{"items":[1]}',
    '{"x":{"data":{"items":[1]}}}',
  ])("is missing in %s", (text) =>
    expect(listAt(text, "data.items")).rejects.toThrow('no list at "data.items"'),
  );

  it.each(['{"a":[1],"a":[2]}', '{"a":[1]}{', '{"a" [1]}', '{"b":1 "a":[1]}', '{"a":[1],}'])(
    "is refused in %s",
    (text) => expect(listAt(text, "a")).rejects.toMatchObject({ name: "ConversionError" }),
  );

  it("passes over neighbours that are larger than the limit, and gives strings", async () => {
    const large = "x".repeat(5000);
    const server = await serve(
      reply(200, {}, JSON.stringify({ large, names: ["a\nb"], after: [large] })),
    );
    const stage = RestClient.create({ baseUrl: server.url, maxInMemorySize: 100 }).get().retrieve();
    expect(await collect(stage.stream(String, { at: "names" }))).toEqual(["a\nb"]);
    await expect(collect(stage.events({ at: "names" } as any))).rejects.toThrow(
      "does not go with events",
    );
  });
});

describe("application/json-seq", () => {
  const records = (text: string, size = 2) =>
    collect(inPieces(text, size, "application/geo+json-seq").elements());

  it("gives each record, however it is cut into chunks", () =>
    fc.assert(
      fc.asyncProperty(fc.array(fc.jsonValue()), sizes, async (values, size) => {
        const text = values.map((value) => `\x1e${JSON.stringify(value, null, 1)}\n`).join("");
        expect(await records(text, size)).toEqual(parsed(values));
      }),
      SEEDED,
    ));

  it.each(['\x1e{"a":\x1e{}\n', "\x1e12", "\x1e12\x1e3\n", '\x1e"a', "\x1e]\n"])(
    "refuses %j",
    (text) => expect(records(text)).rejects.toMatchObject({ name: "ConversionError" }),
  );
});

describe("requireEnd", () => {
  const options = { until: "[DONE]", requireEnd: true };
  const stage = async (...scripts) =>
    RestClient.create((await serve(...(scripts as [any]))).url)
      .get()
      .retrieve();

  it.each(["\n\n", "\n", ""])("takes a sentinel that is followed by %j", async (ending) => {
    const replying = await stage(
      trickle(["data: 1\n\n", `data: [DONE]${ending}`], { headers: EVENTS }),
    );
    expect(await collect(replying.stream(json(), options))).toEqual([1]);
  });

  it("serves what came, and then names the sentinel that did not", async () => {
    const got = [];
    const error = await rejection(
      collect(
        (await stage(reply(200, EVENTS, "data: 1\n\ndata: [DO"))).stream(json(), options),
        got,
      ),
    );
    expect([got, error.name, error.message]).toEqual([
      [1],
      "ResourceAccessError",
      expect.stringContaining('"[DONE]"'),
    ]);
  });

  it.each([reply(204), reply(200, { "content-type": "application/json" }, "[1]")])(
    "takes no other reply for a whole stream",
    async (script) =>
      expect(collect((await stage(script)).stream(json(), options))).rejects.toThrow(
        /ended before|not a text\/event-stream/,
      ),
  );

  it("reconnects first, and fails once that ends", async () => {
    const replying = await stage(
      reply(200, EVENTS, "data: 1\n\n"),
      reply(200, EVENTS, "data: 2\n\n"),
      reply(204),
    );
    const got = [];
    await expect(
      collect(replying.stream(json(), { ...options, reconnect: { delay: 0 } }), got),
    ).rejects.toThrow("[DONE]");
    expect(got).toEqual([1, 2]);
  });

  it("takes no promise from until for a yes", async () => {
    const events = (await stage(reply(200, EVENTS, "data: 1\n\n"))).events({
      until: (async () => false) as any,
    });
    await expect(collect(events)).rejects.toThrow("returned a promise");
  });

  it("needs until", async () => {
    await expect(collect((await stage(reply(204))).events({ requireEnd: true }))).rejects.toThrow(
      "beside the option until",
    );
  });
});

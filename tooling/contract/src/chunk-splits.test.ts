import { brotliCompressSync, deflateRawSync, gzipSync } from "node:zlib";
import { HttpHeaders, RestClient, type Transport } from "@freshet/client-fluent";
import { collect } from "@freshet/test-server/vitest";
import fc from "fast-check";
import { expect, it } from "vitest";

const CODINGS = {
  identity: (bytes: Buffer) => bytes,
  gzip: gzipSync,
  deflate: deflateRawSync,
  br: brotliCompressSync,
};

/** A socket may merge writes, so exact splits need a transport that is told where to cut. */
function replying(type: string, bytes: Buffer, coding: keyof typeof CODINGS, sizes: number[]) {
  const coded = CODINGS[coding](bytes);
  const transport: Transport = {
    close: async () => {},
    send(_, receiver) {
      receiver.onResponse(
        200,
        "OK",
        new HttpHeaders({ "content-type": type, "content-encoding": coding }),
      );
      const sendFrom = (offset: number, turn: number) => {
        if (offset >= coded.length) return receiver.onEnd();
        const end = offset + sizes[turn % sizes.length]!;
        receiver.onData(coded.subarray(offset, end));
        setImmediate(sendFrom, end, turn + 1);
      };
      setImmediate(sendFrom, 0, 0);
      return { pause() {}, resume() {}, abort() {} };
    },
  };
  return RestClient.create({ baseUrl: "http://split.test", transport }).get().retrieve();
}

const coding = fc.constantFrom(...(Object.keys(CODINGS) as (keyof typeof CODINGS)[]));
const sizes = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 });
const text = fc.string({ unit: fc.constantFrom(...'a "\\[]{},:é张😀') });
const values = fc
  .array(fc.oneof(fc.jsonValue({ maxDepth: 2 }), text, fc.dictionary(text, text)), { maxLength: 5 })
  .map((list) => JSON.parse(JSON.stringify(list)) as unknown[]);
const newline = fc.constantFrom("\n", "\r\n");
const run = { seed: 7, numRuns: 150 };

it("reads a JSON array at every split, in UTF-8 and UTF-16", async () => {
  await fc.assert(
    fc.asyncProperty(
      values,
      fc.constantFrom(0, 1),
      fc.constantFrom("utf8", "utf16le"),
      coding,
      sizes,
      async (list, indent, charset, ...wire) => {
        const bytes = Buffer.from(
          `\ufeff${JSON.stringify(list, null, indent)}`,
          charset as BufferEncoding,
        );
        expect(await collect(replying("application/json", bytes, ...wire).stream())).toEqual(list);
      },
    ),
    run,
  );
});

it("reads NDJSON and lines at every split", async () => {
  await fc.assert(
    fc.asyncProperty(values, newline, coding, sizes, async (list, end, ...wire) => {
      const lines = list.map((value) => JSON.stringify(value));
      const response = replying("application/x-ndjson", Buffer.from(lines.join(end)), ...wire);
      expect([await collect(response.stream()), await collect(response.stream(String))]).toEqual([
        list,
        lines,
      ]);
    }),
    run,
  );
});

it("reads events at every split", async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.array(text, { minLength: 1, maxLength: 3 }), { maxLength: 4 }),
      fc.constantFrom("\n", "\r", "\r\n"),
      coding,
      sizes,
      async (events, end, ...wire) => {
        const stream = events
          .map((lines, id) =>
            [`id:${id}`, ":comment", ...lines.map((line) => `data: ${line}`), "", ""].join(end),
          )
          .join("");
        const actual = await collect(
          replying("text/event-stream", Buffer.from(stream), ...wire).events(),
        );
        expect(actual.map(({ id, data }) => [id, data])).toEqual(
          events.map((lines, id) => [String(id), lines.join("\n")]),
        );
      },
    ),
    run,
  );
});

it("takes a damaged array just when JSON.parse does, and fails it alike at every split", async () => {
  const outcome = async (bytes: Buffer, split: number[]) => {
    const good: unknown[] = [];
    const index = await collect(
      replying("application/json", bytes, "identity", split).stream(),
      good,
    ).then(
      () => "complete",
      (error) => error.index,
    );
    return { good, index };
  };
  await fc.assert(
    fc.asyncProperty(
      fc.string({ unit: fc.constantFrom(...'1,"{}: \\'), maxLength: 7 }),
      sizes,
      async (inner, split) => {
        const whole = await outcome(Buffer.from(`[${inner}]`), [100]);
        expect(await outcome(Buffer.from(`[${inner}]`), split)).toEqual(whole);
        if (whole.index === "complete") expect(whole.good).toEqual(JSON.parse(`[${inner}]`));
        else expect(() => JSON.parse(`[${inner}]`)).toThrow();
      },
    ),
    { seed: 8, numRuns: 1000 },
  );
});

// Rescanning the element for each chunk would take minutes.
it.each([
  ["application/json", '["', '"]'],
  ["application/x-ndjson", '"', '"'],
  ["text/event-stream", "data:", "\n\n"],
])("reads one large %s element from many chunks", async (type, start, end) => {
  const large = "x".repeat(16 * 1024 ** 2);
  const [element] = await collect(
    replying(type, Buffer.from(start + large + end), "identity", [512]).stream(),
  );
  expect(element === large).toBe(true);
});

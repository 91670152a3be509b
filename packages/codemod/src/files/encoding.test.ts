import fc from "fast-check";
import { expect, it } from "vitest";
import { decode, encode } from "./encoding.js";

const QUICK = { seed: 4, numRuns: 500 };
const marks = fc.constantFrom([], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff], [0], [47, 0]);

it("gives back any bytes exactly", () => {
  fc.assert(
    fc.property(marks, fc.uint8Array(), (mark, content) => {
      const bytes = Buffer.from([...mark, ...content]);
      expect(encode(decode(bytes))).toEqual(bytes);
    }),
    QUICK,
  );
});

it("reads any text from UTF-8 and UTF-16, with or without a mark", () => {
  fc.assert(
    fc.property(fc.string({ unit: "grapheme" }), fc.constantFrom("", "\uFEFF"), (rest, mark) => {
      const text = `// ${rest}`;
      const wide = () => Buffer.from(mark + text, "utf16le");
      for (const bytes of [Buffer.from(mark + text), wide(), wide().swap16()]) {
        expect(decode(bytes).text).toBe(text);
      }
    }),
    QUICK,
  );
});

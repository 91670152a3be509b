import fc from "fast-check";
import { expect, it } from "vitest";
import { INPUTS, textOf } from "./inputs.js";
import { chunksOf, isRefusal, READERS, type Reader } from "./readers.js";

/** These take a value of the program's own, which the table holds as JSON. */
const TAKES_A_VALUE = /^a value/;
/** No parser sees these in a header, since the transport refuses them. */
const NOT_IN_HEADER = /[^\t -~\x80-\xff]/g;
const IS_HEADER = /^(?:[A-Z][a-z]+(?:-\w+)?|pages|a header's value|a request's (?:Accept|Cookie))$/;

const MARKS = [
  ...'"\\,;=:<>[]{}%&#/*-. \r\n\t\0\x1eé€😀0a',
  "\r\n",
  "--b",
  "%ff",
  "__proto__",
  "]]>",
];
const change = fc.record({
  at: fc.nat(),
  removed: fc.oneof(fc.nat(3), fc.constant(Infinity)),
  added: fc.oneof(fc.constant(""), fc.constantFrom(...MARKS)),
});

async function outcomeOf(reader: Reader, text: string, sizes: number[]): Promise<unknown> {
  try {
    return await READERS[reader](text, () => chunksOf(new TextEncoder().encode(text), sizes));
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return error.name;
  }
}

it.each((Object.keys(READERS) as Reader[]).filter((reader) => !TAKES_A_VALUE.test(reader)))(
  "%s, changed or cut, gives a value or one of our errors, however it is split",
  async (reader) => {
    const samples = INPUTS.flatMap(([own, , , pattern]) =>
      own === reader ? textOf(pattern, 3) : [],
    );
    const property = fc.asyncProperty(
      fc.constantFrom(...samples),
      fc.array(change, { maxLength: 3 }),
      fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 }),
      async (sample, changes, sizes) => {
        const characters = [...sample];
        for (const { at, removed, added } of changes)
          characters.splice(at % (characters.length + 1), removed, added);
        const changed = characters.join("");
        const text = IS_HEADER.test(reader) ? changed.replace(NOT_IN_HEADER, "") : changed;
        expect(await outcomeOf(reader, text, sizes)).toEqual(
          await outcomeOf(reader, text, [Infinity]),
        );
      },
    );
    await fc.assert(property, { seed: 26 });
  },
);

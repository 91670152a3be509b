import { isDeepStrictEqual } from "node:util";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { isEqual } from "./first-difference.js";

test("JSON equals its copy from another realm, and nothing else", () => {
  const text = fc.json({ maxDepth: 2 });
  fc.assert(
    fc.property(text, text, (one, other) => {
      const foreign = runInNewContext("JSON.parse(one)", { one });
      expect(isEqual(foreign, JSON.parse(one))).toBe(true);
      expect(isEqual(foreign, JSON.parse(other))).toBe(
        isDeepStrictEqual(JSON.parse(one), JSON.parse(other)),
      );
    }),
    { seed: 1 },
  );
});

test.each([
  ["new Date(1)", "new Date(2)"],
  ["new Set([1, 2])", "new Set([1, 3])"],
  ["new Map([[1, { a: 1 }]])", "new Map([[1, { a: 2 }]])"],
  ["Uint8Array.of(1)", "Uint8Array.of(2)"],
  ["[]", "({})"],
  ["({ a: null })", "({})"],
  ["1n", "1"],
])("%s equals itself, and not %s", (one, other) => {
  expect(isEqual(runInNewContext(one), runInNewContext(one))).toBe(true);
  expect(isEqual(runInNewContext(one), runInNewContext(other))).toBe(false);
  expect(isEqual(runInNewContext(other), runInNewContext(one))).toBe(false);
});

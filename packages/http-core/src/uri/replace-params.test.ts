import fc from "fast-check";
import { expect, it } from "vitest";
import type { ParamStyle } from "./param-styles.js";
import { encodeQuery } from "./query.js";
import { withReplacedParams } from "./replace-params.js";
import { NO_URL } from "./url-parts.js";

const STYLES: ParamStyle[] = ["repeat", "comma", "space", "pipe", "brackets", "json"];
const pairsOf = (query: string) => query.split("&").sort();

function expectMerge(style: ParamStyle, old: unknown, change: unknown, merged: unknown) {
  const query = (page: unknown) => encodeQuery({ page, pages: 1 } as any, { page: style });
  const url = { ...NO_URL, query: query(old) };
  const replaced = withReplacedParams(url, { page: change }, () => style);
  expect(pairsOf(replaced.query)).toEqual(pairsOf(query(merged)));
}

it.each(STYLES)("changes only the members that are named, in the style %s", (style) => {
  const value = fc.oneof(fc.stringMatching(/^[a-z&=%+é"]*$/), fc.nat(), fc.bigInt());
  const keys = fc.constantFrom("a", "ab", "b", "c");
  const old = fc.dictionary(keys, value, { noNullPrototype: true });
  const change = fc.dictionary(keys, fc.option(value, { nil: undefined }), {
    noNullPrototype: true,
  });
  const property = fc.property(old, change, (old, change) =>
    expectMerge(style, old, change, { ...old, ...change }),
  );
  fc.assert(property, { seed: 25 });
});

it.each(STYLES)("refuses an invalid Date in the style %s", (style) => {
  expect(() => encodeQuery({ at: new Date(Number.NaN) }, style)).toThrow(/invalid/);
});

it.each<[ParamStyle, unknown, unknown, unknown]>([
  ["comma", { a: "x,y", b: 1 }, { b: 2 }, { a: "x,y", b: 2 }],
  ["brackets", { a: { b: 1, c: 2 } }, { a: { b: 3 } }, { a: { b: 3, c: 2 } }],
  ["json", { a: { b: 1, c: 2 } }, { a: { b: 3 } }, { a: { b: 3, c: 2 } }],
  ["brackets", { a: [1, 2], b: 1 }, { a: [3] }, { a: [3], b: 1 }],
  ["json", { a: [1, 2], b: 1 }, { a: [3] }, { a: [3], b: 1 }],
  ["brackets", { a: 1 }, { a: { b: 2 } }, { a: { b: 2 } }],
  ["brackets", { a: 1, b: 2 }, { toJSON: () => ({ a: 3 }) }, { a: 3, b: 2 }],
  ["brackets", { a: 1, b: 2 }, undefined, undefined],
])("merges in the style %s: %j and %j", expectMerge);

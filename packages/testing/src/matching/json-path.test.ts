import fc from "fast-check";
import { expect, test } from "vitest";
import { JsonPath } from "./json-path.js";

const document = {
  pets: [
    { id: 1, name: "Rex", tags: ["a"] },
    { id: 2, name: "O'Mal" },
    { id: 3, name: null },
  ],
  "a.b": 1,
  $ref: "x",
  "content-type": "é",
};

test.each<[string, unknown]>([
  ["$", document],
  ["$.pets[0].name", "Rex"],
  ["pets[-1].id", 3],
  ["pets.0.id", 1],
  ["$.pets[-4]", undefined],
  ["$.pets.[1].id", 2],
  ["$['a.b']", 1],
  ["$ref", "x"],
  ["$.content-type", "é"],
  ["$.pets.length()", 3],
  ["$.pets.length", 3],
  ["$.pets[0].length", undefined],
  ["$.constructor", undefined],
  ["$.pets[*].id", [1, 2, 3]],
  ["$.pets[*].tags", [["a"]]],
  ["$.pets[*].tags.length()", [1]],
  ["$.pets[0, 2].id", [1, 3]],
  ["$.pets[1:].id", [2, 3]],
  ["$.pets[:0]", []],
  ["$..id", [1, 2, 3]],
  ["$.pets[?(@.tags)].id", [1]],
  ["$.pets[?(@.name == 'O\\'Mal')].id", [2]],
  ["$.pets[?@.name != null].id", [1, 2]],
  ["$.pets[?(@.id > 1 && @.id <= 2 || @.name == null)].id", [2, 3]],
  ["$.pets[?(@.id < '2')]", []],
  ["$.pets[?(@.id > 0.5 && @.id < 1.5e0)].id", [1]],
  ["$.pets[?(@.tags.length == 1)].id", [1]],
  ["$.pets[?(@.name.length() > 3)].id", [2]],
  ["$.pets[?(@.tags[?(@ == 'a')])].id", [1]],
  ["$.pets[?(@.tags[*] == 'a')].id", [1]],
  ["$.pets[0:3:2].id", [1, 3]],
  ["$.pets[?!@.tags].id", [2, 3]],
  ["$.pets[?@.id == $['a.b']].id", [1]],
  ["$.pets[?match(@.name, 'R.*') && length(@.name) == 3].id", [1]],
])("%s", (path, expected) => {
  expect(new JsonPath(path).read(document)).toEqual(expected);
});

test.each(["", "$.", "$[", "$[a]", "$.a b", "$.a.sum()", "$[?(@.a =~ /x/)]", "$[?(@.a"])(
  "%j is refused",
  (path) => expect(() => new JsonPath(path)).toThrow("Invalid JSON path"),
);

test("any keys can be quoted, and lead to their value", () => {
  const keys = fc.array(fc.string({ unit: "binary" }), { maxLength: 4 });
  fc.assert(
    fc.property(keys, fc.jsonValue(), (names, value) => {
      const nested = names.reduceRight<unknown>((inner, name) => ({ [name]: inner }), value);
      const path = `$${names.map((name) => `[${JSON.stringify(name)}]`).join("")}`;
      expect(new JsonPath(path).read(nested)).toBe(value);
    }),
    { seed: 1 },
  );
});

test("any text is either a path or a clear error", () => {
  const text = fc.string({ unit: fc.constantFrom(..."$.[]*?()@'\"\\:,-01a =<&|") });
  fc.assert(
    fc.property(text, (path) => {
      try {
        new JsonPath(path).read(document);
      } catch (error) {
        expect(String(error)).toMatch(/^TypeError: Invalid JSON path/);
      }
    }),
    { seed: 1, numRuns: 2000 },
  );
});

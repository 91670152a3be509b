import { UriBuilderFactory } from "@freshet/http-core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { urlPattern } from "./url-pattern.js";

const fits = (pattern: string | URL | RegExp, url: string, ...values: unknown[]) =>
  urlPattern(pattern, values).match(new URL(url, "http://pets.test")) !== undefined;

test.each<[pattern: string | URL | RegExp, fitting: string, other: string, ...values: unknown[]]>([
  ["/pets", "https://other.test/pets?page=2", "/pets/"],
  ["pets", "/pets", "/api/pets"],
  ["/pets/{pet-id}", "/pets/7", "/pets/7/visits"],
  ["/pets/{id}", "/pets/7", "/pets/"],
  ["/pets/{id}", "/pets/a%2Fb", "/pets/7", "a/b"],
  ["/pets/{id}{?full}", "/pets/7?full=true", "/pets/7", { id: 7, full: true }],
  ["/files/{+path}", "/files/a/b", "/file"],
  ["/a b/é", "/a%20b/%C3%A9", "/a"],
  ["/users/a@b's", "/users/a%40b%27s", "/users/a"],
  ["HTTP://Pets.test:80", "/", "https://pets.test/"],
  ["http://{tenant}.test/pets", "/pets", "http://pets.example/pets"],
  ["/pets?a=1&b=x y", "/pets?b=x%20y&a=1", "/pets?a=1&b=x%20y&c=3"],
  ["/pets?a=1&a=2", "/pets?a=1&a=2", "/pets?a=1"],
  ["/pets?page={n}{&size}", "/pets?size=1&page=2", "/pets?size=1"],
  ["/pets?q=a-{n}", "/pets?q=a-1", "/pets?q=b-1"],
  ["/pets{?page}", "/pets", "/pet"],
  [new URL("http://pets.test/p?q={a}"), "/p?q=%7Ba%7D", "/p?q=b"],
  [/^\/pets\/\d+$/g, "/pets/7", "/pets/x"],
])("%s fits %s and not %s", (pattern, fitting, other, ...values) => {
  expect([fits(pattern, fitting, ...values), fits(pattern, other, ...values)]).toEqual([
    true,
    false,
  ]);
});

test("whatever a client makes of a template fits it, and gives the values back", () => {
  const value = fc.string({ unit: "grapheme", minLength: 1 });
  const ascii = fc.string({ minLength: 1 });
  const segment = fc.oneof(value, ascii).filter((text) => !/^\.\.?$/.test(text));
  const template = "/pets/{id}?q={q}";
  fc.assert(
    fc.property(segment, ascii, (id, q) => {
      const url = new UriBuilderFactory("http://pets.test").expand(template, { id, q });
      expect(urlPattern(template, []).match(url)).toEqual({ id, q });
      expect(urlPattern(template, [id, q]).match(url)).toEqual({});
      expect(urlPattern(url, []).match(url)).toEqual({});
      expect(urlPattern(template, [`${id}x`, q]).match(url)).toBeUndefined();
    }),
    { seed: 1, numRuns: 300 },
  );
});

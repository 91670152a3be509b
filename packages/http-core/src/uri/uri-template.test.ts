import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { UriTemplate } from "./uri-template.js";
import { UriTemplateError } from "./uri-template-error.js";

describe("UriTemplate", () => {
  it("expands every operator", () => {
    const template = UriTemplate.parse("{+base}/é{/list*}{.ext:2}{;on}{?keys*,none}{&list}{#base}");
    const variables = {
      base: "/a%2F b",
      list: ["x", "y/"],
      ext: "json",
      on: "",
      keys: { k: "1+1" },
    };
    expect(template.expand(variables)).toBe(
      "/a%2F%20b/%C3%A9/x/y%2F.js;on?k=1%2B1&list=x,y%2F#/a%2F%20b",
    );
    expect(template.variableNames).toEqual(["base", "list", "ext", "on", "keys", "none"]);
  });

  it("parses anything, or refuses it with its own error", () => {
    const piece = fc.constantFrom(..."{}a,*:1?/.%-+");
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 10 }), (pieces) => {
        try {
          expect(UriTemplate.parse(pieces.join("")).expand({ a: "x" })).not.toMatch(/[{}]/);
        } catch (error) {
          expect(error).toBeInstanceOf(UriTemplateError);
        }
      }),
      { seed: 3, numRuns: 2000 },
    );
  });

  it("takes dashes in names only when asked", () => {
    expect(() => UriTemplate.parse("{a-b}")).toThrow(UriTemplateError);
    expect(UriTemplate.parse("{a-b}", { allowDashes: true }).variableNames).toEqual(["a-b"]);
  });
});

describe("match", () => {
  it.each([
    ["/pets/{id}", "/pets/a%20b?x=1", { id: "a b" }],
    ["/pets/{id}", "/pets/a/b", undefined],
    ["/pets/{id}", "/pets/", undefined],
    ["/pets/{id}", "/pets/%zz", undefined],
    ["/café/{name}.{ext}", "/caf%c3%a9/a.b.c", { name: "a.b", ext: "c" }],
    ["/files/{+path}/raw", "/files/a/b/raw", { path: "a/b" }],
    ["/a{/x,y}", "/a/1", { x: "1" }],
    ["/a{/x}", "/a", {}],
    ["/a{/x}", "/a/1/2", undefined],
    ["/a{;x,y}", "/a;y=2", { y: "2" }],
    ["/a?p={page}{&q}", "/a?q=x%2B&p=2", { page: "2", q: "x+" }],
    ["/{x}/{x}", "/1/2", undefined],
  ])("%s against %s", (template, path, expected) => {
    expect(UriTemplate.parse(template).match(path)).toEqual(expected);
  });

  it("undoes expand", () => {
    const template = UriTemplate.parse("/a/{x}/b{/y}{?z}");
    const text = fc.string({ unit: "grapheme", minLength: 1 });
    fc.assert(
      fc.property(
        fc.record({ x: text, y: text, z: text }),
        (values) => void expect(template.match(template.expand(values))).toEqual(values),
      ),
      { seed: 4 },
    );
  });

  it("does not backtrack", () => {
    expect(UriTemplate.parse("/{a}-{b}-{c}-{d}.x").match(`/${"-".repeat(50_000)}`)).toBeUndefined();
  });
});

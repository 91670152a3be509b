import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { InvalidMediaTypeError } from "./invalid-media-type-error.js";
import { MediaType } from "./media-type.js";

describe("parse", () => {
  it("reads type, subtype and parameters", () => {
    const type = MediaType.parse(
      ' Application/Problem+JSON ; Charset="UTF-8";note="a;\\"b";q=0.5; ',
    );
    expect(type).toMatchObject({
      type: "application",
      subtype: "problem+json",
      suffix: "json",
      charset: "UTF-8",
      quality: 0.5,
    });
    expect(type.parameters.note).toBe('a;"b');
    expect(String(type)).toBe('application/problem+json;charset=UTF-8;note="a;\\"b";q=0.5');
  });

  it.each([
    "",
    "json",
    "a/",
    "/b",
    "a/b/c",
    "*/json",
    "a b/c",
    "a/b;q=2",
    "a/b;q=x",
    "a/b;x",
    'a/b;x="y',
    "a/b;x=y z",
    'a/b;x="\r\n"',
  ])("refuses %j", (text) => {
    expect(() => MediaType.parse(text)).toThrow(InvalidMediaTypeError);
  });

  it("splits a list only outside quotes", () => {
    expect(MediaType.parseList('a/b;x="1,2", ,*').map(String)).toEqual(['a/b;x="1,2"', "*/*"]);
  });

  it("reads back what it writes", () => {
    const token = fc.stringMatching(/^[a-p][a-z0-9.+-]{0,8}$/);
    fc.assert(
      fc.property(
        token,
        token,
        fc.dictionary(token, fc.string(), { noNullPrototype: true }),
        (type, subtype, parameters) => {
          const original = new MediaType(type, subtype, parameters);
          expect(MediaType.parse(String(original))).toEqual(original);
        },
      ),
      { seed: 1 },
    );
  });
});

it("compares a charset in any case, and other parameters exactly", () => {
  const type = MediaType.parse("text/plain;charset=utf-8;x=a");
  expect(
    ["TEXT/plain;x=a;charset=UTF-8", "text/plain;charset=utf-8;x=A", "text/plain"].map((other) =>
      type.equals(other),
    ),
  ).toEqual([true, false, false]);
});

describe("sortBySpecificity", () => {
  it("returns a new array, and leaves incomparable neighbours alone", () => {
    const list = Object.freeze(["*/*", "text/plain", "text/html", "text/plain;format=flowed"]);
    expect(MediaType.sortBySpecificity(list).map(String)).toEqual([...list.slice(1), "*/*"]);
  });

  it("refuses more than 50 types", () => {
    expect(MediaType.sortBySpecificity(Array(50).fill("a/b"))).toHaveLength(50);
    expect(() => MediaType.sortBySpecificity(Array(51).fill("a/b"))).toThrow(/limit is 50/);
  });
});

describe("negotiate", () => {
  const rfc =
    "text/*;q=0.3, text/plain;q=0.7, text/plain;format=flowed, text/plain;format=fixed;q=0.4, */*;q=0.5";
  it.each([
    [rfc, ["text/html", "image/jpeg"], "image/jpeg"],
    [rfc, ["text/plain;format=fixed", "image/jpeg", "text/plain"], "text/plain"],
    [rfc, ["text/plain", "text/plain;format=flowed"], "text/plain;format=flowed"],
    ["*/*, text/html;q=0", ["text/html"], undefined],
    ["text/html, application/json", ["application/json", "text/html"], "text/html"],
    [
      "application/*;q=0, application/*+json",
      ["application/xml", "application/hal+json"],
      "application/hal+json",
    ],
    ["application/json;charset=utf-8", ["application/json"], "application/json"],
    ["nonsense, text/csv", ["text/html", "text/csv"], "text/csv"],
    [undefined, ["a/b", "c/d"], "a/b"],
    ["image/png", ["a/b"], undefined],
  ])("%s of %j", (accept, offered, expected) => {
    expect(MediaType.negotiate(accept, offered)?.toString()).toBe(expected);
  });
});

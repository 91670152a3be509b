import { inspect } from "node:util";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { UriBuilder } from "../uri/uri-builder.js";
import { HttpHeaders } from "./http-headers.js";

const one = (name: string, value: string | string[]) => new HttpHeaders({ [name]: value });

describe("HttpHeaders", () => {
  it("is case-insensitive, multi-valued and immutable", () => {
    const headers = new HttpHeaders([
      ["X-A", "1"],
      ["x-a", " 2 "],
    ]);
    expect([headers.get("X-a"), headers.getAll("x-A"), headers.has("x-b")]).toEqual([
      "1, 2",
      ["1", "2"],
      false,
    ]);
    expect([...headers.with("X-A", 3).withAdded("x-a", 4)]).toEqual([
      ["x-a", "3"],
      ["x-a", "4"],
    ]);
    expect([...headers.without("X-A")]).toEqual([]);
    headers.getAll("x-a").push("5");
    (headers.toRecord()["x-a"] as string[]).push("6");
    expect(headers.toJSON()).toEqual({ "x-a": ["1", "2"] });
  });

  it("takes fetch's Headers, dates, and leaves undefined out", () => {
    expect(
      new HttpHeaders(new Headers({ A: "b" }))
        .withAll({ date: new Date(0), c: undefined })
        .toRecord(),
    ).toEqual({ a: "b", date: "Thu, 01 Jan 1970 00:00:00 GMT" });
  });

  it("is not fooled by the names of Object's members", () => {
    expect([HttpHeaders.EMPTY.has("constructor"), HttpHeaders.EMPTY.has("__proto__")]).toEqual([
      false,
      false,
    ]);
    expect([...HttpHeaders.EMPTY.with("__proto__", "x")]).toEqual([["__proto__", "x"]]);
  });

  it.each([
    ["a b", "x"],
    ["", "x"],
    ["a\r\nb: hunter2", "x"],
    ["a", "hunter2\r\nb: c"],
    ["a", "hunter2\n"],
    ["a", "\0"],
    ["a", {}],
    ["a", null],
  ])("refuses %j: %j without printing the value", (name, value) => {
    expect(() => HttpHeaders.EMPTY.with(name, value as string)).toThrow(/^Invalid (?!.*hunter2)/s);
  });

  it("hides credentials when it is printed", () => {
    const printed = inspect(
      new HttpHeaders({
        Authorization: "hunter2",
        "Set-Cookie": "hunter2",
        "X-Api-Key": "hunter2",
        Accept: "a/b",
      }),
    );
    expect(printed).toContain("a/b");
    expect(printed).not.toContain("hunter2");
  });
});

describe("parsed getters", () => {
  it.each([
    ["text/html; charset=GBK; broken; x=a b", 'text/html;charset=GBK;x="a b"'],
    ["application/json;", "application/json"],
    ["CSV", undefined],
  ])("contentType %s", (value, expected) =>
    expect(one("content-type", value).contentType?.toString()).toBe(expected),
  );

  it.each([
    ["0", 0],
    ["12, 12", 12],
    ["12, 13", undefined],
    ["-1", undefined],
    ["1e3", undefined],
    ["", undefined],
  ])("contentLength %j", (value, expected) => {
    expect(one("content-length", value).contentLength).toBe(expected);
  });

  it.each([
    "Sun, 06 Nov 1994 08:49:37 GMT",
    "Sunday, 06-Nov-94 08:49:37 GMT",
    "Sun Nov  6 08:49:37 1994",
  ])("lastModified %s", (value) => {
    expect(one("last-modified", value).lastModified).toEqual(new Date("1994-11-06T08:49:37Z"));
  });

  it.each([
    ["2", 2000],
    ["Thu, 01 Jan 2026 00:00:05 GMT", 5000],
    ["Thu, 01 Jan 1970 00:00:00 GMT", 0],
    ["Mon, 30 Feb 2026 00:00:00 GMT", undefined],
    ["1.5", 1500],
    ["2.0", 2000],
    ["2, 2", 2000],
    ["1e3", undefined],
    ["-3", undefined],
  ])("retryAfter %s", (value, expected) => {
    vi.setSystemTime("2026-01-01T00:00:00Z");
    expect(one("retry-after", value).retryAfter).toBe(expected);
    vi.useRealTimers();
  });

  it("reads allow, etag and contentDisposition", () => {
    expect(one("allow", ["GET, head,", "LOCK"]).allow.join()).toBe("GET,HEAD,LOCK");
    expect(one("allow", "GET; POST").allow).toEqual([]);
    expect([one("etag", 'W/"a"').etag, one("etag", "a").etag]).toEqual(['W/"a"', undefined]);
    expect(
      one("content-disposition", "attachment; filename=a; filename*=UTF-8''%E2%82%AC")
        .contentDisposition?.filename,
    ).toBe("€");
  });

  it("reads links with commas and semicolons in them", () => {
    const { links } = one("link", [
      '</a?x=1,2;3>; rel="next Last"; title="a, b", </b>;rel=prev',
      "junk",
    ]);
    expect(links.map(({ href, rel }) => `${rel} ${href}`)).toEqual([
      "next /a?x=1,2;3",
      "last /a?x=1,2;3",
      "prev /b",
    ]);
    expect(one("link", "</caf\xc3\xa9>").links[0]?.href).toBe("/caf%C3%A9");
    expect(links[0]?.parameters.title).toBe("a, b");
  });

  const readAll = (value: string) => {
    const names = [
      "content-type",
      "content-length",
      "content-disposition",
      "allow",
      "etag",
      "last-modified",
      "retry-after",
      "link",
    ];
    const h = new HttpHeaders(names.map((name) => [name, value] as const));
    return [
      h.contentType,
      h.contentLength,
      h.contentDisposition,
      h.allow,
      h.etag,
      h.lastModified,
      h.retryAfter,
      h.links,
    ];
  };

  it("never throw", () => {
    const piece = fc.constantFrom(
      ..."a / ; = , \" \\ < > * % ' é 张 1 q utf-8'' %ff a/b".split(" "),
      " ",
      "\x01",
    );
    fc.assert(
      fc.property(
        fc.array(piece, { maxLength: 14 }),
        (pieces) => void expect(readAll(pieces.join(""))).toHaveLength(8),
      ),
      { seed: 2, numRuns: 3000 },
    );
  });

  // A quadratic parser would need minutes for these.
  it.each([" ", ";", ",", '"', "\\", "<", "1, ", '="', "a=b;"])(
    "finish on a long run of %j",
    (unit) => {
      for (const start of ["a/b;", "<a>", "1"])
        expect(readAll(`${start}${unit.repeat(100_000)}x`)).toHaveLength(8);
    },
  );
});

it("prints as text without its secrets, and is still no value for a URL", () => {
  const headers = new HttpHeaders({ Authorization: "Bearer abc", Cookie: "a=b", "X-Tag": [1, 2] });
  expect(`${headers}`).toBe(
    '{"authorization":"[redacted]","cookie":"[redacted]","x-tag":["1","2"]}',
  );
  expect(() => UriBuilder.from("http://a.test").queryParam("a", headers as any)).toThrow(/"a"/);
});

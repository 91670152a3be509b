import { describe, expect, it } from "vitest";
import { HttpMethod } from "./http-method.js";

describe("HttpMethod", () => {
  it("gives the constant for a standard name in any case", () => {
    expect(HttpMethod.valueOf("get")).toBe(HttpMethod.GET);
    expect(HttpMethod.values().join()).toBe("GET,HEAD,POST,PUT,PATCH,DELETE,OPTIONS,TRACE");
  });

  it("takes other tokens as they are", () => {
    const lock = HttpMethod.valueOf("LOCK");
    expect([lock.name, lock.isSafe, lock.isIdempotent]).toEqual(["LOCK", false, false]);
    expect([
      lock.equals(HttpMethod.valueOf("LOCK")),
      lock.equals("GET"),
      lock.equals("a b"),
    ]).toEqual([true, false, false]);
    expect(JSON.stringify({ lock })).toBe('{"lock":"LOCK"}');
  });

  it("knows which methods are safe and idempotent", () => {
    expect(
      HttpMethod.values()
        .filter(({ isSafe }) => isSafe)
        .join(),
    ).toBe("GET,HEAD,OPTIONS,TRACE");
    expect(
      HttpMethod.values()
        .filter(({ isIdempotent }) => !isIdempotent)
        .join(),
    ).toBe("POST,PATCH");
  });

  it.each([
    ["PRI PROPFIND QUERY REPORT SEARCH", true, true],
    [
      "ACL BASELINE-CONTROL BIND CHECKIN CHECKOUT COPY LABEL LINK MERGE MKACTIVITY MKCALENDAR MKCOL MKREDIRECTREF MKWORKSPACE MOVE ORDERPATCH PROPPATCH REBIND UNBIND UNCHECKOUT UNLINK UNLOCK UPDATE UPDATEREDIRECTREF VERSION-CONTROL",
      false,
      true,
    ],
    ["CONNECT LOCK PURGE propfind", false, false],
  ])("has %s as IANA's registry does", (names, isSafe, isIdempotent) => {
    for (const name of names.split(" "))
      expect(HttpMethod.valueOf(name)).toMatchObject({ name, isSafe, isIdempotent });
  });

  it("orders by name", () => {
    expect(["DELETE", "GET", "POST"].map((name) => HttpMethod.GET.compareTo(name))).toEqual([
      1, 0, -1,
    ]);
  });

  it.each(["", "GET /", "GET\r\n", "é", undefined as any])("refuses %j", (name) => {
    expect(() => HttpMethod.valueOf(name)).toThrow(/Invalid HTTP method/);
  });
});

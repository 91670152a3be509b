import { HttpHeaders } from "@freshet/http-core";
import { describe, expect, it } from "vitest";
import { readCases } from "./cases.js";

const cases = readCases<any[]>("content-disposition/tc2231.json");
const read = (header: string) =>
  new HttpHeaders({ "content-disposition": header }).contentDisposition;

/**
 * The cases read each header strictly. These are read as browsers do instead, since servers send
 * them and mean the name: raw UTF-8, which the standard takes for Latin-1, and missing quotes.
 */
const AS_BROWSERS: Record<string, string> = {
  'attachment; filename="foo-Ã¤.html"': "foo-ä.html",
  "attachment; filename=foo-Ã¤.html": "foo-ä.html",
  "attachment; filename=foo-ä.html": "foo-ä.html",
  "attachment; filename=foo bar.html": "foo bar.html",
  "attachment; filename=foo,bar.html": "foo,bar.html",
  "attachment; filename=foo[1](2).html": "foo[1](2).html",
};
const strict = cases.filter(({ header }) => !(header in AS_BROWSERS));

describe("Content-Disposition", () => {
  it("has all its cases", () => expect(cases).toHaveLength(88));

  it.each(strict.filter(({ valid }) => valid))("reads $header", ({ header, type, parameters }) => {
    expect(read(header)).toEqual({
      type,
      parameters,
      filename: parameters.filename,
      name: parameters.name,
    });
  });

  it.each(cases.filter((one) => !strict.includes(one)))(
    "reads $header as browsers do",
    ({ header }) => {
      expect(read(header)?.filename).toBe(AS_BROWSERS[header]);
    },
  );

  // A final semicolon is the one other fault that is forgiven.
  it.each(strict.filter(({ valid }) => !valid))("gives nothing for $header", ({ header }) => {
    if (header.endsWith(";")) expect(read(header)).toEqual(read(header.slice(0, -1)));
    else expect(read(header)).toBeUndefined();
  });
});

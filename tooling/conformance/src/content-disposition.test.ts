import { HttpHeaders } from "@freshet/http-core";
import { describe, expect, it } from "vitest";
import { readCases } from "./cases.js";

const cases = readCases<any[]>("content-disposition/tc2231.json");
const read = (header: string) =>
  new HttpHeaders({ "content-disposition": header }).contentDisposition;

describe("Content-Disposition", () => {
  it("has all its cases", () => expect(cases).toHaveLength(88));

  it.each(cases.filter(({ valid }) => valid))("reads $header", ({ header, type, parameters }) => {
    expect(read(header)).toEqual({
      type,
      parameters,
      filename: parameters.filename,
      name: parameters.name,
    });
  });

  // A final semicolon is the one fault that is forgiven.
  it.each(cases.filter(({ valid }) => !valid))("gives nothing for $header", ({ header }) => {
    if (header.endsWith(";")) expect(read(header)).toEqual(read(header.slice(0, -1)));
    else expect(read(header)).toBeUndefined();
  });
});

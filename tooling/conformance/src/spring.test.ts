import { MediaType, UriBuilderFactory } from "@freshet/http-core";
import { describe, expect, it, vi } from "vitest";
import { readCases } from "./cases.js";

const { sort, pairs, uris } =
  readCases<Record<"sort" | "pairs" | "uris", any[]>>("spring-7.0.9.json");

describe("Spring's recorded answers", () => {
  it("are all there", () =>
    expect([sort.length, pairs.length, uris.length]).toEqual([100, 100, 100]));

  it.each(sort)("sorts $list", ({ list, order }) => {
    const types = MediaType.parseList(list);
    expect(MediaType.sortBySpecificity(types).map((type) => types.indexOf(type))).toEqual(order);
  });

  it.each(pairs)("compares $a with $b", ({ a, b, ...expected }) => {
    const type = MediaType.parse(a);
    expect({
      includes: type.includes(b),
      isCompatibleWith: type.isCompatibleWith(b),
      isMoreSpecific: type.isMoreSpecific(b),
    }).toEqual(expected);
  });

  it.each(uris)("expands $template under $baseUrl", ({ baseUrl, template, variables, url }) => {
    vi.spyOn(console, "warn").mockImplementation(() => {});
    expect(new UriBuilderFactory(baseUrl).expand(template, variables).href).toBe(url);
  });
});

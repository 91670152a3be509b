import { UriTemplate, UriTemplateError } from "@freshet/http-core";
import { describe, expect, it } from "vitest";
import { readCases } from "./cases.js";

const cases = ["spec-examples", "spec-examples-by-section", "extended-tests", "negative-tests"]
  .flatMap((file) => Object.values(readCases<Record<string, any>>(`uritemplate-test/${file}.json`)))
  .flatMap(({ variables, testcases }) =>
    testcases.map(([template, expected]: any) => ({ template, variables, expected })),
  );

describe("RFC 6570", () => {
  it("has all its cases", () => expect(cases).toHaveLength(270));

  it.each(cases)("$template", ({ template, variables, expected }) => {
    const expand = () => UriTemplate.parse(template).expand(variables);
    if (expected === false) expect(expand).toThrow(UriTemplateError);
    else expect([expected].flat()).toContain(expand());
  });
});

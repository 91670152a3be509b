import fc from "fast-check";
import { expect, it } from "vitest";
import { parseContentDisposition } from "./content-disposition.js";

const onWire = (text: string) => Buffer.from(text).toString("latin1");
const filenameOf = (parameters: string) =>
  parseContentDisposition(`attachment; ${parameters}`)?.filename;

it.each([
  ["filename=Annual report (1).pdf; size=7", "Annual report (1).pdf"],
  [onWire('filename="été.pdf"'), "été.pdf"],
  [onWire("filename=voilà"), "voilà"],
  ['filename="été.pdf"', "été.pdf"],
  ["filename=a.pdf; filename*=été", "a.pdf"],
  ["filename=a.pdf size=7", undefined],
])("reads %s as browsers do", (parameters, name) => {
  expect(filenameOf(parameters)).toBe(name);
});

it("reads any quoted name in raw UTF-8", () => {
  const names = fc.string({ unit: "grapheme" }).filter((name) => !/["\\\ufffd]/.test(name));
  fc.assert(
    fc.property(names, (name) => filenameOf(onWire(`filename="${name}"`)) === name),
    { seed: 1 },
  );
});

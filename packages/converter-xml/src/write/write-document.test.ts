import { expect, test } from "vitest";
import { writeDocument } from "./write-document.js";

test("an object that occurs twice is no cycle", () => {
  const owner = { name: "Ann" };
  expect(writeDocument({ a: { b: owner, c: owner } })).toContain(
    "<a><b><name>Ann</name></b><c><name>Ann</name></c></a>",
  );
});

test("each element of a list is written by its toJSON", () => {
  const pet = { toJSON: () => ({ name: "Rex" }) };
  expect(writeDocument({ pets: { pet: [pet] } })).toContain("<pet><name>Rex</name></pet>");
});

import { expect, test } from "vitest";
import { parseLinks } from "./links.js";

test("the first of a link's repeated parameters counts", () => {
  expect(parseLinks("</2>; rel=next; rel=prev").map(({ rel }) => rel)).toEqual(["next"]);
});

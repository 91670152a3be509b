import { WebTestClient } from "@freshet/testing";
import { expect, test } from "vitest";
import { isEqual } from "./first-difference.js";
import { JsonPath } from "./json-path.js";

test("a set does not equal a part of itself", () => {
  expect(isEqual(new Set([1, 2]), new Set([1]))).toBe(false);
});

test.each([
  ["<", [1]],
  ["<=", [1, 2]],
  [">", [3]],
  [">=", [2, 3]],
])("the filter @ %s 2 keeps %j", (operator, kept) => {
  expect(new JsonPath(`$[?(@ ${operator} 2)]`).read([1, 2, 3])).toEqual(kept);
});

test("a path without matches leads to no array", async () => {
  const reply = WebTestClient.bindToFetch(() => Response.json({}))
    .get()
    .exchange();
  await expect(reply.expectBody().jsonPath("$..pets").isArray()).rejects.toThrow("expected a list");
});

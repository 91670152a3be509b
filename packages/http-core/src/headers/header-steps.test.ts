import { RequestEntity } from "@freshet/http-core";
import { expect, test } from "vitest";

test("a content length may be zero", () => {
  expect(RequestEntity.post("/").contentLength(0).build().headers.contentLength).toBe(0);
});

test("ifNoneMatch leaves the wildcard without quotes", () => {
  expect(RequestEntity.put("/").ifNoneMatch("*").build().headers.get("if-none-match")).toBe("*");
});

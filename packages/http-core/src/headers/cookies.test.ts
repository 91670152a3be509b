import { HttpHeaders } from "@freshet/http-core";
import { expect, test } from "vitest";
import { cookiePairs, withCookie } from "./cookies.js";

test("a cookie replaces those of its name, and no other", () => {
  const headers = new HttpHeaders({ cookie: "id=1; idle=2; ID=3; id=4" });
  expect(withCookie(headers, "id", "5").get("cookie")).toBe("idle=2; ID=3; id=5");
});

test("stray semicolons make no cookies", () => {
  expect(cookiePairs(new HttpHeaders({ cookie: "a=1;; b=2;" }))).toEqual(["a=1", "b=2"]);
});

test("repeated Cookie headers are joined by semicolons", () => {
  expect(new HttpHeaders({ cookie: ["a=1", "b=2"] }).get("cookie")).toBe("a=1; b=2");
});

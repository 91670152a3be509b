import { HttpHeaders } from "@freshet/http-core";
import { expect, test } from "vitest";
import { cookiesSetBy } from "./set-cookie.js";

test.each([
  ["a=b=c; Path=/x; SECURE", [{ name: "a", value: "b=c", path: "/x", secure: true }]],
  ["a = %20b ; max-age=0", [{ name: "a", value: "%20b", maxAge: 0 }]],
  ["a=; Expires=Wed, 21 Oct 2015 07:28:00 GMT", [{ name: "a", value: "" }]],
  ["constructor=1; value=2", [{ name: "constructor", value: "1" }]],
  ["nameless; Path=/", []],
])("%s", (header, cookies) => {
  expect(cookiesSetBy(new HttpHeaders({ "set-cookie": header }))).toMatchObject(cookies);
});

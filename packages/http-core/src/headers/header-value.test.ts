import { HttpHeaders } from "@freshet/http-core";
import { expect, test } from "vitest";

test.each(["a\rb", "a\r", "a\nb", "a\0b"])(
  "the value %j is refused, however it is set",
  (value) => {
    expect(() => new HttpHeaders({ "x-note": value })).toThrow("CR, LF or NUL");
    expect(() => HttpHeaders.EMPTY.with("x-note", value)).toThrow("CR, LF or NUL");
    expect(() => HttpHeaders.EMPTY.withAdded("x-note", value)).toThrow("CR, LF or NUL");
  },
);

import { HttpHeaders } from "@freshet/http-core";
import { expect, test } from "vitest";
import { transcript } from "./transcript.js";

test("a body cannot send control characters to the terminal", () => {
  expect(transcript("<", "200 OK", HttpHeaders.EMPTY, "\x1b[2J\ta")).toBe(
    "< 200 OK\n<\n< \ufffd[2J\ta",
  );
});

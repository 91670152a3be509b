import type { ClientRequest } from "@freshet/client-core";
import { HttpHeaders, HttpMethod } from "@freshet/http-core";
import { expect, it } from "vitest";
import { NO_REDACTOR } from "../redaction/redactor.js";
import { curlCommand } from "./curl-command.js";

it("names the method of a GET with a body, which curl would make a POST", () => {
  const request = {
    method: HttpMethod.GET,
    url: new URL("http://pets.test"),
    headers: HttpHeaders.EMPTY,
  };
  expect(curlCommand(request as ClientRequest, NO_REDACTOR, "a")).toBe(
    "curl -X GET 'http://pets.test/' --data-raw a",
  );
});

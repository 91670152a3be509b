import { expect, it } from "vitest";
import { HttpStatus } from "./http-status.js";
import { STATUS_CODES } from "./status-codes.js";

it("has a reason phrase for each constant", () => {
  expect([
    HttpStatus.NOT_FOUND,
    HttpStatus.reasonPhrase(404),
    HttpStatus.reasonPhrase(499),
  ]).toEqual([404, "Not Found", undefined]);
  expect(Object.values(STATUS_CODES).filter((status) => !HttpStatus.reasonPhrase(status))).toEqual(
    [],
  );
});

it("has predicates that work unbound", () => {
  const statuses = [99, 100, 199, 200, 299, 300, 399, 400, 499, 500, 599, 600];
  expect(statuses.filter(HttpStatus.is1xxInformational)).toEqual([100, 199]);
  expect(statuses.filter(HttpStatus.is2xxSuccessful)).toEqual([200, 299]);
  expect(statuses.filter(HttpStatus.is3xxRedirection)).toEqual([300, 399]);
  expect(statuses.filter(HttpStatus.is4xxClientError)).toEqual([400, 499]);
  expect(statuses.filter(HttpStatus.is5xxServerError)).toEqual([500, 599]);
  expect(statuses.filter(HttpStatus.isError)).toEqual([400, 499, 500, 599]);
});

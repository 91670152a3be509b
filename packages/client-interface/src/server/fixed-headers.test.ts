import { expect, it } from "vitest";
import { getExchange, httpInterface, implement } from "../index.js";

const version = (number: string, more = {}) =>
  getExchange({ headers: { "API-Version": number }, returns: String, ...more });

async function answers(methods, headers = {}) {
  const handlers = Object.fromEntries(Object.keys(methods).map((name) => [name, () => name]));
  const serve = implement(
    httpInterface({ headers: { "x-app": "clinic" } }, methods),
    handlers as any,
  );
  const response = await serve(new Request("http://127.0.0.1", { headers }));
  return [response.status, await response.text(), response.headers.get("vary")];
}

it("routes methods that differ only by a fixed header", async () => {
  const methods = { one: version("1"), two: version("2") };
  expect(await answers(methods, { "api-version": "2" })).toEqual([200, "two", "api-version"]);
  expect(await answers(methods, { "api-version": "1" })).toEqual([200, "one", "api-version"]);
  for (const headers of [{}, { "api-version": "3" }])
    expect(await answers(methods, headers)).toEqual([
      400,
      expect.stringContaining("api-version"),
      null,
    ]);
});

it("falls back to a method without the header", async () => {
  const methods = { plain: getExchange({ returns: String }), two: version("2") };
  expect((await answers(methods, { "api-version": "2" }))[1]).toBe("two");
  expect((await answers(methods, { "api-version": "3" }))[1]).toBe("plain");
});

it("lets the header choose among methods whose replies differ too", async () => {
  expect(
    (
      await answers(
        { one: version("1"), two: version("2", { returns: undefined }) },
        { "api-version": "2" },
      )
    )[0],
  ).toBe(204);
});

it("does not ask for a header that tells nothing apart", async () => {
  expect(await answers({ one: version("1") })).toEqual([200, "one", null]);
});

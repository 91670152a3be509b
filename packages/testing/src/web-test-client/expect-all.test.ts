import { rejection } from "@freshet/test-server/vitest";
import { ExpectationError, WebTestClient } from "@freshet/testing";
import { expect, test } from "vitest";

const exchange = () =>
  WebTestClient.bindToFetch(() => Response.json({ id: 7 }))
    .get()
    .exchange();

test("reports every failed check, and the exchange once", async () => {
  const error = await rejection(
    exchange().expectAll(
      (reply) => reply.expectStatus().isCreated().expectHeader().exists("etag"),
      (reply) => reply.expectStatus().isOk(),
      (reply) => {
        reply.expectBody().jsonPath("$.id").isEqualTo(8);
      },
      (reply) => reply.expectBody().value(() => expect("own").toBe("check")),
    ),
  );
  expect(error).toBeInstanceOf(ExpectationError);
  expect(error.message).toMatch(
    /^4 checks failed:\n1\. .*201.*\n2\. .*etag.*\n3\. .*\$\.id.*\n4\. .*own/is,
  );
  expect(error.message.match(/> GET/g)).toHaveLength(1);
});

test("lets the chain go on if all pass", async () => {
  const passing = () =>
    exchange().expectAll((reply) => reply.expectStatus().isOk().expectBody().json({ id: 7 }));
  expect((await passing().expectBody().returnResult()).body).toEqual({ id: 7 });
  await expect(passing().expectStatus().isCreated()).rejects.toThrow("201");
});

test("fails a group that checks nothing", async () => {
  expect(() => exchange().expectAll()).toThrow("at least one function");
  await expect(exchange().expectAll(() => {})).rejects.toThrow("checks nothing");
  await expect(exchange().expectAll((reply) => reply.expectStatus())).rejects.toThrow(
    "checks nothing",
  );
});

import { reply } from "@freshet/test-server";
import { expect, it } from "vitest";
import { onUndici } from "./transports.js";

const setup = onUndici();
const typed = (type: string, body: string | Uint8Array, status = 200) =>
  reply(status, { "content-type": type }, body);

it.each([
  ["", 40_000, /^40000$/],
  ["", 100_001, /limit of 100000 parts/],
  ["Content-Type: a/b\r\n", 10_001, /limit of 10000 files/],
])("reads a multipart reply up to a limit: %j, %i times", async (header, count, outcome) => {
  const { client } = await setup(
    typed("multipart/mixed;boundary=b", `${`--b\r\n${header}\r\nx\r\n`.repeat(count)}--b--`),
  );
  expect(
    await client
      .get()
      .retrieve()
      .body(FormData)
      .then(
        (form) => `${[...form].length}`,
        ({ message }) => message,
      ),
  ).toMatch(outcome);
});

import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { ClientResponse, RestClient } from "@freshet/client-fluent";
import { expect, it } from "vitest";

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

function megabytesInUse(): number {
  collectGarbage();
  return process.memoryUsage().heapUsed / 1e6;
}

const client = RestClient.create({
  baseUrl: "http://a.test",
  interceptors: [async () => ClientResponse.of()],
});

it("no cache keeps the page that a link was cut from", async () => {
  const before = megabytesInUse();
  for (let n = 0; n < 100; n++) {
    const page = `<a href="http://host-number-${n}.test/a/long/enough/path">${"x".repeat(200_000)}`;
    await client
      .get()
      .uri(/"(.*?)"/.exec(page)![1]!)
      .retrieve()
      .body();
  }
  expect(megabytesInUse() - before).toBeLessThan(5);
});

it("pages() does not keep its cursors", async () => {
  let count = 0;
  const next = () => ({ cursor: `${count}`.padEnd(10_000, "x") });
  const before = megabytesInUse();
  let grown = Infinity;
  for await (const _ of client.get().retrieve().pages({ next, maxPages: 2000 }))
    if (++count === 2000) grown = megabytesInUse() - before;
  expect(grown).toBeLessThan(5);
});

import { expect, it, vi } from "vitest";
import { PushQueue } from "./push-queue.js";

it("gives its values in order, and then its first error", async () => {
  const queue = new PushQueue<number>({ close() {} });
  const seen: unknown[] = [];
  for (const value of [1, 2]) queue.push(value);
  seen.push((await queue.next()).value);
  queue.push(3);
  queue.end({ error: "first" });
  queue.end();
  try {
    for await (const value of queue) seen.push(value);
  } catch (error) {
    seen.push(error);
  }
  expect(seen).toEqual([1, 2, 3, "first"]);
});

it("asks for more only when it is empty, and closes its source when the reader leaves", async () => {
  const source = { resume: vi.fn(), close: vi.fn() };
  const queue = new PushQueue<number>(source);
  queue.push(1);
  await queue.next();
  const waiting = queue.next();
  await queue.return();
  expect([(await waiting).done, source.resume.mock.calls, source.close.mock.calls]).toEqual([
    true,
    [[]],
    [[]],
  ]);
});

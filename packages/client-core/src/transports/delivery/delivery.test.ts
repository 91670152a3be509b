import { describe, expect, it, vi } from "vitest";
import { hangUp } from "../../errors/transport-errors.js";
import { Delivery } from "./delivery.js";

const NOTHING = { wasWritten: false, wasAnswered: false, wasReused: false, wasDeclined: false };
const FAILURES = {
  refused: NOTHING,
  unwritten: { ...NOTHING, wasReused: true },
  declined: { ...NOTHING, wasWritten: true, wasDeclined: true },
  stale: { ...NOTHING, wasWritten: true, wasReused: true },
};

function deliver(request: object) {
  const route = vi.fn();
  const receiver = { onResponse() {}, onData() {}, onEnd() {}, onError: vi.fn() };
  const delivery = new Delivery(request as any, receiver, route).start();
  const fail = (name: string) => delivery.onFailure({ ...FAILURES[name], error: hangUp() });
  return { delivery, route, receiver, fail };
}

// biome-ignore format: a table
it.each([
  // failures                              canResend  tries  has failed  wasSent
  ["refused",                              true,      1,     true,       false],
  ["unwritten unwritten unwritten unwritten", false,  5,     false,      false],
  ["declined declined declined",           false,     4,     false,      false],
  ["declined declined declined declined",  true,      4,     true,       false],
  ["stale",                                false,     1,     true,       true],
  ["stale",                                true,      2,     false,      true],
  ["stale stale",                          true,      2,     true,       true],
  ["stale refused",                        true,      2,     true,       true],
  ["refused unwritten",                    true,      1,     true,       false],
])("after %s, with canResend %s", (failures, canResend, ...expected) => {
  const { delivery, route, receiver, fail } = deliver({ canResend });
  failures.split(" ").forEach(fail);
  const hasFailed = receiver.onError.mock.calls.length === 1;
  expect([route.mock.calls.length, hasFailed, delivery.wasSent]).toEqual(expected);
});

describe("an upload that is declined", () => {
  /** Reads that many chunks, as text. */
  async function read(delivery: Delivery, count: number) {
    const chunks = (delivery.openBody(true) as AsyncIterable<Uint8Array>)[Symbol.asyncIterator]();
    let text = "";
    while (count-- > 0) text += Buffer.from((await chunks.next()).value);
    return text;
  }

  it("starts again with what it had sent, although its source reuses its buffer", async () => {
    const buffer = Buffer.alloc(1);
    async function* open() {
      for (const letter of "abc") yield buffer.fill(letter);
    }
    const { delivery, fail } = deliver({ body: { open } });
    await read(delivery, 2);
    fail("declined");
    expect(await read(delivery, 2)).toBe("abc");
  });

  it("fails if more than 1 MiB of it has gone", async () => {
    async function* open() {
      yield Buffer.alloc(1024 ** 2 + 1);
    }
    const { delivery, fail, receiver } = deliver({ body: { open } });
    await read(delivery, 1);
    fail("declined");
    expect(receiver.onError).toHaveBeenCalledOnce();
  });
});

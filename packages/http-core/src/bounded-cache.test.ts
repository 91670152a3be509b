import { expect, it, vi } from "vitest";
import { boundedCache } from "./bounded-cache.js";

it("remembers recent keys, but neither many nor long ones", () => {
  const compute = vi.fn((key: string) => key.length);
  const cached = boundedCache(compute);
  const timesComputed = (key: string) =>
    compute.mock.calls.filter(([asked]) => asked === key).length;
  const long = "x".repeat(2000);
  for (const key of ["a", "a", long, long]) cached(key);
  expect([timesComputed("a"), timesComputed(long)]).toEqual([1, 2]);
  for (let n = 0; n < 1000; n++) cached(String(n));
  cached("a");
  expect(timesComputed("a")).toBe(2);
});

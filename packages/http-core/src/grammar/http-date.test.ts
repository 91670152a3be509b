import { expect, onTestFinished, test, vi } from "vitest";
import { parseHttpDate } from "./http-date.js";

test.each([
  ["80", 2080],
  ["81", 1981],
])("a year of two digits is at most fifty years ahead: %s", (digits, year) => {
  vi.setSystemTime("2030-06-01");
  onTestFinished(() => void vi.useRealTimers());
  expect(parseHttpDate(`Monday, 01-Jan-${digits} 00:00:00 GMT`)?.getUTCFullYear()).toBe(year);
});

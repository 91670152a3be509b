import { expect, it } from "vitest";
import { failure, hangUp, invalidRequest } from "../../errors/transport-errors.js";
import { lossOf } from "./loss.js";

const ERRORS = {
  "a close": hangUp(),
  "a reset": failure("ECONNRESET", "reset"),
  "a broken pipe": failure("EPIPE", "broken"),
  "a GOAWAY": failure("ERR_HTTP2_SESSION_ERROR", "gone"),
  "a bad request": invalidRequest("bad"),
  "a bad reply": failure("EPROTO", "bad"),
  "no error at all": undefined,
};
const HANG_UPS = ["a close", "a reset", "a broken pipe", "a GOAWAY"];
const OTHERS = ["a bad reply", "no error at all"];
const ANY = [false, true];
const ALL = Object.keys(ERRORS);

// biome-ignore format: a table
const TABLE = [
  // answered  declined  written  reused   errors                        wasSent  resend
  [[true],     ANY,      ANY,     ANY,     ALL,                          true,    "never"],
  [[false],    [true],   ANY,     ANY,     ALL,                          false,   "a few times"],
  [[false],    [false],  [false], [false], ALL,                          false,   "never"],
  [[false],    [false],  [true],  [false], ALL,                          true,    "never"],
  [[false],    [false],  [false], [true],  [...HANG_UPS, ...OTHERS],     false,   "always"],
  [[false],    [false],  [false], [true],  ["a bad request"],            false,   "never"],
  [[false],    [false],  [true],  [true],  HANG_UPS,                     true,    "once, if harmless"],
  [[false],    [false],  [true],  [true],  ["a bad request", ...OTHERS], true,    "never"],
] as const;

const cases = TABLE.flatMap(([answered, declined, written, reused, errors, wasSent, resend]) =>
  answered.flatMap((wasAnswered) =>
    declined.flatMap((wasDeclined) =>
      written.flatMap((wasWritten) =>
        reused.flatMap((wasReused) =>
          errors.map((error) => ({
            facts: { wasAnswered, wasDeclined, wasWritten, wasReused, error },
            loss: { wasSent, resend },
          })),
        ),
      ),
    ),
  ),
);

it("has a row for every combination", () => {
  expect(new Set(cases.map(({ facts }) => JSON.stringify(facts))).size).toBe(16 * ALL.length);
});

it.each(cases)("reads $facts", ({ facts, loss }) => {
  expect(lossOf({ ...facts, error: ERRORS[facts.error] })).toEqual(loss);
});

import { brand } from "@freshet/http-core/support";

/** A reply that failed an assertion, or requests that were not those a mock server expected. */
export class ExpectationError extends Error {
  static {
    brand(ExpectationError, "ExpectationError");
    Object.defineProperty(ExpectationError.prototype, "name", {
      value: "ExpectationError",
      writable: true,
      configurable: true,
    });
  }

  /** What was expected, where two values were compared. Runners draw their diff from it. */
  declare readonly expected?: unknown;
  /** What was found, where two values were compared. */
  declare readonly actual?: unknown;
}

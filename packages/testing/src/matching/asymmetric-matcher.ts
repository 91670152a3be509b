import { show } from "../failure/show.js";
import { answerNow } from "./answer-now.js";
import { withPlainNumbers } from "./exact-json.js";
import { type LongNumber, survivesRounding } from "./long-number.js";
import { UndecidedError } from "./undecided-error.js";

/** What `expect.any(Number)` and its kin are, in Jest and in vitest. */
interface AsymmetricMatcher {
  asymmetricMatch(actual: unknown): boolean;
}

export function isMatcher(value: object): value is AsymmetricMatcher {
  return typeof (value as AsymmetricMatcher).asymmetricMatch === "function";
}

/** @throws UndecidedError if the matcher is asynchronous, or cares for digits that it cannot see. */
export function accepts(matcher: AsymmetricMatcher, actual: unknown): boolean {
  const ask = (value: unknown): boolean =>
    Boolean(
      answerNow(
        matcher.asymmetricMatch(value),
        "Cannot compare with a matcher that is asynchronous.",
      ),
    );
  const rounded = withPlainNumbers(actual);
  const answer = ask(rounded);
  if (Object.is(rounded, actual) || answer === ask(withPlainNumbers(actual, neighbour)))
    return answer;
  throw new UndecidedError(
    `Cannot compare ${show(actual)} with ${show(matcher)}, which sees numbers rounded. Give a bigint or JSON text in its place.`,
  );
}

/** A matcher that takes both the rounded number and the next one does not depend on the rounding. */
function neighbour(long: LongNumber): number {
  return survivesRounding(long)
    ? long.rounded
    : long.rounded * (1 + Number.EPSILON) || Number.MIN_VALUE;
}

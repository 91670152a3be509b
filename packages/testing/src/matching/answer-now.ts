import { UndecidedError } from "./undecided-error.js";

/** The result of a test's own function. @throws UndecidedError for a promise, as matching cannot wait. */
export function answerNow<Answer>(result: Answer | PromiseLike<Answer>, complaint: string): Answer {
  if (typeof (result as PromiseLike<Answer> | undefined)?.then !== "function")
    return result as Answer;
  // The complaint is the failure to report, whatever the promise comes to.
  Promise.resolve(result).catch(() => {});
  throw new UndecidedError(complaint);
}

import { answerNow } from "../matching/answer-now.js";
import { refusal } from "../matching/mismatch.js";
import { requireFunction } from "../matching/required.js";
import { UndecidedError } from "../matching/undecided-error.js";
import type { RequestMatcher } from "./body-matchers.js";
import type { MockRequest } from "./mock-request.js";

/** Asks a callback of the test, which says no by throwing or by returning `false`. */
export function callbackMatcher(callback: (request: MockRequest) => unknown): RequestMatcher {
  requireFunction(callback);
  const complaint = "andExpect() cannot wait for a promise. Check in andRespond() instead.";
  return (request) => {
    try {
      const answer = answerNow(callback(request), complaint);
      return answer === false ? refusal("request", "one that it refused") : undefined;
    } catch (cause) {
      if (cause instanceof UndecidedError) throw cause;
      // These are slips in the callback, and no verdict on the request.
      if (/^(?:Type|Reference)Error$/.test(Object(cause).name))
        throw new UndecidedError(`andExpect() crashed: ${cause}`);
      return refusal("request", "one that made it throw", cause);
    }
  };
}

import { UriTemplateError } from "@freshet/http-core";
import { missingGlobal } from "./missing-global.js";
import { RestClientError } from "./rest-client-error.js";

const placed = new WeakSet<Error>();

/**
 * An error made in a socket's callback has no frame of the program in its stack. Called from the
 * outermost `async` function of a call, this gives it the frames that await that call. Taking a
 * stack at the start of every call would cost a tenth of the call.
 */
export function withCallerStack(error: unknown): unknown {
  const setUpError = missingGlobal(error);
  if (setUpError) return setUpError;
  const isOurs = error instanceof RestClientError || error instanceof UriTemplateError;
  if (isOurs && !placed.has(error) && !Object.isFrozen(error)) {
    placed.add(error);
    Error.captureStackTrace?.(error, withCallerStack);
  }
  return error;
}

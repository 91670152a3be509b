import { UriTemplateError } from "@freshet/http-core";
import { RestClientError } from "./rest-client-error.js";

const WEB_GLOBAL =
  /^(fetch|Text(?:En|De)coder|ReadableStream|Response|Request|Headers|Blob|File|FormData|AbortController|crypto|performance) is not defined/;

/**
 * The error to give if a call failed for lack of a web global, however that was wrapped. It is a
 * `TypeError`, since no retry can mend it.
 */
export function missingGlobal(error: unknown, depth = 0): TypeError | undefined {
  const { name, message, cause } = Object(error) as Error;
  const missing = name === "ReferenceError" ? WEB_GLOBAL.exec(message)?.[1] : undefined;
  if (!missing)
    return name === "ConversionError" && depth < 2 ? missingGlobal(cause, depth + 1) : undefined;
  return new TypeError(
    `Freshet needs the global ${missing}, which this environment lacks. Under Jest's jsdom, set testEnvironment to "jest-fixed-jsdom".`,
    { cause: error },
  );
}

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

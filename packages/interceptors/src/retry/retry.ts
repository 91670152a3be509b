import { type Interceptor, ResourceAccessError, RestClientError } from "@freshet/client-core";
import { callOf } from "@freshet/client-core/engine";
import { HttpMethod } from "@freshet/http-core";
import { check } from "../checks.js";
import { named } from "../named.js";
import { statusTest } from "../statuses.js";
import { backoff } from "./backoff.js";
import { requestedWait } from "./requested-wait.js";
import { checkRetryOptions, type RetryOptions, type RetryQuestion } from "./retry-options.js";

/** A certificate that is refused now will be refused again. */
const LASTING_FAILURE = /CERT|_SIGNATURE$|_UNKNOWN_CA$/;

/**
 * Sends a request again after a connection error, a timeout, or a status such as 503, if that is
 * safe. It waits as the server asks, or else backs off. The caller gets the last reply or error.
 *
 * @example
 * RestClient.builder().interceptor(retry({ retries: 4 })).build();
 */
export function retry(options: RetryOptions = {}): Interceptor {
  checkRetryOptions(options);
  const { retries = 2, delay = 300, maxDelay = 10_000, maxRetryAfter = 60_000 } = options;
  const { shouldRetry, onRetry } = options;
  const isRetriedStatus = statusTest(options.statuses ?? [408, 429, 500, 502, 503, 504]);
  const methods = options.methods?.map((method) => HttpMethod.valueOf(method).name);

  const isWorthRepeating = ({ request: { method, headers }, error }: RetryQuestion): boolean => {
    if (headers.get("idempotency-key")) return true;
    const isUnsent = error instanceof ResourceAccessError && error.wasSent === false;
    return methods?.includes(method.name) ?? (method.isIdempotent || isUnsent);
  };

  const isTransient = ({ response, error }: RetryQuestion): boolean =>
    response ? isRetriedStatus(response.status) : isTransientFailure(error);

  return named("retry", async (request, next) => {
    const call = callOf(request);
    for (let count = 1; count <= retries; count++) {
      let question: RetryQuestion;
      try {
        question = { request, retry: count, response: await next(request) };
      } catch (error) {
        question = { request, retry: count, error: error as Error };
      }
      const { response, error } = question;
      const mayAsk = shouldRetry && call.canInsist && !request.signal?.aborted;
      const isWanted =
        (mayAsk ? checkedAnswer(await shouldRetry(question)) : undefined) ??
        (isTransient(question) &&
          isWorthRepeating(question) &&
          call.canResend &&
          !request.signal?.aborted);
      const head = response ?? (error instanceof RestClientError ? error : {});
      const requested = isWanted ? requestedWait(head) : undefined;
      const wait = requested ?? backoff(count, delay, maxDelay);
      // What the server said is worth more than the timeout in which the wait would end.
      const isTooLong = (requested ?? 0) > maxRetryAfter || wait >= (call.timeLeft ?? Infinity);
      if (!isWanted || isTooLong) {
        if (response) return response;
        throw error;
      }
      await onRetry?.({ ...question, delay: wait });
      response?.release();
      await call.sleep(wait);
    }
    return next(request);
  });
}

function isTransientFailure(error: unknown): boolean {
  return error instanceof ResourceAccessError && !LASTING_FAILURE.test(error.code);
}

function checkedAnswer(answer: unknown): boolean | undefined {
  check("retry", "result of shouldRetry()", answer, [
    (value) => value === undefined || typeof value === "boolean",
    "true, false, or undefined for the usual rule",
  ]);
  return answer as boolean | undefined;
}

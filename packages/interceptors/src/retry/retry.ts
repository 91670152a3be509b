import { type ClientRequest, type Interceptor, ResourceAccessError } from "@freshet/client-core";
import { callOf } from "@freshet/client-core/engine";
import { HttpMethod } from "@freshet/http-core";
import { named } from "../named.js";
import { statusTest } from "../statuses.js";
import { backoff } from "./backoff.js";
import { checkRetryOptions, type RetryEvent, type RetryOptions } from "./retry-options.js";

/** A certificate that is refused now will be refused again. */
const LASTING_FAILURE = /CERT|_SIGNATURE$/;

/**
 * Sends a request again after a connection error, a timeout, or a status such as 503, if that is
 * safe. It waits as Retry-After says, or else backs off. The caller gets the last reply or error.
 *
 * @example
 * RestClient.builder().interceptor(retry({ retries: 4 })).build();
 */
export function retry(options: RetryOptions = {}): Interceptor {
  checkRetryOptions(options);
  const { retries = 2, delay = 300, maxDelay = 10_000, maxRetryAfter = 60_000, onRetry } = options;
  const isRetriedStatus = statusTest(options.statuses ?? [408, 429, 500, 502, 503, 504]);
  const methods = options.methods?.map((method) => HttpMethod.valueOf(method).name);

  const mayRepeat = ({ method, headers }: ClientRequest): boolean =>
    (methods?.includes(method.name) ?? method.isIdempotent) || !!headers.get("idempotency-key");

  return named("retry", async (request, next) => {
    const call = callOf(request);
    const limit = mayRepeat(request) ? retries : 0;
    for (let count = 1; count <= limit; count++) {
      let setback: Pick<RetryEvent, "response" | "error">;
      let retryAfter: number | undefined;
      try {
        const response = await next(request);
        if (!isRetriedStatus(response.status) || !call.canResend) return response;
        retryAfter = response.headers.retryAfter;
        if (retryAfter !== undefined && retryAfter > maxRetryAfter) return response;
        setback = { response };
      } catch (error) {
        if (request.signal?.aborted || !isPassingFailure(error) || !call.canResend) throw error;
        setback = { error };
      }
      const wait = retryAfter ?? backoff(count, delay, maxDelay);
      await onRetry?.({ request, retry: count, delay: wait, ...setback });
      setback.response?.release();
      await call.sleep(wait);
    }
    return next(request);
  });
}

function isPassingFailure(error: unknown): error is ResourceAccessError {
  return error instanceof ResourceAccessError && !LASTING_FAILURE.test(error.code);
}

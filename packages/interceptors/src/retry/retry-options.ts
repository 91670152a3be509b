import type { ClientRequest, ClientResponse, StatusMatcher } from "@freshet/client-core";
import type { HttpMethodLike } from "@freshet/http-core";
import { COUNT, checkOptions, DURATION, FUNCTION, METHODS } from "../checks.js";
import { STATUSES } from "../statuses.js";

/** Options of `retry`. */
export interface RetryOptions {
  /** How many times a request may be sent again. The default is 2. */
  readonly retries?: number | undefined;
  /**
   * The methods to retry. The default is the idempotent ones, and any other while nothing has been
   * sent. A request with an `Idempotency-Key` is retried whatever its method.
   */
  readonly methods?: readonly HttpMethodLike[] | undefined;
  /** The statuses to retry. The default is 408, 429, 500, 502, 503 and 504. */
  readonly statuses?: StatusMatcher | readonly number[] | undefined;
  /**
   * Milliseconds before the first retry, doubled for each further one. Jitter takes up to half off
   * each wait. The default is 300.
   */
  readonly delay?: number | undefined;
  /** Milliseconds at which the doubling stops. The default is 10,000. */
  readonly maxDelay?: number | undefined;
  /**
   * The longest wait that a server may ask for, by Retry-After or RateLimit-Reset. A longer one ends
   * the retries. The default is 60,000 ms.
   */
  readonly maxRetryAfter?: number | undefined;
  /**
   * Decides on each reply or error, in place of {@link methods} and {@link statuses}: `true`
   * retries, `false` does not, and `undefined` leaves it to them. It is not asked about a request
   * that cannot be sent again, such as one whose body is a stream.
   */
  readonly shouldRetry?:
    | ((question: RetryQuestion) => boolean | undefined | PromiseLike<boolean | undefined>)
    | undefined;
  /** Runs before each wait. What it throws fails the call. */
  readonly onRetry?: ((event: RetryEvent) => unknown) | undefined;
}

/** The outcome of one attempt: a reply, or else an error. */
export interface RetryQuestion {
  /** The request that was sent. */
  readonly request: ClientRequest;
  /** Which retry this would be, from 1. */
  readonly retry: number;
  /** The reply, if there is one. Its body can be read until the callback ends. */
  readonly response?: ClientResponse;
  /** The failure, if there is no reply. */
  readonly error?: Error;
}

/** A retry that is about to happen. */
export interface RetryEvent extends RetryQuestion {
  /** Milliseconds until it is sent. */
  readonly delay: number;
}

export function checkRetryOptions(options: RetryOptions): void {
  checkOptions("retry", options, {
    retries: COUNT,
    methods: METHODS,
    statuses: STATUSES,
    delay: [(value) => Number.isFinite(value) && (value as number) >= 0, "milliseconds, from 0"],
    maxDelay: DURATION,
    maxRetryAfter: DURATION,
    shouldRetry: FUNCTION,
    onRetry: FUNCTION,
  });
}

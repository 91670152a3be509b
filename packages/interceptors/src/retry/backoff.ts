/**
 * Milliseconds to wait before a retry, counted from 1. Half of the wait is random, so that clients
 * that failed together do not return together.
 */
export function backoff(retry: number, delay: number, maxDelay: number): number {
  // The bound on the exponent keeps a delay of 0 from meeting Infinity.
  const ceiling = Math.min(delay * 2 ** Math.min(retry - 1, 64), maxDelay);
  return Math.round(ceiling * (1 - Math.random() / 2));
}

import type { HttpHeaders } from "@freshet/http-core";

/** No server asks for a wait of 31 years, so a larger number of seconds is a Unix time. */
const FIRST_UNIX_TIME = 1e9;

/** A reply, or the error for one that broke off. */
interface Head {
  readonly status?: number;
  readonly headers?: HttpHeaders;
}

/** The milliseconds that a reply asks its client to wait, if it asks. */
export function requestedWait({ status, headers }: Head): number | undefined {
  if (!headers) return undefined;
  const { retryAfter } = headers;
  if (retryAfter !== undefined || status !== 429) return retryAfter;
  const reset = ["ratelimit-reset", "x-ratelimit-reset"]
    .map((name) => headers.get(name) ?? "")
    .find((text) => /^\d+(?:\.\d+)?$/.test(text));
  if (reset === undefined) return undefined;
  const number = Number(reset);
  if (number < FIRST_UNIX_TIME) return Math.ceil(number * 1000);
  // Some servers give the time in milliseconds.
  const time = number < FIRST_UNIX_TIME * 1000 ? number * 1000 : number;
  const wait = Math.ceil(time - Date.now());
  // A time that has passed shows only that the clocks differ.
  return wait > 0 ? wait : undefined;
}

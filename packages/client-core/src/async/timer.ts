export type Timer = ReturnType<typeof setTimeout> | undefined;

/** `setTimeout` fires at once for anything longer than this, about 25 days. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** `setTimeout`, for limits that may be `Infinity`. */
export function startTimer(callback: () => void, milliseconds: number): Timer {
  if (milliseconds === Infinity) return undefined;
  return setTimeout(callback, Math.min(Math.max(Math.ceil(milliseconds), 0), LONGEST_DELAY));
}

/** A timer that does not keep the process alive. */
export function startBackgroundTimer(callback: () => void, milliseconds: number): Timer {
  const timer = startTimer(callback, milliseconds);
  // Under jsdom a timer is a number, although the sockets are Node's.
  return typeof timer === "object" ? timer.unref() : timer;
}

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
  timer?.unref?.();
  return timer;
}

export function stopTimer(timer: Timer): void {
  // A fake `clearTimeout` that was installed meanwhile would leave a timer of Node.js running.
  if (typeof timer === "object" && typeof timer.close === "function") timer.close();
  else if (timer !== undefined) clearTimeout(timer);
}

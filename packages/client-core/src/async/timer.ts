export type Timer = ReturnType<typeof setTimeout> | undefined;

/** `setTimeout` fires at once for anything longer than this, about 25 days. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** `setTimeout`, for limits that may be `Infinity`. A background timer lets the process exit. */
export function startTimer(
  callback: () => void,
  milliseconds: number,
  isBackground = false,
): Timer {
  if (milliseconds === Infinity) return undefined;
  const timer = setTimeout(callback, Math.min(Math.max(Math.ceil(milliseconds), 0), LONGEST_DELAY));
  // Under jsdom a timer is a number, although the sockets are Node's.
  if (isBackground) timer.unref?.();
  return timer;
}

export function startBackgroundTimer(callback: () => void, milliseconds: number): Timer {
  return startTimer(callback, milliseconds, true);
}

export function stopTimer(timer: Timer): void {
  // A fake `clearTimeout` that was installed meanwhile would leave a timer of Node.js running.
  if (typeof timer === "object" && typeof timer.close === "function") timer.close();
  else if (timer !== undefined) clearTimeout(timer);
}

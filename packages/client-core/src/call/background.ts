// Work in the background, such as a token request, matters only while some call waits for it.

import { startTimer, stopTimer } from "../async/timer.js";

let waiters = 0;
const whenNoneWaits: (() => void)[] = [];

/** Keeps the process alive until the wait is over, as the work itself does not. */
export async function waitingFor<Result>(work: Promise<Result>): Promise<Result> {
  const keepAlive = startTimer(() => {}, Number.MAX_SAFE_INTEGER);
  waiters++;
  try {
    return await work;
  } finally {
    stopTimer(keepAlive);
    if (--waiters === 0) for (const callback of whenNoneWaits.splice(0)) callback();
  }
}

/** Calls back as soon as no call waits for any work in the background, which may be at once. */
export function onceUnwanted(callback: () => void): void {
  if (waiters === 0) callback();
  else whenNoneWaits.push(callback);
}

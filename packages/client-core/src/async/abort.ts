import { startTimer } from "./timer.js";

const callbacksBySignal = new WeakMap<AbortSignal, Set<() => void>>();

function runCallbacks(this: AbortSignal): void {
  for (const callback of [...(callbacksBySignal.get(this) ?? [])]) callback();
}

/**
 * Runs `callback` when the signal aborts, and returns the function that stops listening. All
 * callbacks share one listener, so a signal can serve any number of calls without a warning.
 */
export function onAbort(signal: AbortSignal, callback: () => void): () => void {
  const callbacks = callbacksBySignal.get(signal) ?? new Set();
  if (callbacks.size === 0) {
    callbacksBySignal.set(signal, callbacks);
    signal.addEventListener("abort", runCallbacks);
  }
  callbacks.add(callback);
  return () => {
    if (callbacks.delete(callback) && callbacks.size === 0)
      signal.removeEventListener("abort", runCallbacks);
  };
}

/** Settles as `work` does, unless the signal aborts first: then it rejects with the reason. */
export function unlessAborted<Result>(
  work: PromiseLike<Result>,
  signal: AbortSignal | undefined,
): PromiseLike<Result> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const giveUp = (): void => {
      stopListening();
      reject(signal.reason);
    };
    const stopListening = onAbort(signal, giveUp);
    if (signal.aborted) giveUp();
    work.then(
      (result) => {
        stopListening();
        resolve(result);
      },
      (error) => {
        stopListening();
        reject(error);
      },
    );
  });
}

/** Waits, unless the signal aborts first: then it rejects with the reason. */
export async function sleep(milliseconds: number, signal: AbortSignal | undefined): Promise<void> {
  let timer: ReturnType<typeof startTimer>;
  const elapsed = new Promise<void>((resolve) => {
    timer = startTimer(resolve, milliseconds);
  });
  try {
    await unlessAborted(elapsed, signal);
  } finally {
    clearTimeout(timer);
  }
}

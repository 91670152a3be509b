import { startTimer, stopTimer } from "./timer.js";

interface Listening {
  readonly callbacks: Set<() => void>;
  /** A closure, since workerd does not give a listener its signal as `this`. */
  readonly runAll: () => void;
}

const listeningBySignal = new WeakMap<AbortSignal, Listening>();

function listenTo(signal: AbortSignal): Listening {
  const callbacks = new Set<() => void>();
  const runAll = (): void => {
    for (const callback of [...callbacks]) callback();
  };
  const listening = { callbacks, runAll };
  signal.addEventListener("abort", runAll);
  listeningBySignal.set(signal, listening);
  return listening;
}

/**
 * Runs `callback` when the signal aborts, and returns the function that stops listening. All
 * callbacks share one listener, so a signal can serve any number of calls without a warning.
 */
export function onAbort(signal: AbortSignal, callback: () => void): () => void {
  const { callbacks, runAll } = listeningBySignal.get(signal) ?? listenTo(signal);
  callbacks.add(callback);
  return () => {
    if (!callbacks.delete(callback) || callbacks.size > 0) return;
    signal.removeEventListener("abort", runAll);
    // Deleted by hand, as an entry left in the map keeps its signal alive until a full collection.
    listeningBySignal.delete(signal);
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
export async function sleep(
  milliseconds: number,
  signal: AbortSignal | undefined,
  { isBackground = false } = {},
): Promise<void> {
  let timer: ReturnType<typeof startTimer>;
  const elapsed = new Promise<void>((resolve) => {
    timer = startTimer(resolve, milliseconds, isBackground);
  });
  try {
    await unlessAborted(elapsed, signal);
  } finally {
    stopTimer(timer);
  }
}

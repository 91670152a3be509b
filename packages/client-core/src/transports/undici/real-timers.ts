import { realSetImmediate } from "../sockets/pending-io.js";

const REAL = {
  setImmediate: realSetImmediate,
  // A streamed upload is put off twice, first by this and then by the other.
  queueMicrotask: (callback: () => void): void =>
    void Promise.resolve().then(() => withRealTimers(callback)),
};

/**
 * undici puts a request's writing off with the global `setImmediate` or `queueMicrotask`. A test's
 * fake ones would never run it, so the real ones stand in while the request is handed over.
 */
export function withRealTimers(handOver: () => void): void {
  const { setImmediate, queueMicrotask } = globalThis;
  if (setImmediate === realSetImmediate && !("clock" in queueMicrotask)) {
    handOver();
    return;
  }
  Object.assign(globalThis, REAL);
  try {
    handOver();
  } finally {
    Object.assign(globalThis, { setImmediate, queueMicrotask });
  }
}

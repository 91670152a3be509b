import timers from "node:timers";

// Taken now, as a test's fake timers would hold a call back for ever.
const { setImmediate } = timers;

/** Runs `callback` once the event loop has polled its sockets, which one turn does not promise. */
export function afterPendingIo(callback: () => void): void {
  setImmediate(() => setImmediate(callback));
}

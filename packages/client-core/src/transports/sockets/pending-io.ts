import timers from "node:timers";

interface Faked {
  readonly clock?: { readonly _setImmediate?: typeof setImmediate };
}

/** A test's fake timers would hold a call back for ever. Those that are in place already keep it. */
export const realSetImmediate: typeof setImmediate =
  (timers.setImmediate as Faked).clock?._setImmediate ?? timers.setImmediate;

/** Runs `callback` once the event loop has polled its sockets, which one turn does not promise. */
export function afterPendingIo(callback: () => void): void {
  realSetImmediate(() => realSetImmediate(callback));
}

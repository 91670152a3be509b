interface Faked {
  readonly clock?: { readonly _setImmediate?: typeof setImmediate };
}

// An `import` would also load `timers/promises`, which slows the first call.
const timers = process.getBuiltinModule("node:timers");

/** A test's fake timers would hold a call back for ever. Those that are in place already keep it. */
export const realSetImmediate: typeof setImmediate =
  (timers.setImmediate as Faked).clock?._setImmediate ?? timers.setImmediate;

/** Runs `callback` once the event loop has polled its sockets, which one turn does not promise. */
export function afterPendingIo(callback: () => void): void {
  realSetImmediate(() => realSetImmediate(callback));
}

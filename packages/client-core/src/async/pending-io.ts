/** `setImmediate`, by a way that no library of fake timers replaces. */
export function inNextTurn(callback: () => void): void {
  void process.getBuiltinModule("node:timers/promises").scheduler.yield().then(callback);
}

/** Runs `callback` once the event loop has polled its sockets, which one turn does not promise. */
export function afterPendingIo(callback: () => void): void {
  inNextTurn(() => inNextTurn(callback));
}

import { createHook } from "node:async_hooks";
import { getEventListeners } from "node:events";
import { Socket } from "node:net";
import { setTimeout as delay } from "node:timers/promises";

const PATIENCE = 5000;

/** Watches what this process opens, to say what the calls have left behind. */
export class Leaks {
  readonly openSources = new Set<string>();
  readonly signals: AbortSignal[] = [];
  readonly #sockets = new Set<Socket>();
  readonly #timers = new Set<{ _destroyed?: boolean; _idleTimeout?: number }>();

  constructor() {
    const sockets = this.#sockets;
    const { connect } = Socket.prototype;
    Socket.prototype.connect = function (this: Socket, ...rest: unknown[]) {
      sockets.add(this.once("close", () => sockets.delete(this)));
      return Reflect.apply(connect, this, rest);
    };
    createHook({
      init: (_id, type, _trigger, resource) => type === "Timeout" && this.#timers.add(resource),
    }).enable();
  }

  /** Once every call has settled: what is still open, or would keep a script from exiting. */
  afterCalls(): Promise<string[]> {
    return onceSettled(() => [
      ...process
        .getActiveResourcesInfo()
        .filter((type) => /^(?:TCP|Timeout)/.test(type))
        .map((type) => `a ${type} keeps the process alive`),
      ...[...this.openSources].map((source) => `the source of upload ${source} is still open`),
      ...this.signals
        .filter((signal) => getEventListeners(signal, "abort").length > 0)
        .map(() => "a listener is left on a signal"),
    ]);
  }

  /** Once every transport is closed too, even what would let the process exit must be gone. */
  afterClosing(): Promise<string[]> {
    return onceSettled(() => [
      ...[...this.#sockets].map(() => "a socket is left"),
      ...[...this.#timers]
        .filter(({ _destroyed }) => !_destroyed)
        .map(({ _idleTimeout }) => `a timer of ${_idleTimeout} ms is left`),
    ]);
  }

  forget(): void {
    for (const set of [this.openSources, this.#sockets, this.#timers]) set.clear();
    this.signals.length = 0;
  }
}

async function onceSettled(find: () => string[]): Promise<string[]> {
  const deadline = Date.now() + PATIENCE;
  for (;;) {
    await delay(10);
    // The timer of that wait is gone only in the next turn.
    await new Promise(setImmediate);
    const found = find();
    if (found.length === 0 || Date.now() > deadline) return [...new Set(found)];
  }
}

import { inNextTurn } from "../async/pending-io.js";

const STAND_INS = {
  // Bun's own way to wait a turn uses the global, which has to be put back first.
  setImmediate: (callback: () => void): void => void Promise.resolve(callback).then(inNextTurn),
  // A streamed upload is put off twice, first by this and then by the other.
  queueMicrotask: (callback: () => void): void =>
    void Promise.resolve().then(() => withRealTimers(callback)),
};

const NAMES = Object.keys(STAND_INS) as (keyof typeof STAND_INS)[];

let nodesOwn: Partial<Record<keyof typeof STAND_INS, unknown>> = {};

/**
 * undici puts a request's writing off with the global `setImmediate` or `queueMicrotask`. Fake ones
 * would never run it, so working ones stand in while the request is handed over.
 */
export function withRealTimers(handOver: () => void): void {
  if (hasNodesOwnTimers()) {
    handOver();
    return;
  }
  const originals = NAMES.map((name) => Object.getOwnPropertyDescriptor(globalThis, name));
  for (const name of NAMES) {
    const isAbsent = !(name in globalThis);
    const standIn = { value: STAND_INS[name], ...(isAbsent && { configurable: true }) };
    Reflect.defineProperty(globalThis, name, standIn);
  }
  try {
    handOver();
  } finally {
    for (const [index, name] of NAMES.entries()) {
      const original = originals[index];
      if (original) Reflect.defineProperty(globalThis, name, original);
      else Reflect.deleteProperty(globalThis, name);
    }
  }
}

/**
 * They are known by their source text, as fakes may have been installed before this file loaded.
 * Should Node.js reword them, the stand-ins are always used, which costs only time.
 */
function hasNodesOwnTimers(): boolean {
  const { setImmediate, queueMicrotask } = globalThis;
  if (setImmediate && setImmediate === nodesOwn.setImmediate)
    if (queueMicrotask === nodesOwn.queueMicrotask) return true;
  if (!/new Immediate\(.*enqueueMicrotask\(/s.test(`${setImmediate}${queueMicrotask}`))
    return false;
  nodesOwn = { setImmediate, queueMicrotask };
  return true;
}

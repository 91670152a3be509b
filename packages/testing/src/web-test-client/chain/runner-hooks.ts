// Jest and vitest drop whatever is still under way when a file's last test ends, so a failure that
// nobody awaited would never be seen. These ask whichever runner is present to wait. `node:test`
// needs none of it: its process lives until the work is done.

type Hook = () => Promise<void>;

interface Runner {
  afterEach?(hook: Hook): void;
  onTestFinished?(hook: Hook): void;
}

/** vitest keeps its API there even when its globals are off. */
const runner: Runner = Reflect.get(globalThis, "__vitest_index__") ?? globalThis;

/** Works while the runner is collecting tests, which is when a test file's imports load. */
export function afterEachTest(hook: Hook): void {
  if (!hasJestStarted()) attempt(() => runner.afterEach?.(hook));
}

/** Works within a test of vitest, which may have loaded this module for an earlier file. */
export function afterThisTest(hook: Hook): void {
  attempt(() => runner.onTestFinished?.(hook));
}

/** Jest does not throw for a hook that comes late, as after `resetModules`: it fails the file. */
function hasJestStarted(): boolean {
  return Object.getOwnPropertySymbols(globalThis).some(
    (key) => key.description === "JEST_STATE_SYMBOL" && Reflect.get(globalThis, key)?.hasStarted,
  );
}

function attempt(register: () => void): void {
  try {
    register();
  } catch {
    // The runner takes no hook at this point, which leaves the unhandled rejection.
  }
}

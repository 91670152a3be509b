/** The stack frames of a place in a test. A failure comes later, when they are long gone. */
export type CallSite = string;

const placed = new WeakSet<object>();

/** Where `callee`, which is running, was called from. */
export function callSiteOf(callee: (...parameters: never[]) => unknown): CallSite {
  const holder = new Error();
  Error.captureStackTrace(holder, callee);
  return (holder.stack ?? "").replace(/^.*\n?/, "");
}

/** The file and line, as `pets.test.ts:12`. */
export function lineOf(site: CallSite): string {
  return /([^/\\(\n]+:\d+):\d+\)?$/m.exec(site)?.[1] ?? "an unknown line";
}

/** Makes the site the whole of an error's stack. */
export function thrownAt<Failure extends Error>(error: Failure, site: CallSite): Failure {
  placed.add(error);
  error.stack = `${error.name}: ${error.message}\n${site}`;
  return error;
}

/** Adds the site to the stack of an error whose own frames may matter too. */
export function passingThrough(error: unknown, site: CallSite): unknown {
  const stack = (error as Error | undefined)?.stack;
  if (typeof stack === "string" && !placed.has(error as Error)) {
    placed.add(error as Error);
    Reflect.set(error as Error, "stack", `${stack}\n${site}`);
  }
  return error;
}

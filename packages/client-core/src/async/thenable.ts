/** Lets the engine skip `await`, and its turn of the microtask queue, for a value that is ready. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

/** Whether a value has to be awaited. One that is ready can skip that turn of the microtask queue. */
export function isThenable<Value>(value: Value | PromiseLike<Value>): value is PromiseLike<Value> {
  return typeof (value as PromiseLike<Value> | undefined)?.then === "function";
}

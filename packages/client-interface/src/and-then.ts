/** A value, or a promise of it where there was something to wait for. */
export type Eventually<Value> = Value | Promise<Value>;

/** Goes on at once with a value that is ready, which saves a turn of the microtask queue. */
export function andThen<Value, Result>(
  value: Eventually<Value>,
  next: (value: Value) => Eventually<Result>,
): Eventually<Result> {
  return isPending(value) ? value.then(next) : next(value);
}

export function isPending<Value>(value: Eventually<Value>): value is Promise<Value> {
  return typeof (value as Promise<Value> | undefined)?.then === "function";
}

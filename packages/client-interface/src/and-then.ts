import { isThenable } from "@freshet/client-core/engine";

/** A value, or a promise of it where there was something to wait for. */
export type Eventually<Value> = Value | Promise<Value>;

/** Goes on at once with a value that is ready, which saves a turn of the microtask queue. */
export function andThen<Value, Result>(
  value: Eventually<Value>,
  next: (value: Value) => Eventually<Result>,
): Eventually<Result> {
  return isThenable(value) ? value.then(next) : next(value);
}

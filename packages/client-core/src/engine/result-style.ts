/** Wraps results in the kind that a client gives: promises and async iterables, or its own. */
export interface ResultStyle {
  /** Wraps a call with one result. `run` sends it, with its argument as `spec.unsubscribed`. */
  one(run: (unsubscribed: AbortSignal | undefined) => Promise<unknown>): unknown;
  /** Wraps a stream. */
  many(elements: AsyncIterable<unknown>): unknown;
}

export const PROMISES: ResultStyle = { one: (run) => run(undefined), many: (elements) => elements };

/** The types that a {@link ResultStyle} gives, in terms of `this["value"]`. */
export interface ResultKind {
  /** Filled in by {@link OneResult} and {@link ManyResults}. */
  readonly value: unknown;
  /** The type of a call with one result. */
  readonly one: unknown;
  /** The type of a stream. */
  readonly many: unknown;
}

declare const RESULTS: unique symbol;

/** Marks, in the types only, a client that has a {@link ResultStyle} of its own. */
export interface WrapsResults<Kind extends ResultKind> {
  /** Never present. */
  readonly [RESULTS]: Kind;
}

/** What this client gives for a call with one result. */
export type OneResult<Client, Value> =
  Client extends WrapsResults<infer Kind>
    ? (Kind & { readonly value: Value })["one"]
    : Promise<Value>;

/** What this client gives for a stream. */
export type ManyResults<Client, Value> =
  Client extends WrapsResults<infer Kind>
    ? (Kind & { readonly value: Value })["many"]
    : AsyncIterable<Value>;

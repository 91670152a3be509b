// A second reading of a stream would send an empty body that looks complete.

interface Traces {
  readonly locked?: boolean;
  readonly readableEnded?: boolean;
  readonly readableDidRead?: boolean;
  /** The mark of a `form-data` or `combined-stream` that has begun to flow. */
  readonly _released?: boolean;
  /** The state of a stream from before Node.js 10. */
  readonly _readableState?: { readonly endEmitted?: boolean };
}

/** Node's mark on a web stream that has been read or cancelled. */
const DISTURBED = Symbol.for("nodejs.stream.disturbed");

const taken = new WeakSet<object>();

export function markUsed(source: object): void {
  // Other iterables, and Observables, start afresh each time.
  if ("next" in source || "getReader" in source || "read" in source || "on" in source)
    taken.add(source);
}

/** Whether a source is known to be of no use to a request. */
export function isUsed(source: object): boolean {
  const { locked, readableEnded, _released, _readableState } = source as Traces;
  return (
    taken.has(source) ||
    [locked, readableEnded, _released, _readableState?.endEmitted].includes(true)
  );
}

/** Whether anyone has read from a source, which may have left something or nothing. */
export function wasEverRead(source: object): boolean {
  const mark: unknown = (source as Traces).readableDidRead ?? Reflect.get(source, DISTURBED);
  if (typeof mark === "boolean") return mark;
  if (typeof ReadableStream !== "function" || !(source instanceof ReadableStream)) return false;
  try {
    // `new Response` throws for a stream that has been read, and takes nothing from it.
    new Response(source);
    return false;
  } catch (error) {
    return error instanceof TypeError;
  }
}

/** What is used of a Node.js stream. The oldest kind has little more than `on` and `pipe`. */
export interface NodeStream {
  readonly readableObjectMode?: boolean;
  readonly readableEnded?: boolean;
  readonly readableFlowing?: boolean | null;
  readonly destroyed?: boolean;
  readonly errored?: unknown;
  readonly aborted?: boolean;
  readonly httpVersion?: string;
  readonly method?: string | null;
  on(event: string, listener: (argument: never) => void): unknown;
  removeListener(event: string, listener: (argument: never) => void): unknown;
  listenerCount?(event: string): number;
  pause?(): unknown;
  resume?(): unknown;
}

const ignore = (): void => {};

export function isNodeStream(source: object): source is NodeStream {
  return "pipe" in source && typeof (source as Partial<NodeStream>).on === "function";
}

/** Destroying a request that a server has received would reset its caller, who is owed a reply. */
export function isIncomingRequest(source: object): boolean {
  return isNodeStream(source) && source.httpVersion !== undefined && Boolean(source.method);
}

/** Keeps a stream as it is until its request is sent. */
export function holdStream(stream: NodeStream): void {
  // A file that is missing fails before its first read. That read reports it, so it must not crash.
  if (stream.listenerCount?.("error") === 0) stream.on("error", ignore);
  // Another listener would take its first chunks. This one makes it wait for a reader.
  if (stream.readableFlowing) stream.on("readable", ignore);
}

/** Lets a stream flow again for its other listeners. */
export function unholdStream(stream: NodeStream): void {
  stream.removeListener("readable", ignore);
}

/** Reads a stream by its events. Leaving early lets the rest flow by, and destroys nothing. */
export function eventIterator(stream: NodeStream): AsyncIterator<unknown> {
  const waiting: unknown[] = [];
  let outcome: "complete" | { error: unknown } | undefined;
  let wake: (() => void) | undefined;
  const settle = (result: typeof outcome): void => {
    outcome ??= result;
    wake?.();
  };
  const onCut = (): void =>
    settle({ error: stream.errored ?? new Error("The body's stream closed before its end.") });
  const listeners = Object.entries({
    data(chunk: unknown): void {
      waiting.push(chunk);
      stream.pause?.();
      wake?.();
    },
    // An HTTP/2 request ends even if it was reset.
    end: () => (stream.aborted ? onCut() : settle("complete")),
    error: (error: unknown) => settle({ error }),
    close: onCut,
  });
  for (const [event, listener] of listeners) stream.on(event, listener);
  unholdStream(stream);
  if (stream.destroyed) onCut();

  return {
    async next() {
      while (waiting.length === 0 && !outcome) {
        await new Promise<void>((resolve) => {
          wake = resolve;
          stream.resume?.();
        });
      }
      if (waiting.length > 0) return { done: false, value: waiting.shift() };
      if (typeof outcome === "object") throw outcome.error;
      return { done: true, value: undefined };
    },
    async return() {
      for (const [event, listener] of listeners)
        if (event !== "error") stream.removeListener(event, listener);
      settle({ error: new Error("The body was abandoned.") });
      if (isIncomingRequest(stream)) stream.resume?.();
      return { done: true, value: undefined };
    },
  };
}

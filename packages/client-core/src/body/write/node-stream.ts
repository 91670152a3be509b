import { PushQueue } from "../../async/push-queue.js";
import { abandoned } from "../../errors/transport-errors.js";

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
export function guardStream(stream: NodeStream): void {
  // A file that is missing fails before its first read. That read reports it, so it must not crash.
  if (stream.listenerCount?.("error") === 0) stream.on("error", ignore);
  // A flowing stream would lose its first chunks. A `readable` listener pauses it.
  if (stream.readableFlowing) stream.on("readable", ignore);
}

/** Lets a stream flow again for its other listeners. */
export function unguardStream(stream: NodeStream): void {
  stream.removeListener("readable", ignore);
}

/** Reads a stream by its events. Leaving early lets the rest flow by, and destroys nothing. */
export function eventIterator(stream: NodeStream): AsyncIterator<unknown> {
  const queue = new PushQueue({
    resume: () => stream.resume?.(),
    close() {
      for (const [event, listener] of listeners)
        if (event !== "error") stream.removeListener(event, listener);
      // A read that is waiting must not take this for the body's end.
      queue.end({ error: abandoned() });
      if (isIncomingRequest(stream)) stream.resume?.();
    },
  });
  const onCut = (): void =>
    queue.end({ error: stream.errored ?? new Error("The body's stream closed before its end.") });
  const listeners = Object.entries({
    data(chunk: unknown): void {
      queue.push(chunk);
      stream.pause?.();
    },
    // An HTTP/2 request ends even if it was reset.
    end: () => (stream.aborted ? onCut() : queue.end()),
    error: (error: unknown) => queue.end({ error }),
    close: onCut,
  });
  for (const [event, listener] of listeners) stream.on(event, listener);
  unguardStream(stream);
  if (stream.destroyed) onCut();
  return queue;
}

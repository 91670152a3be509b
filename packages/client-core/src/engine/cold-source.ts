import { onAbort, sleep } from "../async/abort.js";
import { bodySource } from "../body/streams/body-source.js";
import type { ElementSource } from "../body/streams/element-iterator.js";
import type { EventCursor } from "../body/streams/event-splitter.js";
import type { StreamShape } from "../body/streams/stream-shape.js";
import type { BodySource, ChunkStream } from "../body/streams/text-source.js";
import type { OpenCalls } from "../call/open-calls.js";
import type { Subject } from "../errors/messages.js";
import { ResourceAccessError, TimeoutError } from "../errors/resource-access-error.js";
import { latin1Of, toBytes } from "../text/bytes.js";

/** Sends the request, and takes the reply's body. An empty `lastEventId` means it was reset. */
export type Connect = (
  shape: StreamShape,
  signal: AbortSignal,
  lastEventId: string | undefined,
  isReconnection: boolean,
) => Promise<{
  readonly status: number;
  readonly chunks: ChunkStream;
  /** False if a server has acted on the request, and would do so again. */
  readonly canReconnect: boolean;
}>;

const DEFAULT_RECONNECT_DELAY = 1000;

/** A stream that sends its request at the first read, and again if it is to reconnect. */
export class ColdSource implements ElementSource {
  hasBegun = false;
  readonly #openCalls: OpenCalls;
  readonly #connect: Connect;
  /** Throws for a bad type, which should fail the first read and not the step that named it. */
  readonly #shapeOf: () => StreamShape;
  readonly #callerSignal: AbortSignal | undefined;
  /** Fires on the caller's abort, and when the reader leaves. */
  readonly #controller = new AbortController();
  readonly #cursor: EventCursor = {};
  #stopListening: (() => void) | undefined;
  #current: BodySource | undefined;
  #subject: Subject | undefined;
  #mayResume = false;
  #fruitlessAttempts = 0;

  constructor(
    openCalls: OpenCalls,
    connect: Connect,
    shapeOf: () => StreamShape,
    signal: AbortSignal | undefined,
  ) {
    this.#openCalls = openCalls;
    this.#connect = connect;
    this.#shapeOf = shapeOf;
    this.#callerSignal = signal;
  }

  async nextBatch(): Promise<unknown[] | undefined> {
    const signal = this.#callerSignal;
    this.#stopListening ??= signal && onAbort(signal, () => this.#controller.abort(signal.reason));
    for (;;) {
      try {
        this.#current ??= await this.#open();
        const batch = await this.#current.nextBatch();
        if (batch || !this.#current.isResumable || !this.#hasAttemptsLeft()) return batch;
      } catch (error) {
        if (!isTransient(error) || !this.#hasAttemptsLeft()) throw error;
      }
      this.#current?.close();
      this.#current = undefined;
      this.#fruitlessAttempts++;
      const { reconnect } = this.#shapeOf().options;
      const ownDelay = typeof reconnect === "object" ? reconnect.delay : undefined;
      await this.#wait(this.#cursor.retry ?? ownDelay ?? DEFAULT_RECONNECT_DELAY);
    }
  }

  convert(item: unknown): unknown {
    return (this.#current as BodySource).convert(item);
  }

  close(): void {
    this.#stopListening?.();
    if (this.#current) this.#current.close();
    else this.#controller.abort();
  }

  async #open(): Promise<BodySource> {
    const { lastEventId } = this.#cursor;
    // The standard sends the id as UTF-8, and a header holds one byte a character.
    const header = lastEventId && latin1Of(toBytes(lastEventId));
    const shape = this.#shapeOf();
    const { status, chunks, canReconnect } = await this.#connect(
      shape,
      this.#controller.signal,
      header,
      this.hasBegun,
    );
    this.#subject = chunks.context.subject;
    this.#cursor.isResumed = this.hasBegun && status !== 204;
    const source = bodySource(chunks, shape, this.#cursor);
    this.hasBegun = true;
    this.#mayResume = source.isResumable && status < 300 && status !== 204 && canReconnect;
    return source;
  }

  /** While it waits to reconnect it counts as an open call, so that closing the client ends it. */
  async #wait(milliseconds: number): Promise<void> {
    const abort = (error: unknown): void => this.#controller.abort(error);
    const waiter = { slot: -1, subject: this.#subject, onClosing: abort, abort };
    this.#openCalls.add(waiter);
    try {
      await sleep(milliseconds, this.#controller.signal);
    } finally {
      this.#openCalls.remove(waiter);
    }
  }

  #hasAttemptsLeft(): boolean {
    const { reconnect } = this.#shapeOf().options;
    if (this.#cursor.hasEvent) this.#fruitlessAttempts = 0;
    this.#cursor.hasEvent = false;
    if (!reconnect || !this.#mayResume) return false;
    return reconnect === true || this.#fruitlessAttempts < (reconnect.maxAttempts ?? Infinity);
  }
}

/** Whether a new connection may work. An error status ends the stream, even if its body broke off. */
function isTransient(error: unknown): boolean {
  if (error instanceof TimeoutError && error.option === "totalTimeout") return false;
  return error instanceof ResourceAccessError && (error.status ?? 0) < 400;
}

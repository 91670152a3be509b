import type { Failure } from "../../async/abortable.js";
import { misuse, tooLarge } from "../../errors/messages.js";
import type { RestClientError } from "../../errors/rest-client-error.js";
import { ChunkList } from "../../text/bytes.js";
import type { BodyContext } from "../body-context.js";

/** Where a body's chunks come from. */
export interface Feed {
  /** Whether the chunks come from the program, and not from a connection. */
  readonly isLocal: boolean;
  /** A reader waits: for the next chunk, or for all that is left. */
  demand(extent: "chunk" | "rest"): void;
  /** Enough is waiting unread. The next demand resumes. */
  pause(): void;
  /** Nobody will read on. The feed may finish a short remainder, to keep its connection. */
  release(): void;
  /** Stop at once. There is no `failure` if the reader just left. */
  cancel(failure?: Failure): void;
}

/** How much may wait unread before the feed is paused. */
const HIGH_WATER_MARK = 256 * 1024;

/**
 * A reply's body, between a feed that pushes chunks and its one reader, who either buffers it
 * whole (and may then read it again) or takes it chunk by chunk.
 */
export class ResponseBody {
  /** Called once, when no more will arrive. */
  onSettled: (() => void) | undefined;
  readonly #feed: Feed;
  readonly #chunks = new ChunkList();
  #highWaterMark = HIGH_WATER_MARK;
  #outcome: "complete" | Failure | undefined;
  #reader: "none" | "buffer" | "stream" | "released" = "none";
  #context: BodyContext | undefined;
  #hasBeenPulled = false;
  #arrival: Promise<void> | undefined;
  #wake: (() => void) | undefined;

  constructor(feed: Feed) {
    this.#feed = feed;
  }

  // The feed's side.

  push(chunk: Uint8Array): void {
    if (this.#outcome || this.#reader === "released" || chunk.length === 0) return;
    this.#chunks.add(chunk);
    if (this.#reader === "buffer") {
      this.#enforceLimit();
      return;
    }
    this.#notify();
    if (this.#chunks.size >= this.#highWaterMark) this.#feed.pause();
  }

  /** A stream still gets the chunks that came before a failure. */
  settle(outcome: "complete" | Failure): void {
    if (this.#outcome) return;
    this.#outcome = outcome;
    this.#notify();
    this.onSettled?.();
  }

  // The reader's side.

  /** All the bytes, if they have been buffered. */
  get buffered(): Uint8Array | undefined {
    return this.#reader === "buffer" && this.#outcome === "complete" ? this.received() : undefined;
  }

  get isBuffering(): boolean {
    return this.#reader === "buffer";
  }

  /** Whether it was taken as a stream, and more is to come. */
  get isStreaming(): boolean {
    return this.#reader === "stream" && !this.#outcome;
  }

  /** Whether it was taken as a stream that needs nothing more from its feed. */
  get isTakenWhole(): boolean {
    return this.#reader === "stream" && this.#outcome !== undefined;
  }

  get isLocal(): boolean {
    return this.#feed.isLocal;
  }

  get hasBeenPulled(): boolean {
    return this.#hasBeenPulled;
  }

  /** What has arrived and is unread, however the body ended. */
  received(): Uint8Array {
    return this.#chunks.whole();
  }

  startBuffering(context: BodyContext): void {
    if (this.#reader === "buffer") return;
    this.#claim("buffer", context);
    this.#enforceLimit();
    if (!this.#outcome) this.#feed.demand("rest");
  }

  async buffer(context: BodyContext): Promise<Uint8Array> {
    this.startBuffering(context);
    while (!this.#outcome) await this.#change();
    if (this.#outcome !== "complete") throw this.#outcome.error;
    return this.received();
  }

  /** Returns the function that reads the next chunk, which gives `undefined` at the end. */
  takeStream(context: BodyContext): () => Promise<Uint8Array | undefined> {
    if (this.#reader !== "buffer") {
      this.#claim("stream", context);
      return () => this.#pull();
    }
    let isRead = false;
    return async () => {
      const bytes = await this.buffer(context);
      if (isRead || bytes.length === 0) return undefined;
      isRead = true;
      return new Uint8Array(bytes);
    };
  }

  /** Lets an unread body arrive in full, so that its connection is free for another request. */
  readAhead(limit: number): void {
    if (this.#reader !== "none" || this.#outcome) return;
    this.#highWaterMark = limit;
    this.#feed.demand("rest");
  }

  /** Gives up what has not been read. A buffered body stays readable. */
  release(): void {
    if (this.#reader === "buffer" || this.#reader === "released") return;
    const wasStreaming = this.#reader === "stream";
    this.#reader = "released";
    this.#chunks.clear();
    this.#notify();
    if (this.#outcome) return;
    if (wasStreaming) this.#feed.cancel();
    else this.#feed.release();
  }

  /** Fails a body that is still arriving, at once. */
  abort(error: unknown): void {
    if (this.#outcome) return;
    this.#chunks.clear();
    this.#feed.cancel({ error });
  }

  async #pull(): Promise<Uint8Array | undefined> {
    this.#hasBeenPulled = true;
    while (this.#reader === "stream" && this.#chunks.size === 0 && !this.#outcome) {
      const change = this.#change();
      this.#feed.demand("chunk");
      await change;
    }
    if (this.#reader !== "stream") throw this.#unavailable(this.#context);
    if (this.#chunks.size > 0) return this.#chunks.take();
    if (typeof this.#outcome === "object") throw this.#outcome.error;
    return undefined;
  }

  #claim(reader: "buffer" | "stream", context: BodyContext): void {
    if (this.#reader !== "none") throw this.#unavailable(context);
    this.#reader = reader;
    this.#context = context;
  }

  #unavailable(context: BodyContext | undefined): RestClientError {
    const reason =
      this.#reader === "stream"
        ? "the body was already taken as a stream. To read it twice, use text(), bytes() or body()."
        : "the body was released. Read it before the callback that got the response returns.";
    return misuse(context?.subject, reason);
  }

  #enforceLimit(): void {
    const context = this.#context as BodyContext;
    const limit = context.maxInMemorySize;
    if (this.#chunks.size <= limit) return;
    const failure = { error: tooLarge(context.subject, "the reply's body", limit) };
    if (this.#outcome) this.#outcome = failure;
    else this.#feed.cancel(failure);
  }

  #change(): Promise<void> {
    this.#arrival ??= new Promise((resolve) => {
      this.#wake = resolve;
    });
    return this.#arrival;
  }

  #notify(): void {
    this.#wake?.();
    this.#wake = this.#arrival = undefined;
  }
}

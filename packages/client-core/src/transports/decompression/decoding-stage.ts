import type { Transform } from "node:stream";
import { concatBytes } from "../../text/bytes.js";
import type { ResponseReceiver, TransportExchange } from "../transport.js";
import type { CodingChoice } from "./codings.js";

export type BodySink = Omit<ResponseReceiver, "onResponse">;

/** Up to this much output, decoding in one step blocks for about a millisecond at most. */
const MAX_WHOLE_OUTPUT = 256 * 1024;
const STREAM_CHUNK_SIZE = 64 * 1024;

/**
 * Undoes one content coding. A small body that arrives at once is decoded in one step, as a zlib
 * stream costs more than the rest of a call. Any other is streamed, with back-pressure.
 */
export class DecodingStage implements BodySink, TransportExchange {
  /** Where the coded bytes come from. */
  upstream: TransportExchange | undefined;
  readonly #choose: CodingChoice;
  readonly #sink: BodySink;
  #held: Uint8Array[] = [];
  #stream: Transform | undefined;
  #isPaused = false;
  #isOver = false;
  #upstreamFailure: { error: unknown } | undefined;

  constructor(choose: CodingChoice, sink: BodySink) {
    this.#choose = choose;
    this.#sink = sink;
  }

  onData(chunk: Uint8Array): void {
    if (this.#isOver || chunk.length === 0) return;
    if (this.#stream) {
      if (!this.#stream.write(chunk)) this.upstream?.pause();
      return;
    }
    this.#held.push(chunk);
    // If the end does not follow in this turn, the reply is a stream and must not be held up.
    queueMicrotask(() => {
      if (this.#held.length > 1 || (this.#held[0]?.length ?? 0) > 1) this.#startStream();
    });
  }

  onEnd(): void {
    if (this.#isOver) return;
    if (!this.#stream) {
      const decoded = this.#decodeWhole();
      if (decoded) {
        this.#held = [];
        this.#sink.onData(decoded);
        this.#finish();
        return;
      }
      this.#startStream();
    }
    this.#stream?.end();
  }

  /** What arrived before a failure is still decoded, so that a stream keeps its good elements. */
  onError(error: unknown): void {
    this.#upstreamFailure = { error };
    this.onEnd();
  }

  pause(): void {
    this.#isPaused = true;
    this.#stream?.pause();
  }

  resume(): void {
    this.#isPaused = false;
    this.#stream?.resume();
  }

  abort(): void {
    this.#isOver = true;
    this.#held = [];
    this.#stream?.destroy();
    this.upstream?.abort();
  }

  /** `undefined` if the body is large or broken: the stream then finds out which. */
  #decodeWhole(): Uint8Array | undefined {
    const bytes = concatBytes(this.#held);
    if (bytes.length === 0) return bytes;
    try {
      // A small output buffer comes from Node's pool.
      const chunkSize = bytes.length < 512 ? 2048 : 16 * 1024;
      return this.#choose(bytes).decodeWhole(bytes, {
        maxOutputLength: MAX_WHOLE_OUTPUT,
        chunkSize,
      });
    } catch {
      return undefined;
    }
  }

  #startStream(): void {
    const start = concatBytes(this.#held);
    this.#held = [];
    let stream: Transform;
    try {
      stream = this.#choose(start).createStream({ chunkSize: STREAM_CHUNK_SIZE });
    } catch (error) {
      this.#finish({ error });
      return;
    }
    this.#stream = stream
      .on("data", (chunk: Uint8Array) => this.#sink.onData(chunk))
      .on("drain", () => this.upstream?.resume())
      .on("end", () => this.#finish())
      .on("error", (error) => {
        // Output that was waiting for a paused reader is good.
        for (let chunk = stream.read(); chunk; chunk = stream.read()) this.#sink.onData(chunk);
        this.#finish({ error });
      });
    if (this.#isPaused) stream.pause();
    this.onData(start);
  }

  #finish(ownFailure?: { error: unknown }): void {
    if (this.#isOver) return;
    // Also drops whatever follows the end of the coded data.
    this.abort();
    const failure = this.#upstreamFailure ?? ownFailure;
    if (failure) this.#sink.onError(failure.error);
    else this.#sink.onEnd();
  }
}

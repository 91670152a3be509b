import type { Transform } from "node:stream";
import type { Failure } from "../../async/abortable.js";
import { failure } from "../../errors/transport-errors.js";
import { ChunkList } from "../../text/bytes.js";
import type { BodySink, Flow } from "../transport.js";
import type { CodingChoice } from "./codings.js";
import type { ZstdFrames } from "./zstd-frames.js";

/** Up to this much output, decoding in one step blocks for about a millisecond at most. */
const MAX_WHOLE_OUTPUT = 256 * 1024;
const STREAM_CHUNK_SIZE = 64 * 1024;

/**
 * Undoes one content coding. A small body that arrives at once is decoded in one step, as a zlib
 * stream costs more than the rest of a call. Any other is streamed, with back-pressure.
 */
export class DecodingStage implements BodySink, Flow {
  /** Where the coded bytes come from. */
  upstream: Flow;
  readonly #choose: CodingChoice;
  readonly #sink: BodySink;
  /** The chunks of this turn. Each write to zlib is a trip to another thread, so they go as one. */
  readonly #held = new ChunkList();
  #isFlushDue = false;
  #frames: ZstdFrames | undefined;
  #stream: Transform | undefined;
  #isPaused = false;
  #isOver = false;
  #upstreamFailure: Failure | undefined;

  constructor(choose: CodingChoice, upstream: Flow, sink: BodySink) {
    this.upstream = upstream;
    this.#choose = choose;
    this.#sink = sink;
  }

  onData(chunk: Uint8Array): void {
    if (this.#isOver || chunk.length === 0) return;
    this.#held.add(chunk);
    if (this.#isFlushDue) return;
    this.#isFlushDue = true;
    // If the end does not follow in this turn, the reply is a stream and must not be held up.
    void Promise.resolve().then(() => {
      this.#isFlushDue = false;
      // It takes two bytes to tell the coding.
      if (this.#held.size > (this.#stream ? 0 : 1)) this.#flush();
    });
  }

  onEnd(): void {
    if (this.#isOver) return;
    const decoded = this.#stream ? undefined : this.#decodeWhole();
    if (decoded) {
      this.#held.clear();
      this.#sink.onData(decoded);
      this.#finish();
      return;
    }
    this.#flush();
    this.#stream?.end();
  }

  /** Still decodes what arrived before the failure, so that a stream gives the elements before it. */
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
    this.#held.clear();
    this.#stream?.destroy();
    this.upstream.abort();
  }

  /** `undefined` if the body is large or broken: the stream then finds out which. */
  #decodeWhole(): Uint8Array | undefined {
    const bytes = this.#held.whole();
    if (bytes.length === 0) return bytes;
    try {
      const coding = this.#choose(bytes);
      const frames = coding.followFrames?.();
      if (frames && (frames.split(bytes).length > 1 || !frames.isWhole)) return undefined;
      // A small output buffer comes from Node's pool.
      const chunkSize = bytes.length < 512 ? 2048 : 16 * 1024;
      return coding.decodeWhole(bytes, { maxOutputLength: MAX_WHOLE_OUTPUT, chunkSize });
    } catch {
      return undefined;
    }
  }

  #flush(): void {
    const bytes = this.#held.take();
    if (!this.#stream) this.#startStream(bytes);
    if (this.#isOver || bytes.length === 0) return;
    for (const piece of this.#frames?.split(bytes) ?? [bytes])
      if (!this.#stream?.write(piece)) this.upstream.pause();
  }

  #startStream(start: Uint8Array): void {
    let stream: Transform;
    try {
      const coding = this.#choose(start);
      stream = coding.createStream({ chunkSize: STREAM_CHUNK_SIZE });
      this.#frames = coding.followFrames?.();
    } catch (error) {
      this.#finish({ error });
      return;
    }
    this.#stream = stream
      .on("data", (chunk: Uint8Array) => this.#sink.onData(chunk))
      .on("drain", () => this.upstream.resume())
      .on("end", () => {
        const isCut = this.#frames?.isWhole === false;
        this.#finish(
          isCut ? { error: failure("Z_BUF_ERROR", "unexpected end of file") } : undefined,
        );
      })
      .on("error", (error) => {
        // Output that was waiting for a paused reader is good.
        for (let chunk = stream.read(); chunk; chunk = stream.read()) this.#sink.onData(chunk);
        this.#finish({ error });
      });
    if (this.#isPaused) stream.pause();
  }

  #finish(ownFailure?: Failure): void {
    if (this.#isOver) return;
    // Also drops whatever follows the end of the coded data.
    this.abort();
    const fault = this.#upstreamFailure ?? ownFailure;
    if (fault) this.#sink.onError(fault.error);
    else this.#sink.onEnd();
  }
}

import { brand } from "@freshet/http-core/support";
import type { Bytes } from "../../body-types/body-type.js";
import { ChunkList, toBytes } from "../../text/bytes.js";

/** A request's body once it is written, as interceptors see it. */
export interface RequestBody {
  /** The length in bytes, where it is known. */
  readonly length: number | undefined;
  /** Whether it can be sent twice. A stream cannot; a function that returns one can. */
  readonly replayable: boolean;
  /** Whether it is already in memory, so that {@link bytes} costs nothing. */
  readonly inMemory: boolean;
  /** A copy of all its bytes, as for a signature. Rejects unless it is {@link replayable}. */
  bytes(): Promise<Bytes>;
  /** Its chunks, as for `withBody(compress(body.stream()))`. This uses up a one-shot body. */
  stream(): AsyncIterable<Uint8Array>;
}

export type WrittenBody = MemoryBody | StreamBody;

export class MemoryBody implements RequestBody {
  static {
    brand(MemoryBody, "MemoryBody");
  }

  readonly replayable = true;
  readonly inMemory = true;
  /** Text stays text until someone needs its bytes, as transports encode it faster themselves. */
  #content: string | Uint8Array;

  constructor(content: string | Uint8Array) {
    this.#content = content;
  }

  get content(): string | Uint8Array {
    return this.#content;
  }

  get length(): number {
    return this.encoded().length;
  }

  encoded(): Uint8Array {
    this.#content = toBytes(this.#content);
    return this.#content;
  }

  async bytes(): Promise<Bytes> {
    return new Uint8Array(this.encoded());
  }

  async *stream(): AsyncIterable<Uint8Array> {
    yield this.encoded();
  }
}

export interface StreamBodyInit {
  readonly length: number | undefined;
  readonly replayable: boolean;
  /** Starts reading. An abort closes the source, even while it is silent. */
  open(signal: AbortSignal | undefined): AsyncIterable<Uint8Array>;
  /** The same bytes as a `Blob`, where that needs no reading. Browsers upload those natively. */
  toBlob?(): Blob | undefined;
}

export class StreamBody implements RequestBody {
  static {
    brand(StreamBody, "StreamBody");
  }

  readonly inMemory = false;
  readonly length: number | undefined;
  readonly replayable: boolean;
  readonly #init: StreamBodyInit;

  constructor(init: StreamBodyInit) {
    this.length = init.length;
    this.replayable = init.replayable;
    this.#init = init;
  }

  async bytes(): Promise<Bytes> {
    if (!this.replayable) {
      throw new TypeError(
        "This body can be read only once. Check body.replayable, or watch it with an observer.",
      );
    }
    const chunks = new ChunkList();
    // Copies, as a source may use its buffer again.
    for await (const chunk of this.stream()) chunks.add(new Uint8Array(chunk));
    return chunks.whole() as Bytes;
  }

  stream(signal?: AbortSignal): AsyncIterable<Uint8Array> {
    return this.#init.open(signal);
  }

  toBlob(): Blob | undefined {
    return this.#init.toBlob?.();
  }
}

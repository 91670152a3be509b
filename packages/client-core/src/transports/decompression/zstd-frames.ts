const FRAME_MAGIC = 0xfd2fb528;
const SKIPPABLE_MAGIC = 0x184d2a5;
const RUN_LENGTH_BLOCK = 1;

/** A field of so many bytes, whose value is wanted or not; or the end of a frame. */
type Step = { readonly read: number } | { readonly skip: number } | "end";

/**
 * Follows the frames of a zstd body (RFC 8878 §3.1), without decoding them. Node.js stops at the
 * end of a frame that lies inside a chunk, and version 22 does not notice one that is cut short.
 */
export class ZstdFrames {
  /** Whether the bytes so far end with a frame. */
  isWhole = true;
  readonly #steps = layout();
  #remaining = 0;
  #isReading = false;
  #value = 0;
  #weight = 1;

  constructor() {
    this.#advance();
  }

  /** The chunk, cut at the end of each frame. */
  split(chunk: Uint8Array): Uint8Array[] {
    const pieces: Uint8Array[] = [];
    let start = 0;
    for (let position = 0; position < chunk.length; ) {
      const count = this.#isReading ? 1 : Math.min(this.#remaining, chunk.length - position);
      if (this.#isReading) this.#value += (chunk[position] as number) * this.#weight;
      this.#weight *= 256;
      position += count;
      this.#remaining -= count;
      this.isWhole = this.#remaining === 0 && this.#advance();
      if (!this.isWhole && position < chunk.length) continue;
      pieces.push(chunk.subarray(start, position));
      start = position;
    }
    return pieces;
  }

  /** Moves on to the next field that has bytes, and says whether a frame ended on the way. */
  #advance(): boolean {
    let hasEnded = false;
    while (this.#remaining === 0) {
      const step = this.#steps.next(this.#value).value;
      if (step === "end") hasEnded = true;
      else {
        this.#isReading = "read" in step;
        this.#remaining = "read" in step ? step.read : step.skip;
      }
    }
    this.#value = 0;
    this.#weight = 1;
    return hasEnded;
  }
}

/** Each `read` is answered with its little-endian value. */
function* layout(): Generator<Step, never, number> {
  for (;;) {
    const magic = yield { read: 4 };
    if (magic === FRAME_MAGIC) yield* frame();
    else if (magic >>> 4 === SKIPPABLE_MAGIC) yield { skip: yield { read: 4 } };
    // The decoder will say what is wrong with it.
    else yield { skip: Infinity };
    yield "end";
  }
}

function* frame(): Generator<Step, void, number> {
  const flags = yield { read: 1 };
  const isSingleSegment = (flags & 0x20) !== 0;
  const windowBytes = isSingleSegment ? 0 : 1;
  const dictionaryBytes = (1 << (flags & 3)) >> 1;
  const sizeBytes = flags >> 6 === 0 ? Number(isSingleSegment) : 1 << (flags >> 6);
  yield { skip: windowBytes + dictionaryBytes + sizeBytes };
  for (let isLast = false; !isLast; ) {
    const block = yield { read: 3 };
    isLast = (block & 1) === 1;
    yield { skip: ((block >> 1) & 3) === RUN_LENGTH_BLOCK ? 1 : block >> 3 };
  }
  yield { skip: flags & 0x04 ? 4 : 0 };
}

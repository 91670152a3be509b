import { abandoned } from "../../errors/transport-errors.js";
import { ChunkList } from "../../text/bytes.js";

/** A server turns a request away at its start, when flow control has let little of it through. */
const MAX_KEPT_BYTES = 1024 * 1024;

/** A streamed body that keeps its first chunks, so that it can start again on another connection. */
export class RestartableUpload {
  readonly #source: AsyncIterator<Uint8Array>;
  #kept: ChunkList | undefined = new ChunkList();
  /** A read that is still pending at a restart. Its chunk belongs to the new pass. */
  #reading: Promise<IteratorResult<Uint8Array>> | undefined;
  #pass = 0;

  constructor(chunks: AsyncIterable<Uint8Array>) {
    this.#source = chunks[Symbol.asyncIterator]();
  }

  /** The body from its first byte. */
  chunks(): AsyncIterable<Uint8Array> {
    return this.#read(this.#pass);
  }

  /** Ends the present pass, and says whether another can follow. */
  rewind(): boolean {
    this.#pass++;
    return this.#kept !== undefined;
  }

  /** No more of it will be sent. */
  close(): void {
    this.#kept = undefined;
    this.#pass++;
    this.#source.return?.().catch(() => {});
  }

  async *#read(pass: number): AsyncIterable<Uint8Array> {
    if (this.#kept?.size) yield this.#kept.whole();
    while (pass === this.#pass) {
      this.#reading ??= this.#source.next();
      const { done, value } = await this.#reading;
      if (pass !== this.#pass) break;
      if (done) return;
      this.#reading = undefined;
      this.#keep(value);
      yield value;
    }
    // It throws, as a plain return would make a partial body look complete.
    throw abandoned();
  }

  #keep(chunk: Uint8Array): void {
    if ((this.#kept?.size ?? 0) + chunk.length > MAX_KEPT_BYTES) this.#kept = undefined;
    // A copy, as a source may use its buffer again.
    this.#kept?.add(new Uint8Array(chunk));
  }
}

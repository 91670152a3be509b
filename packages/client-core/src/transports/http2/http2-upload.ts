import { once } from "node:events";
import type { ClientHttp2Stream } from "node:http2";

/** A server turns a request away at its start, when flow control has let little of it through. */
const MAX_KEPT_BYTES = 1024 * 1024;

/** A streamed body that keeps its first chunks, so that it can start again on another stream. */
export class Http2Upload {
  readonly #source: AsyncIterator<Uint8Array>;
  #kept: Uint8Array[] | undefined = [];
  #keptBytes = 0;
  /** A read that an earlier stream left unfinished goes to the next. */
  #reading: Promise<IteratorResult<Uint8Array>> | undefined;

  constructor(chunks: AsyncIterable<Uint8Array>) {
    this.#source = chunks[Symbol.asyncIterator]();
  }

  get canRestart(): boolean {
    return this.#kept !== undefined;
  }

  /** Rejects only if the source fails. What becomes of the stream is told by its own events. */
  async writeTo(stream: ClientHttp2Stream, signal: AbortSignal): Promise<void> {
    for (const chunk of this.#kept ?? []) stream.write(chunk);
    while (stream.writable) {
      this.#reading ??= this.#source.next();
      const { done, value } = await this.#reading;
      if (!stream.writable) return;
      this.#reading = undefined;
      if (done) return void stream.end();
      this.#keep(value);
      if (!stream.write(value)) await once(stream, "drain", { signal }).catch(() => {});
    }
  }

  /** No more of it will be sent. */
  close(): void {
    this.#kept = undefined;
    this.#source.return?.().catch(() => {});
  }

  #keep(chunk: Uint8Array): void {
    this.#keptBytes += chunk.length;
    if (this.#keptBytes > MAX_KEPT_BYTES) this.#kept = undefined;
    // A copy, as a source may use its buffer again.
    this.#kept?.push(new Uint8Array(chunk));
  }
}

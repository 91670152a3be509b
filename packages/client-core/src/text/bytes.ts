export const NO_BYTES: Uint8Array = new Uint8Array(0);

/** Made at first use, as importing must need no web global. */
let encoder: TextEncoder | undefined;

export function toBytes(content: string | Uint8Array): Uint8Array {
  if (typeof content !== "string") return content;
  encoder ??= new TextEncoder();
  return encoder.encode(content);
}

/** Views a buffer or a typed array as bytes; `undefined` for any other value. */
export function asBytes(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value))
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  const tag = (value as ArrayBuffer | undefined)?.[Symbol.toStringTag];
  return tag?.endsWith("ArrayBuffer") ? new Uint8Array(value as ArrayBuffer) : undefined;
}

/** The chunks as one. A lone chunk is returned as it is. */
export function concatBytes(chunks: readonly Uint8Array[]): Uint8Array {
  if (chunks.length < 2) return chunks[0] ?? NO_BYTES;
  const whole = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}

/** Whether text takes more than `limit` bytes as UTF-8. It is encoded only where that is in doubt. */
export function exceedsBytes(text: string, limit: number): boolean {
  return text.length * 3 > limit && (text.length > limit || toBytes(text).length > limit);
}

/** So many chunks are joined into one, as each costs about a hundred bytes and may pin far more. */
const LOOSE_CHUNKS = 256;

/** Collects chunks, in memory that follows their bytes and not their number. */
export class ChunkList {
  /** How many bytes it has. */
  size = 0;
  #chunks: Uint8Array[] | undefined;
  #joined = 0;

  /** Keeps the chunk, or soon a copy of it. */
  add(chunk: Uint8Array): void {
    this.size += chunk.length;
    // The first `push` to an empty array reserves room for 17, and most bodies are one chunk.
    if (!this.#chunks) this.#chunks = [chunk];
    else if (this.#chunks.push(chunk) - this.#joined >= LOOSE_CHUNKS)
      this.#joined = this.#chunks.push(concatBytes(this.#chunks.splice(this.#joined)));
  }

  /** All the bytes, which it keeps. */
  whole(): Uint8Array {
    const chunks = this.#chunks;
    if (!chunks || chunks.length === 1) return chunks?.[0] ?? NO_BYTES;
    this.#chunks = [concatBytes(chunks)];
    this.#joined = 1;
    return this.whole();
  }

  /** All the bytes, which it forgets. */
  take(): Uint8Array {
    const bytes = this.whole();
    this.clear();
    return bytes;
  }

  /** Forgets all. */
  clear(): void {
    this.#chunks = undefined;
    this.size = this.#joined = 0;
  }
}

/** One character for each byte, which is how a header holds them. */
export function latin1Of(bytes: Uint8Array): string {
  let text = "";
  for (let start = 0; start < bytes.length; start += 8192)
    text += String.fromCharCode(...bytes.subarray(start, start + 8192));
  return text;
}

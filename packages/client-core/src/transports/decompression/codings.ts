import type { Transform } from "node:stream";
import { ZstdFrames } from "./zstd-frames.js";

/** One content coding, in zlib's two forms. */
export interface Coding {
  decodeWhole(
    bytes: Uint8Array,
    options: { maxOutputLength: number; chunkSize: number },
  ): Uint8Array;
  createStream(options: { chunkSize: number }): Transform;
  /** Only zstd has this. `ZstdFrames` says why. */
  followFrames?(): ZstdFrames;
}

/** Picks the coding once the first two bytes are known. */
export type CodingChoice = (start: Uint8Array) => Coding;

interface Codings extends Readonly<Record<"gzip" | "deflate" | "rawDeflate" | "br", Coding>> {
  readonly zstd: Coding | undefined;
}

let loaded: Codings | undefined;

/** zlib is loaded when it is first needed, so that importing a client stays quick. */
function codings(): Codings {
  if (loaded) return loaded;
  const zlib = process.getBuiltinModule("node:zlib");
  // Node.js has zstd from 22.15.
  const { zstdDecompressSync: decodeWhole, createZstdDecompress: createStream } = zlib as {
    zstdDecompressSync?: Coding["decodeWhole"];
    createZstdDecompress?: Coding["createStream"];
  };
  loaded = {
    gzip: { decodeWhole: zlib.gunzipSync, createStream: zlib.createGunzip },
    deflate: { decodeWhole: zlib.inflateSync, createStream: zlib.createInflate },
    rawDeflate: { decodeWhole: zlib.inflateRawSync, createStream: zlib.createInflateRaw },
    br: { decodeWhole: zlib.brotliDecompressSync, createStream: zlib.createBrotliDecompress },
    zstd: decodeWhole &&
      createStream && { decodeWhole, createStream, followFrames: () => new ZstdFrames() },
  };
  return loaded;
}

let hasZstd: boolean | undefined;

export function acceptEncoding(): string {
  // `process.versions` is checked first, so that a first call need not load zlib.
  hasZstd ??= "zstd" in process.versions && codings().zstd !== undefined;
  return hasZstd ? "gzip, deflate, br, zstd" : "gzip, deflate, br";
}

/** `undefined` for `identity`, and for the words that are no coding, such as `none` or `utf-8`. */
export function codingNamed(name: string): CodingChoice | undefined {
  const { gzip, deflate, rawDeflate, br, zstd } = codings();
  // Servers mix these labels up, and the first bytes leave no doubt.
  if (name === "gzip" || name === "x-gzip")
    return (start) => (hasZlibHeader(start) ? deflate : gzip);
  if (name === "deflate")
    return (start) => (hasZlibHeader(start) ? deflate : hasGzipHeader(start) ? gzip : rawDeflate);
  if (name === "br") return () => br;
  if (name === "zstd" && zstd) return () => zstd;
  if (!/^(?:zstd|(?:x-)?compress|dc[bz])$/.test(name)) return undefined;
  return () => {
    throw new Error(`this runtime cannot decode the content coding "${name}"`);
  };
}

function hasGzipHeader([first, second]: Uint8Array): boolean {
  return first === 0x1f && second === 0x8b;
}

/** Many servers leave the wrapper out of `deflate`. RFC 1950 §2.2 gives the test. */
function hasZlibHeader([first = 0, second = 0]: Uint8Array): boolean {
  return (first & 0x0f) === 8 && first >> 4 <= 7 && (first * 256 + second) % 31 === 0;
}

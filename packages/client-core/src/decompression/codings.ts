import type { Transform } from "node:stream";
import zlib from "node:zlib";

/** One content coding, in zlib's two forms. */
export interface Coding {
  decodeWhole(
    bytes: Uint8Array,
    options: { maxOutputLength: number; chunkSize: number },
  ): Uint8Array;
  createStream(options: { chunkSize: number }): Transform;
}

/** Picks the coding once the first two bytes are known. */
export type CodingChoice = (start: Uint8Array) => Coding;

const GZIP: Coding = { decodeWhole: zlib.gunzipSync, createStream: zlib.createGunzip };
const DEFLATE: Coding = { decodeWhole: zlib.inflateSync, createStream: zlib.createInflate };
const RAW_DEFLATE: Coding = {
  decodeWhole: zlib.inflateRawSync,
  createStream: zlib.createInflateRaw,
};
const BROTLI: Coding = {
  decodeWhole: zlib.brotliDecompressSync,
  createStream: zlib.createBrotliDecompress,
};

/** Node.js has zstd from 22.15. */
const { zstdDecompressSync, createZstdDecompress } = zlib as {
  zstdDecompressSync?: Coding["decodeWhole"];
  createZstdDecompress?: Coding["createStream"];
};
const ZSTD: Coding | undefined = zstdDecompressSync &&
  createZstdDecompress && { decodeWhole: zstdDecompressSync, createStream: createZstdDecompress };

export const ACCEPT_ENCODING: string = ZSTD ? "gzip, deflate, br, zstd" : "gzip, deflate, br";

/** `undefined` for `identity`, and for the words that are no coding, such as `none` or `utf-8`. */
export function codingNamed(name: string): CodingChoice | undefined {
  if (name === "gzip" || name === "x-gzip") return () => GZIP;
  if (name === "br") return () => BROTLI;
  if (name === "deflate") return (start) => (hasZlibHeader(start) ? DEFLATE : RAW_DEFLATE);
  if (name === "zstd" && ZSTD) return () => ZSTD;
  if (!/^(?:zstd|(?:x-)?compress|dc[bz])$/.test(name)) return undefined;
  return () => {
    throw new Error(`this runtime cannot decode the content coding "${name}"`);
  };
}

/** Many servers leave the wrapper out of `deflate`. RFC 1950 §2.2 gives the test. */
function hasZlibHeader([first = 0, second = 0]: Uint8Array): boolean {
  return (first & 0x0f) === 8 && first >> 4 <= 7 && (first * 256 + second) % 31 === 0;
}

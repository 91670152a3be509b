import { createHash } from "node:crypto";

/** Hexadecimal noise, which gzip shrinks only by half. */
const FILLER = Buffer.from(
  createHash("shake256", { outputLength: 800_000 }).update("freshet").digest("hex"),
);

/** The two pieces of a body: one that marks it as this call's, and one that only has a size. */
export function piecesOf(id: string, size: number): [mark: Buffer, filler: Buffer] {
  return [Buffer.from(`<${id}>`), FILLER.subarray(0, size)];
}

export function contentOf(id: string, size: number): Buffer {
  return Buffer.concat(piecesOf(id, size));
}

import fc from "fast-check";
import { expect, it } from "vitest";
import { ZstdFrames } from "./zstd-frames.js";

const littleEndian = (value: number, bytes: number) =>
  Array.from({ length: bytes }, (_, index) => (value >>> (8 * index)) & 0xff);
const content = fc.array(fc.nat(255), { maxLength: 20 });

const skippable = fc
  .tuple(fc.nat(15), content)
  .map(([kind, bytes]) => [
    ...littleEndian(0x184d2a50 + kind, 4),
    ...littleEndian(bytes.length, 4),
    ...bytes,
  ]);

/** Each header's flags, with the number of bytes that follow them. */
const header = fc.constantFrom([0x00, 1], [0x20, 1], [0x64, 2], [0x85, 6], [0xe3, 12], [0x42, 5]);
const frame = fc
  .tuple(header, fc.array(fc.tuple(fc.nat(2), content), { minLength: 1, maxLength: 3 }))
  .map(([[flags, more], blocks]) => [
    ...littleEndian(0xfd2fb528, 4),
    flags,
    ...Array(more).fill(9),
    ...blocks.flatMap(([type, bytes], index) => [
      ...littleEndian((bytes.length << 3) | (type << 1) | Number(index === blocks.length - 1), 3),
      ...(type === 1 ? [7] : bytes),
    ]),
    ...(flags & 4 ? [1, 2, 3, 4] : []),
  ]);

it("finds the end of each frame, and no other, at any size of chunk", () => {
  const property = fc.property(
    fc.array(fc.oneof(frame, skippable), { minLength: 1, maxLength: 4 }),
    fc.integer({ min: 1, max: 90 }),
    (frames, size) => {
      const bytes = Uint8Array.from(frames.flat());
      const ends = frames.map((_, index) => frames.slice(0, index + 1).flat().length);
      const follower = new ZstdFrames();
      const cuts = [0];
      for (let start = 0; start < bytes.length; start += size) {
        for (const piece of follower.split(bytes.subarray(start, start + size)))
          cuts.push(cuts.at(-1)! + piece.length);
        expect(follower.isWhole).toBe(ends.includes(cuts.at(-1)!));
      }
      expect([cuts.at(-1), cuts]).toEqual([bytes.length, expect.arrayContaining(ends)]);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

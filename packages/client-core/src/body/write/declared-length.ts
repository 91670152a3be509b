import type { BodyContext } from "../body-context.js";
import { StreamBody } from "./request-body.js";
import { unwritable } from "./unwritable.js";

/** A streamed body that fails if it does not have the length that was declared for it. */
export function ofDeclaredLength(
  body: StreamBody,
  length: number,
  context: BodyContext,
): StreamBody {
  return new StreamBody({
    length,
    replayable: body.replayable,
    open: (signal) => counted(body.stream(signal), length, context),
  });
}

async function* counted(
  chunks: AsyncIterable<Uint8Array>,
  length: number,
  context: BodyContext,
): AsyncIterable<Uint8Array> {
  const mismatch = (found: string): Error =>
    unwritable(
      context,
      undefined,
      `Content-Length says ${length}, but its stream has ${found} bytes`,
    );
  let count = 0;
  let lastByte: Uint8Array | undefined;
  for await (const chunk of chunks) {
    count += chunk.length;
    if (count > length) throw mismatch("more");
    if (chunk.length === 0) continue;
    // The last byte is held back until the source ends, or the server would accept a body that is too long.
    if (count === length) lastByte = Uint8Array.of(chunk.at(-1) as number);
    yield lastByte ? chunk.subarray(0, -1) : chunk;
  }
  if (count < length) throw mismatch(`only ${count}`);
  if (lastByte) yield lastByte;
}

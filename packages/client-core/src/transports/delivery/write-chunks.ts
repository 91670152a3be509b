import type { Writable } from "node:stream";

/**
 * Writes a streamed body as fast as it is taken, and ends it. It rejects only if the source fails,
 * and then leaves the request unended: what becomes of the connection is told by its own events.
 */
export async function writeChunks(
  chunks: AsyncIterable<Uint8Array>,
  request: Writable,
  beforeFirst?: () => void,
): Promise<void> {
  let wake: (() => void) | undefined;
  const onChange = (): void => wake?.();
  request.on("drain", onChange).on("close", onChange);
  let isFirst = true;
  for await (const chunk of chunks) {
    if (request.destroyed || request.writableEnded) return;
    if (isFirst) beforeFirst?.();
    isFirst = false;
    if (request.write(chunk)) continue;
    await new Promise<void>((resolve) => {
      wake = resolve;
    });
  }
  if (!request.destroyed) request.end();
}

import type { ByteStream } from "../../body-types/body-type.js";
import { asBytes } from "../../text/bytes.js";
import type { ChunkStream } from "./text-source.js";

/** A web stream that reads nothing ahead, so its reader's pace reaches the socket. */
export function byteStream({ read, close }: ChunkStream): ByteStream {
  const source: UnderlyingDefaultSource<Uint8Array> = {
    async pull(controller) {
      const chunk = await read();
      if (chunk) controller.enqueue(asBytes(chunk));
      else controller.close();
    },
    cancel: close,
  };
  return new ReadableStream(source, { highWaterMark: 0 }) as ByteStream;
}

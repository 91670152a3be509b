import { kindOf } from "@freshet/http-core/support";
import { type PullSource, pullChunks } from "./pull-source.js";
import { StreamBody } from "./request-body.js";

export function blobBody(blob: Blob): StreamBody {
  return new StreamBody({
    length: blob.size,
    replayable: true,
    open: (signal) => pullChunks(contentOf(blob), undefined, signal),
    // A browser would send any other as the text "[object Object]".
    toBlob: () => (/^(?:Blob|File)$/.test(kindOf(blob)) ? blob : undefined),
  });
}

export function contentOf(blob: Blob): PullSource {
  return typeof blob.stream === "function" ? blob.stream() : readWhole(blob);
}

/** jsdom's blobs have no `stream`, and the older ones no `arrayBuffer`. */
async function* readWhole(blob: Blob): AsyncGenerator<Uint8Array> {
  const buffer = await (blob.arrayBuffer?.() ??
    new Promise<ArrayBuffer>((resolve, reject) => {
      const reader = new FileReader();
      reader.onload = () => resolve(reader.result as ArrayBuffer);
      reader.onerror = () => reject(reader.error);
      reader.readAsArrayBuffer(blob);
    }));
  yield new Uint8Array(buffer);
}

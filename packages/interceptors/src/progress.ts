import type { BodyObserver, ClientRequest, Interceptor, ResponseHead } from "@freshet/client-core";
import { checkOptions, FUNCTION } from "./checks.js";
import { named } from "./named.js";

/** How far one body has come. */
export interface Progress {
  /** Bytes so far. A reply's are counted after decompression. */
  readonly loaded: number;
  /** Bytes in all, where that is known. It is not for a compressed reply. */
  readonly total: number | undefined;
}

/** Options of {@link progress}. What a listener throws or rejects with fails a call that is under way. */
export interface ProgressOptions {
  /** Hears of the request's body. */
  readonly upload?: ((progress: Progress, request: ClientRequest) => void) | undefined;
  /** Hears of the reply's body. */
  readonly download?: ((progress: Progress, request: ClientRequest) => void) | undefined;
}

/**
 * Reports bodies as they pass: with 0 bytes at the start, and then after each chunk. A body that
 * is sent again starts again from 0.
 *
 * @example
 * progress({ download: ({ loaded, total }) => bar.update(loaded, total) });
 */
export function progress(options: ProgressOptions): Interceptor {
  checkOptions("progress", options, { upload: FUNCTION, download: FUNCTION });
  const { upload, download } = options;
  if (!upload && !download) throw new TypeError("progress() needs upload, download or both.");
  return named("progress", async (request, next) => {
    // A listener's promise is not waited for, so its rejection is thrown at the next chance.
    const rejections: unknown[] = [];
    const tell = (listener: NonNullable<ProgressOptions["upload"]>, state: Progress): void => {
      if (rejections.length > 0) throw rejections[0];
      Promise.resolve(listener(state, request)).catch((error) => rejections.push(error));
    };
    const response = await next(
      request.withObserver({
        upload:
          upload &&
          counter(
            ({ body }: ClientRequest) => body?.length,
            (state) => tell(upload, state),
          ),
        download:
          download &&
          counter(
            (head: ResponseHead) => decodedLength(request, head),
            (state) => tell(download, state),
          ),
      }),
    );
    if (rejections.length > 0) throw rejections[0];
    return response;
  });
}

function counter<Head>(
  totalOf: (head: Head) => number | undefined,
  report: (progress: Progress) => void,
): BodyObserver<Head> {
  let loaded = 0;
  let total: number | undefined;
  return {
    onStart(head) {
      loaded = 0;
      total = totalOf(head);
      report({ loaded, total });
    },
    onChunk(chunk) {
      loaded += chunk.length;
      // A browser hides another origin's Content-Encoding, but not its Content-Length.
      if (total !== undefined && loaded > total) total = undefined;
      report({ loaded, total });
    },
    onEnd({ type }) {
      // fetch sends a Blob without showing its chunks.
      if (type === "complete" && loaded === 0 && total) report({ loaded: total, total });
    },
  };
}

function decodedLength(
  { method }: ClientRequest,
  { status, headers }: ResponseHead,
): number | undefined {
  if (method.name === "HEAD" || status === 204 || status === 304) return 0;
  const coding = headers.get("content-encoding");
  return !coding || status === 206 || coding.toLowerCase() === "identity"
    ? headers.contentLength
    : undefined;
}

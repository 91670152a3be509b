import type { WrittenBody } from "../body/write/request-body.js";
import type { BodyOutcome, ClientRequest } from "../messages/client-request.js";
import type { InContext } from "../platform/platform.js";
import type { TransportUpload } from "../transports/transport.js";
import type { Attempt } from "./attempt.js";
import type { BodyWatch } from "./body-watch.js";
import type { EngineRequest } from "./engine-request.js";
import type { IdleTimer } from "./idle-timer.js";

/** Large chunks go out in pieces, so that progress and silence are noticed along the way. */
export const UPLOAD_PIECE_SIZE: number = 64 * 1024;

interface UploadContext {
  readonly request: EngineRequest;
  readonly body: WrittenBody;
  readonly attempt: Attempt;
  readonly idleTimer: IdleTimer;
  readonly watch: BodyWatch<ClientRequest> | undefined;
  readonly inContext: InContext;
  /** The source failed, so the request must be aborted. */
  onFailure(error: unknown): void;
}

/** Streams a request's body to the transport, keeping the time limits and telling the observers. */
export class Upload implements TransportUpload {
  readonly #context: UploadContext;
  /** Present while the body is being sent. */
  #sending: AbortController | undefined;
  #isOver = false;
  #isHandedOver = false;

  constructor(context: UploadContext) {
    this.#context = context;
  }

  /** A generator runs in the context of whoever asks for its next chunk, so each step is put right. */
  open(): AsyncIterableIterator<Uint8Array> {
    const { inContext } = this.#context;
    const chunks = this.#chunks();
    return {
      next: () => inContext(() => chunks.next()),
      return: () => inContext(() => chunks.return(undefined)),
      [Symbol.asyncIterator]() {
        return this;
      },
    };
  }

  toBlob(): Blob | undefined {
    const { body } = this.#context;
    const blob = body.inMemory ? new Blob([body.content as BlobPart]) : body.toBlob();
    if (blob) {
      this.#isHandedOver = true;
      this.#begin(new AbortController());
    }
    return blob;
  }

  /** A transport that sends a `Blob` says nothing more until the reply begins. */
  onResponse(): void {
    if (this.#isHandedOver) this.#end({ type: "complete" });
  }

  /** The exchange is over, so whatever is left of the body is not needed. */
  stop(outcome: BodyOutcome): void {
    this.#isOver = true;
    this.#end(outcome.type === "failed" ? outcome : { type: "released" });
  }

  async *#chunks(): AsyncGenerator<Uint8Array, undefined> {
    const { body, idleTimer, watch, onFailure } = this.#context;
    let sending: AbortController | undefined;
    try {
      if (this.#isOver) throw new Error("The exchange is over.");
      sending = new AbortController();
      this.#begin(sending);
      for await (const chunk of body.stream(sending.signal)) {
        for (let offset = 0; offset < chunk.length; offset += UPLOAD_PIECE_SIZE) {
          const piece = chunk.subarray(offset, offset + UPLOAD_PIECE_SIZE);
          watch?.chunk(piece);
          idleTimer.setWaiting("upload", true);
          yield piece;
          sending.signal.throwIfAborted();
          idleTimer.setWaiting("upload", false);
        }
      }
      if (this.#sending === sending) this.#end({ type: "complete" });
    } catch (error) {
      if (!sending?.signal.aborted) onFailure(error);
      throw error;
    }
  }

  #begin(sending: AbortController): void {
    // A request is sent again if its connection was stale.
    this.#end({ type: "released" });
    const { body, attempt, watch, request } = this.#context;
    this.#sending = sending;
    if (!body.inMemory) attempt.countUpload(1);
    watch?.start(request);
  }

  #end(outcome: BodyOutcome): void {
    const sending = this.#sending;
    if (!sending) return;
    this.#sending = undefined;
    const { body, attempt, watch, idleTimer, inContext } = this.#context;
    if (outcome.type !== "complete") inContext(() => sending.abort());
    if (!body.inMemory) attempt.countUpload(-1);
    idleTimer.setWaiting("upload", false);
    watch?.end(outcome);
  }
}

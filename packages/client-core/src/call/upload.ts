import type { Failure } from "../async/abortable.js";
import type { WrittenBody } from "../body/write/request-body.js";
import { abandoned } from "../errors/transport-errors.js";
import type { BodyOutcome, ClientRequest } from "../messages/client-request.js";
import type { InContext } from "../platform/platform.js";
import type { TransportUpload } from "../transports/transport.js";
import type { Attempt } from "./attempt.js";
import { BodyWatch } from "./body-watch.js";
import type { EngineRequest } from "./engine-request.js";

/** Large chunks go out in pieces, so that progress and silence are noticed along the way. */
const PIECE_SIZE = 64 * 1024;

/** What an upload needs of its hop. */
interface Uploader {
  readonly request: EngineRequest;
  readonly attempt: Attempt;
  setWaiting(direction: "upload", isWaiting: boolean): void;
  cancel(failure: Failure): void;
}

type Watch = BodyWatch<ClientRequest> | undefined;

/** Streams a request's body to the transport, keeping the time limits and telling the observers. */
export class Upload implements TransportUpload {
  readonly #hop: Uploader;
  readonly #body: WrittenBody;
  readonly #watch: Watch;
  readonly #inContext: InContext;
  /** Present while the body is being sent. */
  #sending: AbortController | undefined;
  #isOver = false;
  #isHandedOver = false;

  /** `undefined` if the body can go out in one piece. Its observers are then told at once. */
  static of(hop: Uploader, inContext: InContext): Upload | undefined {
    const { body, observers } = hop.request;
    if (!body) return undefined;
    const uploads = observers.map(({ upload }) => upload);
    const watch = BodyWatch.of(uploads, inContext);
    if (!body.inMemory || (watch && body.length > PIECE_SIZE))
      return new Upload(hop, watch, inContext);
    watch?.start(hop.request);
    watch?.chunk(body.encoded());
    watch?.end({ type: "complete" });
    return undefined;
  }

  private constructor(hop: Uploader, watch: Watch, inContext: InContext) {
    this.#hop = hop;
    this.#body = hop.request.body as WrittenBody;
    this.#watch = watch;
    this.#inContext = inContext;
  }

  /** Each step runs in the call's async context. A generator would otherwise get its reader's. */
  open(): AsyncIterableIterator<Uint8Array> {
    const chunks = this.#chunks();
    return {
      next: () => this.#inContext(() => chunks.next()),
      return: () => this.#inContext(() => chunks.return(undefined)),
      [Symbol.asyncIterator]() {
        return this;
      },
    };
  }

  toBlob(): Blob | undefined {
    const body = this.#body;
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

  /** The hop is over, so whatever is left of the body is not needed. */
  stop(outcome: BodyOutcome): void {
    this.#isOver = true;
    this.#end(outcome.type === "failed" ? outcome : { type: "released" });
  }

  async *#chunks(): AsyncGenerator<Uint8Array, undefined> {
    let sending: AbortController | undefined;
    try {
      if (this.#isOver) throw abandoned();
      sending = new AbortController();
      this.#begin(sending);
      for await (const chunk of this.#body.stream(sending.signal)) {
        for (let offset = 0; offset < chunk.length; offset += PIECE_SIZE) {
          const piece = chunk.subarray(offset, offset + PIECE_SIZE);
          this.#watch?.chunk(piece);
          this.#hop.setWaiting("upload", true);
          yield piece;
          sending.signal.throwIfAborted();
          this.#hop.setWaiting("upload", false);
        }
      }
      if (this.#sending === sending) this.#end({ type: "complete" });
    } catch (error) {
      if (!sending?.signal.aborted) this.#hop.cancel({ error });
      throw error;
    }
  }

  #begin(sending: AbortController): void {
    // A request is sent again if its connection was stale.
    this.#end({ type: "released" });
    this.#sending = sending;
    if (!this.#body.inMemory) this.#hop.attempt.countUpload(1);
    this.#watch?.start(this.#hop.request);
  }

  #end(outcome: BodyOutcome): void {
    const sending = this.#sending;
    if (!sending) return;
    this.#sending = undefined;
    if (outcome.type !== "complete") this.#inContext(() => sending.abort());
    if (!this.#body.inMemory) this.#hop.attempt.countUpload(-1);
    this.#hop.setWaiting("upload", false);
    this.#watch?.end(outcome);
  }
}

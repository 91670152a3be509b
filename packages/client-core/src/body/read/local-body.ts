import type { Failure } from "../../async/abortable.js";
import { NO_CALL } from "../body-context.js";
import type { StreamBody, WrittenBody } from "../write/request-body.js";
import { type Feed, ResponseBody } from "./response-body.js";

/** The body of a response that was made by hand. One that is in memory can be served many times. */
export function localBody(written: WrittenBody | undefined, closeUnread: () => void): ResponseBody {
  if (written && !written.inMemory) return new StreamFeed(written, closeUnread).body;
  const body = new ResponseBody(NO_FEED);
  body.startBuffering({ ...NO_CALL, maxInMemorySize: Infinity });
  if (written) body.push(written.encoded());
  body.settle("complete");
  return body;
}

const NO_FEED: Feed = { isLocal: true, demand() {}, pause() {}, release() {}, cancel() {} };

class StreamFeed implements Feed {
  readonly isLocal = true;
  readonly body: ResponseBody = new ResponseBody(this);
  readonly #source: StreamBody;
  readonly #controller = new AbortController();
  #chunks: AsyncIterator<Uint8Array> | undefined;
  #wanted: "chunk" | "rest" | undefined;
  #isPumping = false;

  constructor(source: StreamBody, closeUnread: () => void) {
    this.#source = source;
    this.#controller.signal.addEventListener("abort", closeUnread);
  }

  demand(extent: "chunk" | "rest"): void {
    this.#wanted = extent;
    if (!this.#isPumping) this.#pump().catch((error) => this.cancel({ error }));
  }

  pause(): void {
    this.#wanted = undefined;
  }

  release(): void {
    this.cancel();
  }

  cancel(failure?: Failure): void {
    this.pause();
    this.#controller.abort();
    this.body.settle(failure ?? "complete");
  }

  async #pump(): Promise<void> {
    this.#isPumping = true;
    this.#chunks ??= this.#source.stream(this.#controller.signal)[Symbol.asyncIterator]();
    while (this.#wanted) {
      const { done, value } = await this.#chunks.next();
      if (done) return this.body.settle("complete");
      if (this.#wanted === "chunk" && value.length > 0) this.pause();
      this.body.push(value);
    }
    this.#isPumping = false;
  }
}

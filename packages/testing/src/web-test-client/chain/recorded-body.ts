import { LimitError, TimeoutError } from "@freshet/client-core";
import { clearTimeout, setImmediate, setTimeout } from "../../real-timers.js";

/** How long a body may go on arriving after its last check, in case another follows. */
const LINGER_MILLISECONDS = 500;
const LONGEST_TIMER = 2 ** 31 - 1;

export interface BodyLimits {
  readonly timeout: number;
  readonly maxInMemorySize: number;
}

/**
 * A reply's body, kept as it arrives so that any number of checks can look at it. It may never end,
 * so it is read only on demand, and its connection is closed soon after the last check.
 */
export class RecordedBody {
  readonly #reader: ReadableStreamDefaultReader<Uint8Array>;
  readonly #limits: BodyLimits;
  /** Starts each message, as `GET http://localhost/pets`. */
  readonly #subject: string;
  readonly #chunks: Uint8Array[] = [];
  #size = 0;
  #end: "complete" | { readonly error: unknown } | undefined;
  #reading: Promise<void> | undefined;
  #holders = 0;
  /** Counts the holds, so that a wait can tell that it has been overtaken. */
  #turn = 0;
  #isTaken = false;

  constructor(stream: ReadableStream<Uint8Array>, limits: BodyLimits, subject: string) {
    this.#reader = stream.getReader();
    this.#limits = limits;
    this.#subject = subject;
  }

  /** Keeps the connection open until the function that it returns is called. */
  hold(): () => void {
    this.#holders++;
    this.#turn++;
    return () => {
      this.#holders--;
      this.linger();
    };
  }

  /** Unless it is held, gives the rest a moment to arrive, and then hangs up. */
  linger(): void {
    if (this.#holders > 0 || this.#isTaken || this.#end) return;
    const turn = ++this.#turn;
    const isLatest = (): boolean => this.#turn === turn;
    const wantsMore = (): boolean => isLatest() && this.#size <= this.#limits.maxInMemorySize;
    void this.#readWhile(wantsMore, LINGER_MILLISECONDS).then(() => {
      const text = `the body was still arriving ${LINGER_MILLISECONDS} ms after the last check, so its connection was closed. Ask for it in the same chain.`;
      if (isLatest()) this.#hangUp(this.#excess() ?? new Error(`${this.#subject}: ${text}`));
    });
  }

  async whole(): Promise<Uint8Array> {
    this.#refuseIfTaken();
    const { timeout } = this.#limits;
    await this.#readWhile(() => !this.#excess(), timeout);
    if (!this.#end) {
      const text = `the body did not end within timeout (${timeout} ms). Raise that option, or read a stream with returnResult(type).`;
      this.#hangUp(
        this.#excess() ?? new TimeoutError(`${this.#subject}: ${text}`, { option: "timeout" }),
      );
    }
    if (typeof this.#end === "object") throw this.#end.error;
    return Buffer.concat(this.#chunks);
  }

  /** What has arrived, after a short wait for at least `size` bytes. */
  async start(size: number): Promise<{ readonly bytes: Uint8Array; readonly isAll: boolean }> {
    await this.#readWhile(() => !this.#isTaken && this.#size < size, LINGER_MILLISECONDS);
    return {
      bytes: Buffer.concat(this.#chunks),
      isAll: this.#end === "complete" && !this.#isTaken,
    };
  }

  /** The chunks, with back-pressure. A body that has yet to end is no longer kept. */
  take(): ReadableStream<Uint8Array> {
    this.#refuseIfTaken();
    this.#isTaken = this.#end !== "complete";
    const chunks = this.#isTaken ? this.#chunks : [...this.#chunks];
    return new ReadableStream(
      {
        // Bytes first, even if none follow: an empty stream of JSON would be written as `[]`.
        start: (controller) => controller.enqueue(new Uint8Array(0)),
        pull: async (controller) => {
          if (chunks.length === 0 && !this.#end) await this.#readMore();
          const chunk = chunks.shift();
          if (chunk) controller.enqueue(chunk);
          else if (typeof this.#end === "object") controller.error(this.#end.error);
          else controller.close();
        },
        cancel: (reason) => this.#hangUp(reason),
      },
      { highWaterMark: 0 },
    );
  }

  async #readWhile(wantsMore: () => boolean, milliseconds: number): Promise<void> {
    let isLate = false;
    let wake = (): void => {};
    const timer = setTimeout(
      () => {
        isLate = true;
        wake();
      },
      Math.min(milliseconds, LONGEST_TIMER),
    );
    while (!this.#end && !isLate && wantsMore()) {
      await new Promise<void>((resolve) => {
        wake = resolve;
        // A handler in this process can yield chunks for ever without letting a timer fire.
        void this.#readMore().then(() => setImmediate(resolve));
      });
    }
    clearTimeout(timer);
  }

  #readMore(): Promise<void> {
    this.#reading ??= this.#reader.read().then(
      ({ done, value }) => {
        this.#reading = undefined;
        if (done) this.#end ??= "complete";
        else this.#chunks.push(value);
        this.#size += value?.length ?? 0;
      },
      (error) => {
        this.#end ??= { error };
      },
    );
    return this.#reading;
  }

  #hangUp(error: unknown): void {
    this.#end ??= { error };
    this.#reader.cancel().catch(() => {});
  }

  #excess(): LimitError | undefined {
    const limit = this.#limits.maxInMemorySize;
    if (this.#size <= limit) return undefined;
    const text = `the body is over maxInMemorySize (${limit} bytes). Raise that option, or read a stream with returnResult(type).`;
    return new LimitError(`${this.#subject}: ${text}`, { limit });
  }

  #refuseIfTaken(): void {
    if (this.#isTaken)
      throw new TypeError(`${this.#subject}: the body was already taken as a stream.`);
  }
}

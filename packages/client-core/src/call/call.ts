import { onAbort } from "../async/abort.js";
import { startTimer, type Timer } from "../async/timer.js";
import type { Failure, ResponseBody } from "../body/read/response-body.js";
import { appended } from "../body/short-list.js";
import { sourcesIn } from "../body/write/guard-body.js";
import type { StreamBody } from "../body/write/request-body.js";
import { discardUnused, holdErrors } from "../body/write/streamed-body.js";
import { about, type Subject } from "../errors/messages.js";
import { TimeoutError } from "../errors/resource-access-error.js";
import type { Settings } from "../options/settings.js";
import type { OpenCalls } from "./open-calls.js";
import type { RequestSpec } from "./request-spec.js";

/** The lifetime of one call: it knows every body that the call opened, and closes them all. */
export class Call {
  readonly settings: Settings;
  readonly openCalls: OpenCalls;
  readonly signal: AbortSignal | undefined;
  readonly timeout: number;
  /** Whether the last step reads the body into memory. */
  readonly buffers: boolean;
  /** An origin that this call alone trusts. */
  homeOrigin: string | undefined;
  slot = -1;
  #bodies: ResponseBody[] = [];
  #uploads: Pick<StreamBody, "discard">[] | undefined;
  #failure: Failure | undefined;
  #isClosed = false;
  #stopListening: (() => void)[] | undefined;
  #unreadTimer: Timer;

  constructor(settings: Settings, openCalls: OpenCalls, spec: RequestSpec, buffers: boolean) {
    this.settings = settings;
    this.openCalls = openCalls;
    const { signal, unsubscribed } = spec;
    this.signal =
      signal && unsubscribed ? this.#either(signal, unsubscribed) : (signal ?? unsubscribed);
    this.timeout = spec.timeout ?? settings.timeout;
    this.buffers = buffers;
  }

  get isStreaming(): boolean {
    return this.#bodies.some((body) => body.isStreaming);
  }

  open({ body, failure }: RequestSpec): void {
    const { signal } = this;
    // The call may fail before its body is written, and has to close those streams all the same.
    for (const source of body === undefined ? [] : sourcesIn(body)) {
      holdErrors(source);
      this.trackUpload({ discard: () => discardUnused(source) });
    }
    if (failure) throw failure.error;
    this.openCalls.add(this);
    if (!signal) return;
    signal.throwIfAborted();
    this.#listen(signal, () => this.abort(signal.reason));
  }

  trusts(origin: string): boolean {
    return origin === this.homeOrigin || this.settings.trustedOrigins.has(origin);
  }

  /** Runs before each request goes out. */
  makeWay(): void {
    if (this.#failure) throw this.#failure.error;
    this.signal?.throwIfAborted();
    // A reply that an interceptor left unread may hold the only connection. It may also still
    // be wanted, so it is read ahead rather than released.
    for (const body of this.#bodies) body.readAhead(this.settings.maxInMemorySize);
  }

  track(body: ResponseBody): void {
    if (this.#isClosed) body.release();
    else this.#bodies = appended(this.#bodies, body);
  }

  trackUpload(body: Pick<StreamBody, "discard">): void {
    this.#uploads ??= [];
    this.#uploads.push(body);
  }

  abort(error: unknown): void {
    this.#failure ??= { error };
    for (const body of this.#bodies) body.abort(error);
  }

  /** The last step has run. If it took `result` as a stream, the call lasts until that ends. */
  finish(result: ResponseBody | undefined, subject: Subject | undefined): void {
    if (!result?.isStreaming) {
      this.#close();
      return;
    }
    // A body that an interceptor made may be reading from one of the others.
    if (!result.isLocal) for (const body of this.#bodies) if (body !== result) body.release();
    result.onSettled = () => this.#close();
    if (result.hasBeenPulled) return;
    const { idleTimeout } = this.settings;
    this.#unreadTimer = startTimer(() => {
      if (result.hasBeenPulled) return;
      const text = `the stream was not read within idleTimeout (${idleTimeout} ms), so its connection was closed.`;
      this.abort(new TimeoutError(about(subject, text), { option: "idleTimeout" }));
    }, idleTimeout);
  }

  /** `AbortSignal.any` would do, but on Node.js 20 a long-lived signal keeps a trace of each use. */
  #either(...signals: AbortSignal[]): AbortSignal {
    const controller = new AbortController();
    for (const signal of signals) {
      if (signal.aborted) controller.abort(signal.reason);
      this.#listen(signal, () => controller.abort(signal.reason));
    }
    return controller.signal;
  }

  #listen(signal: AbortSignal, callback: () => void): void {
    this.#stopListening ??= [];
    this.#stopListening.push(onAbort(signal, callback));
  }

  #close(): void {
    this.#isClosed = true;
    clearTimeout(this.#unreadTimer);
    if (this.#stopListening) for (const stop of this.#stopListening) stop();
    for (const body of this.#bodies) if (!body.isTakenWhole) body.release();
    if (this.#uploads) for (const upload of this.#uploads) upload.discard();
    this.openCalls.remove(this);
  }
}

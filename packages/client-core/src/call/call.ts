import { HttpHeaders, HttpMethod } from "@freshet/http-core";
import type { UrlParts } from "@freshet/http-core/support";
import { onAbort } from "../async/abort.js";
import { Deadline } from "../async/deadline.js";
import { type Subscribable, Subscription } from "../async/observable.js";
import { startTimer, type Timer } from "../async/timer.js";
import type { BodyContext } from "../body/body-context.js";
import { contentKindOf } from "../body/content-kind.js";
import type { Failure, ResponseBody } from "../body/read/response-body.js";
import { contentsOf } from "../body/write/guard-body.js";
import type { StreamBody } from "../body/write/request-body.js";
import { discardUnused, holdSource, type Source } from "../body/write/source-body.js";
import { timedOut } from "../errors/messages.js";
import { appended } from "../lists/short-list.js";
import type { Settings } from "../options/settings.js";
import { Effects } from "./effects.js";
import { clientClosed, type OpenCalls } from "./open-calls.js";
import type { RequestSpec } from "./request-spec.js";

/** A shorter wait, such as a first backoff, is part of finishing when a client closes. */
const LONG_WAIT = 1000;

/** The lifetime of one call: it knows every body that the call opened, and closes them all. */
export class Call {
  readonly settings: Settings;
  readonly openCalls: OpenCalls;
  readonly spec: RequestSpec;
  readonly signal: AbortSignal | undefined;
  readonly timeout: number;
  /** Whether the last step reads the body into memory. */
  readonly buffers: boolean;
  /** An origin that this call alone trusts. */
  homeOrigin: string | undefined;
  /** The URL that the caller named, before any initializer or interceptor. */
  namedTarget: UrlParts | undefined;
  /** Whether its body holds a `Mono`, whose value has to be waited for. */
  hasLateBody = false;
  sentCount = 0;
  slot = -1;
  #effects: Effects | undefined;
  /** What rejects each wait that no body can end. */
  #waits: ((error: unknown) => void)[] | undefined;
  #longWaits = 0;
  #bodies: ResponseBody[] = [];
  #uploads: Pick<StreamBody, "discard">[] | undefined;
  #failure: Failure | undefined;
  #isClosed = false;
  #stopListening: (() => void)[] | undefined;
  #unreadTimer: Timer;
  #deadline: Deadline | undefined;

  constructor(settings: Settings, openCalls: OpenCalls, spec: RequestSpec, buffers: boolean) {
    this.settings = settings;
    this.openCalls = openCalls;
    this.spec = spec;
    const { signal, unsubscribed } = spec;
    this.signal =
      signal && unsubscribed ? this.#either(signal, unsubscribed) : (signal ?? unsubscribed);
    this.timeout = spec.timeout ?? settings.timeout;
    this.buffers = buffers;
  }

  get effects(): Effects {
    this.#effects ??= new Effects();
    return this.#effects;
  }

  get isAborted(): boolean {
    return this.#failure !== undefined;
  }

  open(): void {
    const { signal } = this;
    const { body, failure } = this.spec;
    for (const content of body === undefined ? [] : contentsOf(body)) {
      const kind = contentKindOf(content);
      if (kind === "mono") this.hasLateBody = true;
      if (kind !== "stream") continue;
      // The call may fail before its body is written, and has to close those streams all the same.
      holdSource(content as Source);
      this.trackUpload({ discard: () => discardUnused(content as Source) });
    }
    if (failure) throw failure.error;
    this.openCalls.add(this);
    const { totalTimeout } = this.settings;
    if (totalTimeout < Infinity) this.#deadline = new Deadline(() => this.#expire(), totalTimeout);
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

  /** Settles as a user's work does, unless the call is aborted first. */
  unlessAborted<Result>(work: PromiseLike<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      work.then(resolve, reject);
      this.onAbort(reject);
    });
  }

  /** Has a wait that no body can end rejected when the call is aborted. */
  onAbort(reject: (error: unknown) => void): void {
    if (this.#failure) reject(this.#failure.error);
    else this.#waits = appended(this.#waits ?? [], reject);
  }

  async sleep(milliseconds: number): Promise<void> {
    const isLong = milliseconds >= LONG_WAIT;
    if (isLong && this.openCalls.isClosed) throw clientClosed();
    let timer: Timer;
    this.#longWaits += Number(isLong);
    try {
      await this.unlessAborted(
        new Promise<void>((resolve) => {
          timer = startTimer(resolve, milliseconds);
        }),
      );
    } finally {
      this.#longWaits -= Number(isLong);
      clearTimeout(timer);
    }
  }

  /** Awaits an Observable. It is unsubscribed if the call ends first. */
  lastValueOf(source: Subscribable): Promise<unknown> {
    const ended = new Promise((resolve, reject) => {
      let last: unknown;
      const next = (value: unknown): void => {
        last = value;
      };
      const subscription = new Subscription({ next, error: reject, complete: () => resolve(last) });
      this.trackUpload({ discard: () => subscription.unsubscribe() });
      subscription.open(source);
    });
    return this.unlessAborted(ended);
  }

  /** Its client is closing, and does not wait for a stream or a long pause. */
  onClosing(error: unknown): void {
    if (this.#longWaits > 0) this.abort(error);
    else if (this.#bodies.some((body) => body.isStreaming)) this.#abortBodies(error);
  }

  abort(error: unknown): void {
    this.#abortBodies(error);
    if (this.#waits) for (const reject of this.#waits.splice(0)) reject(error);
  }

  /** The last step has run. If it took the body as a stream, the call lasts until that ends. */
  finish(result?: ResponseBody, response?: BodyContext): void {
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
      this.abort(timedOut(response?.subject, text, { option: "idleTimeout" }));
    }, idleTimeout);
  }

  #expire(): void {
    const { namedTarget: target, settings, spec } = this;
    const method = HttpMethod.valueOf(spec.method);
    const subject = target && { method, target, headers: HttpHeaders.EMPTY, previous: undefined };
    const text = `the call did not end within totalTimeout (${settings.totalTimeout} ms). Raise that option if it needs longer.`;
    this.abort(timedOut(subject, text, { option: "totalTimeout" }));
  }

  #abortBodies(error: unknown): void {
    this.#failure ??= { error };
    for (const body of this.#bodies) body.abort(error);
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
    this.#deadline?.cancel();
    if (this.#stopListening) for (const stop of this.#stopListening) stop();
    for (const body of this.#bodies) if (!body.isTakenWhole) body.release();
    if (this.#uploads) for (const upload of this.#uploads) upload.discard();
    this.openCalls.remove(this);
  }
}

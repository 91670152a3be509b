import { HttpHeaders, HttpMethod } from "@freshet/http-core";
import type { UrlParts } from "@freshet/http-core/support";
import { onAbort } from "../async/abort.js";
import { Deadline } from "../async/deadline.js";
import { type Subscribable, Subscription } from "../async/observable.js";
import { startTimer, stopTimer, type Timer } from "../async/timer.js";
import type { BodyContext } from "../body/body-context.js";
import { contentKindOf } from "../body/content-kind.js";
import type { Failure, ResponseBody } from "../body/read/response-body.js";
import { contentsOf } from "../body/write/guard-body.js";
import type { StreamBody } from "../body/write/request-body.js";
import { discardUnused, holdSource, type Source } from "../body/write/source-body.js";
import { misuse, type Subject, timedOut } from "../errors/messages.js";
import { noteWasSent } from "../errors/rest-client-error.js";
import { appended } from "../lists/short-list.js";
import type { Settings } from "../options/settings.js";
import { Attempt, stillWaiting } from "./attempt.js";
import type { EngineRequest } from "./engine-request.js";
import { clientClosed, type OpenCalls } from "./open-calls.js";
import type { RequestSpec } from "./request-spec.js";
import type { Effect } from "./resending.js";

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
  readonly #isSequel: boolean;
  #attempts: Attempt[] = [];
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

  constructor(
    settings: Settings,
    openCalls: OpenCalls,
    spec: RequestSpec,
    { buffers, isSequel = false }: { buffers: boolean; isSequel?: boolean },
  ) {
    this.settings = settings;
    this.openCalls = openCalls;
    this.spec = spec;
    const { signal, unsubscribed } = spec;
    this.signal =
      signal && unsubscribed ? this.#either(signal, unsubscribed) : (signal ?? unsubscribed);
    this.timeout = spec.timeout ?? settings.timeout;
    this.buffers = buffers;
    this.#isSequel = isSequel;
  }

  /** Whether a server may have acted on any of its requests. */
  get wasSent(): boolean {
    return this.#isSequel || this.#attempts.some(({ hops }) => hops.some((hop) => hop.wasSent));
  }

  /** The effect of its latest attempt that could have one. */
  get effect(): Effect {
    const latest = this.#attempts.findLast(
      ({ request, hops }) => !request.method.isSafe && hops.some((hop) => hop.wasSent),
    );
    return latest?.effect ?? "none known";
  }

  /** The request as the caller named it, for an error of the whole call. */
  get subject(): Subject | undefined {
    const { namedTarget: target, spec } = this;
    const method = HttpMethod.valueOf(spec.method);
    return target && { method, target, headers: HttpHeaders.EMPTY, previous: undefined };
  }

  get isAborted(): boolean {
    return this.#failure !== undefined;
  }

  /** Takes charge of the streams in its body. Throws what one of its steps threw. */
  holdBody(): void {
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
  }

  open(): void {
    const { signal } = this;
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

  /** Throws if this very request has been answered 303, so that no interceptor repeats it by mistake. */
  startAttempt(request: EngineRequest): Attempt {
    for (const earlier of this.#attempts) {
      if (earlier.effect !== "completed" || !isSame(earlier.request, request)) continue;
      const text =
        "an interceptor tried to send it again, but the server has acted on it and answered 303. Check callOf(request).canResend first.";
      throw misuse(request, text);
    }
    const attempt = new Attempt(request);
    this.#attempts = appended(this.#attempts, attempt);
    return attempt;
  }

  noteWasSent(error: unknown): void {
    noteWasSent(error, this.wasSent);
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
    if (isLong && this.openCalls.isClosed) throw clientClosed(this.subject);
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
      stopTimer(timer);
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
    const limit = `totalTimeout (${this.settings.totalTimeout} ms)`;
    const text = this.#attempts.at(-1)?.isWaitingToSend
      ? stillWaiting(limit)
      : `the call did not end within ${limit}. Raise that option if it needs longer.`;
    this.abort(timedOut(this.subject, text, { option: "totalTimeout" }));
  }

  #abortBodies(error: unknown): void {
    this.#failure ??= { error };
    for (const body of this.#bodies) body.abort(error);
    this.noteWasSent(error);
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
    stopTimer(this.#unreadTimer);
    this.#deadline?.cancel();
    if (this.#stopListening) for (const stop of this.#stopListening) stop();
    for (const body of this.#bodies) if (!body.isTakenWhole) body.release();
    if (this.#uploads) for (const upload of this.#uploads) upload.discard();
    this.openCalls.remove(this);
  }
}

function isSame(one: EngineRequest, other: EngineRequest): boolean {
  const lineOf = ({ method, target }: EngineRequest): string =>
    `${method} ${target.origin}${target.path}?${target.query}`;
  return one.body === other.body && lineOf(one) === lineOf(other);
}

import { HttpHeaders, HttpMethod } from "@freshet/http-core";
import type { UrlParts } from "@freshet/http-core/support";
import { onAbort } from "../async/abort.js";
import { Abortable } from "../async/abortable.js";
import { Deadline } from "../async/deadline.js";
import { type Subscribable, Subscription } from "../async/observable.js";
import { startTimer, stopTimer, type Timer } from "../async/timer.js";
import type { BodyContext } from "../body/body-context.js";
import type { ResponseBody } from "../body/read/response-body.js";
import { discardUnused, guardSource, type Source } from "../body/write/source-body.js";
import { misuse, type Subject, timedOut } from "../errors/messages.js";
import { noteWasSent } from "../errors/rest-client-error.js";
import { appended } from "../lists/short-list.js";
import type { Settings } from "../options/settings.js";
import type { FirstRequest } from "./attempt.js";
import { Attempt } from "./attempt.js";
import { onceUnwanted, waitingFor } from "./background.js";
import { clientClosed, type OpenCalls } from "./open-calls.js";
import type { RequestSpec } from "./request-spec.js";
import type { Effect } from "./resending.js";

/** A closing client lets a shorter wait finish, such as a first backoff. */
const LONG_WAIT = 1000;

/** What a call needs to know of its last step. */
export interface CallKind {
  /** Whether it reads the body into memory. */
  readonly buffers: boolean;
  /** Whether the same last step has had a reply already, as for a later page or a reconnection. */
  readonly isSequel?: boolean;
}

/** The lifetime of one call. It owns the call's attempts, replies and uploads, and closes them all. */
export class Call extends Abortable {
  readonly settings: Settings;
  readonly openCalls: OpenCalls;
  readonly spec: RequestSpec;
  readonly kind: CallKind;
  readonly signal: AbortSignal | undefined;
  readonly timeout: number;
  /** An origin that this call alone trusts. */
  homeOrigin: string | undefined;
  /** The URL that the caller named, before any initializer or interceptor. */
  namedTarget: UrlParts | undefined;
  sentCount = 0;
  slot = -1;
  #attempts: Attempt[] = [];
  #bodies: ResponseBody[] = [];
  #cleanUps: (() => void)[] = [];
  #longWaits = 0;
  #endsAt = Infinity;
  #isClosed = false;

  constructor(settings: Settings, openCalls: OpenCalls, spec: RequestSpec, kind: CallKind) {
    super();
    this.settings = settings;
    this.openCalls = openCalls;
    this.spec = spec;
    this.kind = kind;
    const { signal, unsubscribed } = spec;
    this.signal =
      signal && unsubscribed ? this.#either(signal, unsubscribed) : (signal ?? unsubscribed);
    this.timeout = spec.timeout ?? settings.timeout;
  }

  /** Whether a server may have acted on any of its requests. */
  get wasSent(): boolean {
    return this.kind.isSequel === true || this.#attempts.some(({ wasSent }) => wasSent);
  }

  /** The effect of its latest attempt that could have one. */
  get effect(): Effect {
    const latest = this.#attempts.findLast((one) => !one.request.method.isSafe && one.wasSent);
    return latest?.effect ?? "none known";
  }

  get timeLeft(): number {
    return this.#endsAt - performance.now();
  }

  /** The request as the caller named it, for an error of the whole call. */
  get subject(): Subject | undefined {
    const { namedTarget: target, spec } = this;
    return (
      target && { method: HttpMethod.valueOf(spec.method), target, headers: HttpHeaders.EMPTY }
    );
  }

  open(): void {
    const { signal } = this;
    this.openCalls.add(this);
    const { totalTimeout } = this.settings;
    if (totalTimeout < Infinity) {
      const deadline = new Deadline(() => this.#expire(), totalTimeout, this.spec.isBackground);
      this.#endsAt = deadline.startedAt + totalTimeout;
      this.#atClose(() => deadline.cancel());
    }
    signal?.throwIfAborted();
    if (signal) this.#atClose(onAbort(signal, () => this.abort(signal.reason)));
  }

  /** Throws if this very request has been answered 303, so that no interceptor repeats it by mistake. */
  startAttempt(request: FirstRequest): Attempt {
    for (const earlier of this.#attempts) {
      if (earlier.effect !== "completed" || !isSame(earlier.request, request)) continue;
      const text =
        "an interceptor tried to send it again, but the server has acted on it and answered 303. Check callOf(request).canResend first.";
      throw misuse(request, text);
    }
    const attempt = new Attempt(request, this.timeout, this.spec.isBackground);
    this.#attempts = appended(this.#attempts, attempt);
    this.link(attempt);
    return attempt;
  }

  /** Runs before each request goes out. Throws if the call has been aborted. */
  beforeHop(): void {
    this.throwIfAborted();
    this.signal?.throwIfAborted();
    // A reply that an interceptor left unread may hold the only connection. It may also still
    // be wanted, so it is read ahead rather than released.
    for (const body of this.#bodies) body.readAhead(this.settings.maxInMemorySize);
  }

  /** Has a reply's body released when the call ends. */
  ownBody(body: ResponseBody): void {
    if (this.#isClosed) body.release();
    else this.#bodies = appended(this.#bodies, body);
  }

  /** Has an upload's source closed when the call ends, if no request has read it. */
  ownSource(source: Source): void {
    guardSource(source);
    this.#atClose(() => discardUnused(source));
  }

  noteWasSent(error: unknown): void {
    noteWasSent(error, this.wasSent);
  }

  async sleep(milliseconds: number): Promise<void> {
    const isLong = milliseconds >= LONG_WAIT;
    if (isLong && this.openCalls.isClosed) throw clientClosed(this.subject);
    let timer: Timer;
    const elapsed = new Promise<void>((resolve) => {
      timer = startTimer(resolve, milliseconds, this.spec.isBackground);
    });
    this.#longWaits += Number(isLong);
    try {
      await this.unlessAborted(elapsed);
    } finally {
      this.#longWaits -= Number(isLong);
      stopTimer(timer);
    }
  }

  waitFor<Result>(work: Promise<Result>): Promise<Result> {
    const wait = this.unlessAborted(work);
    return this.spec.isBackground ? wait : waitingFor(wait);
  }

  /** Awaits an Observable. It is unsubscribed if the call ends first. */
  lastValueOf(source: Subscribable): Promise<unknown> {
    const ended = new Promise((resolve, reject) => {
      let last: unknown;
      const next = (value: unknown): void => {
        last = value;
      };
      const subscription = new Subscription({ next, error: reject, complete: () => resolve(last) });
      this.#atClose(() => subscription.unsubscribe());
      subscription.open(source);
    });
    return this.unlessAborted(ended);
  }

  /** Ends the call if it is a stream, in a long pause or unwanted. A closing client waits for none of these. */
  onClosing(error: unknown): void {
    if (this.#longWaits > 0) this.abort(error);
    if (this.spec.isBackground) onceUnwanted(() => this.abort(error));
    for (const body of this.#bodies) if (body.isStreaming) body.abort(error);
  }

  override abort(error: unknown): void {
    super.abort(error);
    this.noteWasSent(error);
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
    const timer = startTimer(() => {
      if (result.hasBeenPulled) return;
      const text = `the stream was not read within idleTimeout (${idleTimeout} ms), so its connection was closed.`;
      this.abort(timedOut(response?.subject, text, { option: "idleTimeout" }));
    }, idleTimeout);
    this.#atClose(() => stopTimer(timer));
  }

  #expire(): void {
    const limit = `totalTimeout (${this.settings.totalTimeout} ms)`;
    const text =
      this.#attempts.at(-1)?.explainWait(limit) ??
      `the call did not end within ${limit}. Raise that option if it needs longer.`;
    this.abort(timedOut(this.subject, text, { option: "totalTimeout" }));
  }

  /** `AbortSignal.any` would do, but on Node.js 20 a long-lived signal keeps a trace of each use. */
  #either(...signals: AbortSignal[]): AbortSignal {
    const controller = new AbortController();
    for (const signal of signals) {
      if (signal.aborted) controller.abort(signal.reason);
      this.#atClose(onAbort(signal, () => controller.abort(signal.reason)));
    }
    return controller.signal;
  }

  #atClose(cleanUp: () => void): void {
    this.#cleanUps = appended(this.#cleanUps, cleanUp);
  }

  #close(): void {
    this.#isClosed = true;
    for (const body of this.#bodies) if (!body.isTakenWhole) body.release();
    for (const cleanUp of this.#cleanUps) cleanUp();
    this.openCalls.remove(this);
  }
}

function isSame(one: FirstRequest, other: FirstRequest): boolean {
  const lineOf = ({ method, target }: FirstRequest): string =>
    `${method} ${target.origin}${target.path}?${target.query}`;
  return one.body === other.body && lineOf(one) === lineOf(other);
}

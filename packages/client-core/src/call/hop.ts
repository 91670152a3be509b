import type { HttpHeaders } from "@freshet/http-core";
import { partsOfUrl } from "@freshet/http-core/support";
import { platform } from "#platform";
import type { Failure } from "../async/abortable.js";
import { Deadline } from "../async/deadline.js";
import { startTimer, stopTimer, type Timer } from "../async/timer.js";
import { type Feed, ResponseBody } from "../body/read/response-body.js";
import { isErrorStatus } from "../body/read/status-error.js";
import { accessFailure } from "../errors/access-failure.js";
import { LimitError } from "../errors/limit-error.js";
import { type Subject, timedOut } from "../errors/messages.js";
import type { BodyOutcome, ResponseHead } from "../messages/client-request.js";
import type { InContext, Platform } from "../platform/platform.js";
import type { Decoder } from "../transports/decompression/decoder.js";
import type { Flow, ResponseReceiver, TransportExchange } from "../transports/transport.js";
import { isCoded } from "../transports/wire-headers.js";
import type { Attempt } from "./attempt.js";
import { BodyWatch } from "./body-watch.js";
import type { EngineRequest } from "./engine-request.js";
import { EngineResponse } from "./engine-response.js";
import { willFollow } from "./redirects.js";
import type { HopRecord } from "./resending.js";
import { toTransportRequest, transportOf } from "./transport-request.js";
import { Upload } from "./upload.js";

/** Reading this much of an unwanted body, for this long, is cheaper than a new connection. */
const DRAIN_BYTES = 128 * 1024;
const DRAIN_MILLISECONDS = 100;

/** An observer's key for a function in whose async context the transport sends, and nothing else runs. */
export const AROUND_SEND: unique symbol = Symbol.for("freshet.aroundSend");

interface Surrounding {
  readonly [AROUND_SEND]?: InContext;
}

const COMPLETE: BodyOutcome = { type: "complete" };
const RELEASED: BodyOutcome = { type: "released" };

/** Sends one request. It settles at the headers, or at the last byte if the call buffers. */
export function sendHop(request: EngineRequest, attempt: Attempt): Promise<EngineResponse> {
  return new Promise((resolve, reject) => new Hop(request, attempt, resolve, reject).start());
}

/** One hop: it takes the reply from the transport, and feeds it to the response's body. */
class Hop implements ResponseReceiver, Feed, HopRecord {
  readonly isLocal = false;
  readonly request: EngineRequest;
  readonly attempt: Attempt;
  readonly #resolve: (response: EngineResponse) => void;
  readonly #reject: (error: unknown) => void;
  readonly #body: ResponseBody = new ResponseBody(this);
  /** Present if there are callbacks of the user's to run. */
  #inContext: InContext | undefined;
  /** Whether the transport has been given the request. */
  #isHandedOver = false;
  #transport: TransportExchange | undefined;
  #decoding: Platform["decoding"];
  /** Present only if the reply is coded. */
  #decoder: Decoder | undefined;
  #response: EngineResponse | undefined;
  #upload: Upload | undefined;
  #watch: BodyWatch<ResponseHead> | undefined;
  /** Which ways the hop waits for the other side. */
  readonly #isWaiting = { upload: false, download: false };
  #idleDeadline: Deadline | undefined;
  /** Whether someone waits for the whole body, which keeps the attempt's clock running. */
  #isAwaited = false;
  /** Bytes that may still be thrown away, once the body is released. */
  #drainAllowance: number | undefined;
  #drainTimer: Timer;
  #outcome: BodyOutcome | undefined;

  constructor(
    request: EngineRequest,
    attempt: Attempt,
    resolve: (response: EngineResponse) => void,
    reject: (error: unknown) => void,
  ) {
    this.request = request;
    this.attempt = attempt;
    this.#resolve = resolve;
    this.#reject = reject;
  }

  /** What an error of this hop is about. */
  get subject(): Subject {
    return this.#response?.subject ?? this.request;
  }

  get status(): number | undefined {
    return this.#response?.status;
  }

  get wasFollowed(): boolean {
    return this.#response !== undefined && this.#response.request !== this.request;
  }

  /** True while the hop is under way, as its request may go out at any moment. */
  get wasSent(): boolean {
    if (!this.#outcome || this.#response) return true;
    return this.#isHandedOver && this.#transport?.wasSent !== false;
  }

  get isWaitingForConnection(): boolean {
    return !this.#outcome && this.#transport?.wasSent === false;
  }

  start(): void {
    const { request, attempt } = this;
    const { call } = request;
    try {
      call.beforeHop();
      attempt.throwIfAborted();
      attempt.addHop(this);
      attempt.link(this.#body);
      call.ownBody(this.#body);
      call.sentCount++;
      if (request.observers.length > 0 || request.body?.inMemory === false) {
        // A transport calls back in its socket's context, which is that of the call that opened it.
        this.#inContext = platform.captureContext();
        this.#upload = Upload.of(this, this.#inContext);
      }
      this.#handOver();
    } catch (error) {
      this.cancel({ error });
    }
  }

  #handOver(): void {
    const { call } = this.request;
    const transport = transportOf(call);
    // A transport that decodes by itself is one over fetch.
    if (transport.decompresses) platform.guardFetch?.();
    else this.#decoding = platform.decoding;
    const request = toTransportRequest(this.request, this.#upload, this.#decoding);
    const observers = this.request.observers as readonly Surrounding[];
    const around = observers.find((observer) => observer[AROUND_SEND])?.[AROUND_SEND];
    const send = (): TransportExchange => transport.send(request, this);
    try {
      this.#transport = around ? around(send) : send();
    } finally {
      this.#isHandedOver = true;
    }
    // It may have failed before `send` returned.
    if (!this.#outcome || this.#outcome === COMPLETE) return;
    this.#transport.abort();
    if (this.#outcome.type === "failed") call.noteWasSent(this.#outcome.error);
  }

  // From the transport.

  onResponse(status: number, statusText: string, headers: HttpHeaders, url?: URL): void {
    if (this.#outcome || !this.#chooseDecoder(status, headers)) return;
    const request = url ? this.request.with({ target: partsOfUrl(url) }) : this.request;
    const response = new EngineResponse(status, statusText, headers, this.#body, request);
    this.#response = response;
    this.#upload?.onResponse();
    const isRedirect = willFollow(response, request.call.settings);
    try {
      if (this.#inContext) {
        // Only the observers of network interceptors see the body of a redirect.
        const skipped = isRedirect ? this.attempt.request.observers.length : 0;
        const observers = request.observers.slice(skipped).map(({ download }) => download);
        this.#watch = BodyWatch.of(observers, this.#inContext);
        this.#watch?.start(response);
      }
      if (this.#drainAllowance !== undefined) this.release();
      else if (request.call.kind.buffers && !isRedirect) {
        this.#body.startBuffering(response);
        return;
      }
      this.#resolve(response);
    } catch (error) {
      this.cancel({ error });
    }
  }

  onData(chunk: Uint8Array): void {
    if (this.#decoder) this.#decoder.input.onData(chunk);
    else this.#take(chunk);
  }

  onEnd(): void {
    if (this.#decoder) this.#decoder.input.onEnd();
    else this.#settle(COMPLETE);
  }

  onError(cause: unknown): void {
    if (this.#decoder) this.#decoder.input.onError(cause);
    else this.#fail(cause);
  }

  /** Puts a decoder in if the reply is coded. Returns false if that has failed the hop. */
  #chooseDecoder(status: number, headers: HttpHeaders): boolean {
    if (!this.#decoding || !isCoded(headers)) return true;
    // A range counts the bytes of the coded body, and a piece of that cannot be decoded.
    const keepsCoding = status === 206 || this.request.call.settings.options.decompress === false;
    // The transport may not have returned its exchange yet.
    const source: Flow = {
      pause: () => this.#transport?.pause(),
      resume: () => this.#transport?.resume(),
      abort: () => this.#transport?.abort(),
    };
    try {
      this.#decoder = this.#decoding.decoderFor(headers, keepsCoding, source, {
        onData: (chunk) => this.#take(chunk),
        onEnd: () => this.#settle(COMPLETE),
        onError: (cause) => this.#fail(cause),
      });
      return true;
    } catch (cause) {
      this.#fail(cause);
      return false;
    }
  }

  #take(chunk: Uint8Array): void {
    if (this.#outcome) return;
    if (this.#idleDeadline) this.setWaiting("download", this.#isAwaited);
    try {
      this.#watch?.chunk(chunk);
    } catch (error) {
      this.cancel({ error });
    }
    if (this.#drainAllowance === undefined) {
      this.#body.push(chunk);
      return;
    }
    this.#drainAllowance -= chunk.length;
    if (this.#drainAllowance < 0) this.cancel();
  }

  #fail(cause: unknown): void {
    if (!this.#outcome) this.cancel({ error: accessFailure(cause, this.subject) });
  }

  // From the body.

  demand(extent: "chunk" | "rest"): void {
    if (this.#outcome) return;
    if (extent === "rest" && !this.#isAwaited) {
      this.#isAwaited = true;
      this.attempt.countWaiter(1);
    }
    // A body that is read into memory needs a second timer only if that one would fire first.
    const { timeout, settings } = this.request.call;
    if (extent === "chunk" || settings.idleTimeout < timeout) this.setWaiting("download", true);
    this.#flow?.resume();
  }

  pause(): void {
    this.#flow?.pause();
  }

  release(): void {
    this.#drainAllowance = DRAIN_BYTES;
    // A request that an interceptor did not wait for is left to get its reply.
    if (!this.#response) return;
    // Observers stop here, so that drained chunks do not mix with those of a retry.
    this.#watch?.end(RELEASED);
    this.#drainTimer = startTimer(() => this.cancel(), DRAIN_MILLISECONDS);
    this.#flow?.resume();
  }

  cancel(failure?: Failure): void {
    if (this.#outcome) return;
    this.#settle(failure ? { type: "failed", error: failure.error } : RELEASED);
    this.#flow?.abort();
  }

  /** `idleTimeout` runs while the hop waits either way. Progress in either direction restarts it. */
  setWaiting(direction: "upload" | "download", isWaiting: boolean): void {
    this.#isWaiting[direction] = isWaiting;
    this.#idleDeadline?.cancel();
    if (this.#outcome || !(this.#isWaiting.upload || this.#isWaiting.download)) return;
    const { settings, spec } = this.request.call;
    const { idleTimeout } = settings;
    const expire = (): void => {
      const text = `the other side was silent for idleTimeout (${idleTimeout} ms). Raise that option if such pauses are normal.`;
      this.cancel({ error: timedOut(this.subject, text, { option: "idleTimeout" }) });
    };
    this.#idleDeadline = new Deadline(expire, idleTimeout, spec.isBackground);
  }

  get #flow(): Flow | undefined {
    return this.#decoder?.output ?? this.#transport;
  }

  #settle(outcome: BodyOutcome): void {
    if (this.#outcome) return;
    this.#outcome = outcome;
    if (outcome.type === "failed") this.request.call.noteWasSent(outcome.error);
    if (this.#isAwaited) this.attempt.countWaiter(-1);
    this.#idleDeadline?.cancel();
    this.#upload?.stop(outcome);
    stopTimer(this.#drainTimer);
    this.#watch?.end(outcome);
    this.#body.settle(outcome.type === "failed" ? outcome : "complete");

    // If the promise was resolved at the headers, this has no effect.
    const response = this.#response;
    if (outcome.type !== "failed") this.#resolve(response as EngineResponse);
    else if (response && isErrorStatus(response.status) && outcome.error instanceof LimitError)
      this.#resolve(response);
    else this.#reject(outcome.error);
  }
}

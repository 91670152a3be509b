import type { HttpHeaders } from "@freshet/http-core";
import { partsOfUrl } from "@freshet/http-core/support";
import { platform } from "#platform";
import { startTimer, stopTimer, type Timer } from "../async/timer.js";
import { type Failure, type Feed, ResponseBody } from "../body/read/response-body.js";
import { isErrorStatus } from "../body/read/status-error.js";
import { accessFailure } from "../errors/access-failure.js";
import { LimitError } from "../errors/limit-error.js";
import { type Subject, timedOut } from "../errors/messages.js";
import type { BodyOutcome, ResponseHead } from "../messages/client-request.js";
import type { InContext } from "../platform/platform.js";
import type {
  ResponseReceiver,
  TransportExchange,
  TransportRequest,
} from "../transports/transport.js";
import type { Attempt } from "./attempt.js";
import { BodyWatch } from "./body-watch.js";
import type { EngineRequest } from "./engine-request.js";
import { EngineResponse } from "./engine-response.js";
import { IdleTimer } from "./idle-timer.js";
import { willFollow } from "./redirects.js";
import type { HopRecord } from "./resending.js";
import { transportOf } from "./routing.js";
import { toTransportRequest } from "./transport-request.js";
import { UPLOAD_PIECE_SIZE, Upload } from "./upload.js";

/** Reading this much of an unwanted body, for this long, is cheaper than a new connection. */
const DRAIN_BYTES = 128 * 1024;
const DRAIN_MILLISECONDS = 100;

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
  readonly #attempt: Attempt;
  readonly #resolve: (response: EngineResponse) => void;
  readonly #reject: (error: unknown) => void;
  readonly #body: ResponseBody = new ResponseBody(this);
  /** Present if there are callbacks of the user's to run. */
  #inContext: InContext | undefined;
  /** Whether the transport has been given the request. */
  #isHandedOver = false;
  #transport: TransportExchange | undefined;
  #response: EngineResponse | undefined;
  #upload: Upload | undefined;
  #watch: BodyWatch<ResponseHead> | undefined;
  #idleTimer: IdleTimer | undefined;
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
    this.#attempt = attempt;
    this.#resolve = resolve;
    this.#reject = reject;
  }

  get status(): number | undefined {
    return this.#response?.status;
  }

  get wasFollowed(): boolean {
    return this.#response !== undefined && this.#response.request !== this.request;
  }

  /** One that is under way counts, as it may go out at any moment. */
  get wasSent(): boolean {
    if (!this.#outcome || this.#response) return true;
    return this.#isHandedOver && this.#transport?.wasSent !== false;
  }

  get isWaitingToSend(): boolean {
    return !this.#outcome && this.#transport?.wasSent === false;
  }

  start(): void {
    const request = this.request;
    const { call } = request;
    try {
      call.makeWay();
      this.#attempt.track(this, this.#body);
      call.track(this.#body);
      call.sentCount++;
      this.#attempt.current = request;
      // A transport calls back from its socket's context, which is that of the call that opened it.
      if (request.observers.length > 0 || request.body?.inMemory === false)
        this.#inContext = platform.captureContext();
      this.#prepareUpload();
      this.#handOver(toTransportRequest(request, this.#upload));
    } catch (error) {
      this.cancel({ error });
    }
  }

  #handOver(request: TransportRequest): void {
    const { call } = this.request;
    try {
      this.#transport = transportOf(call).send(request, this);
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
    if (this.#outcome) return;
    const request = url ? this.request.with({ target: partsOfUrl(url) }) : this.request;
    const response = new EngineResponse(status, statusText, headers, this.#body, request);
    this.#response = this.#attempt.current = response;
    this.#upload?.onResponse();
    const isRedirect = willFollow(response, request.call.settings);
    try {
      if (request.observers.length > 0) {
        // Those attached above the redirects see only the reply that their `next` returns.
        const observers = request.observers.slice(
          isRedirect ? this.#attempt.request.observers.length : 0,
        );
        this.#watch = BodyWatch.of(
          observers.map(({ download }) => download),
          this.#inContext as InContext,
        );
        this.#watch?.start(response);
      }
      if (this.#drainAllowance !== undefined) this.release();
      else if (request.call.buffers && !isRedirect) {
        this.#body.startBuffering(response);
        return;
      }
      this.#resolve(response);
    } catch (error) {
      this.cancel({ error });
    }
  }

  onData(chunk: Uint8Array): void {
    if (this.#outcome) return;
    this.#idleTimer?.setWaiting("download", this.#isAwaited);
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

  onEnd(): void {
    this.#settle(COMPLETE);
  }

  onError(cause: unknown): void {
    if (!this.#outcome) this.cancel({ error: accessFailure(cause, this.#subject) });
  }

  // From the body.

  demand(extent: "chunk" | "rest"): void {
    if (this.#outcome) return;
    if (extent === "rest" && !this.#isAwaited) {
      this.#isAwaited = true;
      this.#attempt.countWaiter(1);
    }
    // A body that is read into memory needs a second timer only if that one would fire first.
    const { timeout, settings } = this.request.call;
    if (extent === "chunk" || settings.idleTimeout < timeout)
      this.#idle().setWaiting("download", true);
    this.#transport?.resume();
  }

  pause(): void {
    this.#transport?.pause();
  }

  release(): void {
    this.#drainAllowance = DRAIN_BYTES;
    // A request that an interceptor did not wait for is left to get its reply.
    if (!this.#response) return;
    // What is drained from here on must not mix with the chunks of a request that is sent again.
    this.#watch?.end(RELEASED);
    this.#drainTimer = startTimer(() => this.cancel(), DRAIN_MILLISECONDS);
    this.#transport?.resume();
  }

  cancel(failure?: Failure): void {
    if (this.#outcome) return;
    this.#settle(failure ? { type: "failed", error: failure.error } : RELEASED);
    this.#transport?.abort();
  }

  get #subject(): Subject {
    return this.#response?.subject ?? this.request;
  }

  #prepareUpload(): void {
    const request = this.request;
    const { body, observers } = request;
    if (!body || (body.inMemory && observers.length === 0)) return;
    const inContext = this.#inContext as InContext;
    const watch = BodyWatch.of(
      observers.map(({ upload }) => upload),
      inContext,
    );
    if (body.inMemory && (!watch || body.length <= UPLOAD_PIECE_SIZE)) {
      watch?.start(request);
      watch?.chunk(body.encoded());
      watch?.end(COMPLETE);
      return;
    }
    const onFailure = (error: unknown): void => this.cancel({ error });
    this.#upload = new Upload({
      request,
      body,
      attempt: this.#attempt,
      idleTimer: this.#idle(),
      watch,
      inContext,
      onFailure,
    });
  }

  #idle(): IdleTimer {
    const { idleTimeout } = this.request.call.settings;
    this.#idleTimer ??= new IdleTimer(idleTimeout, () => {
      const text = `the other side was silent for idleTimeout (${idleTimeout} ms). Raise that option if such pauses are normal.`;
      this.cancel({
        error: timedOut(this.#subject, text, { option: "idleTimeout" }),
      });
    });
    return this.#idleTimer;
  }

  #settle(outcome: BodyOutcome): void {
    if (this.#outcome) return;
    this.#outcome = outcome;
    if (outcome.type === "failed") this.request.call.noteWasSent(outcome.error);
    if (this.#isAwaited) this.#attempt.countWaiter(-1);
    this.#idleTimer?.stop();
    this.#upload?.stop(outcome);
    if (this.#drainTimer) stopTimer(this.#drainTimer);
    this.#watch?.end(outcome);
    this.#body.settle(outcome.type === "failed" ? outcome : "complete");

    // This changes nothing if the promise was settled at the headers.
    const response = this.#response;
    if (outcome.type !== "failed") this.#resolve(response as EngineResponse);
    else if (response && isErrorStatus(response.status) && outcome.error instanceof LimitError)
      this.#resolve(response);
    else this.#reject(outcome.error);
  }
}

import { AsyncResource } from "node:async_hooks";
import type { HttpHeaders } from "@freshet/http-core";
import type { ResponseReceiver, TransportExchange, TransportRequest } from "../transport.js";
import { type FailureFacts, type Loss, lossOf } from "./loss.js";
import { RestartableUpload } from "./restartable-upload.js";

export type WireBody = string | Uint8Array | AsyncIterable<Uint8Array> | undefined;

const MAX_DECLINES = 3;

/**
 * One request on its way through a transport, which may take a wait and more than one connection.
 * It alone decides whether the request is sent again.
 */
export class Delivery implements TransportExchange, ResponseReceiver {
  readonly request: TransportRequest;
  /** What holds the request now: its place in a queue, or its carrier on a connection. */
  carrier: TransportExchange | undefined;
  isOver = false;
  /** True once it has lost a stale connection. It then needs a new one, as others may be stale too. */
  wasStale = false;
  readonly #receiver: ResponseReceiver;
  readonly #route: (delivery: Delivery) => void;
  readonly #context = new AsyncResource("FreshetDelivery", { requireManualDestroy: true });
  #upload: RestartableUpload | undefined;
  #declines = 0;
  #wasSentBefore = false;

  /** `route` finds the request a carrier, and may throw. */
  constructor(
    request: TransportRequest,
    receiver: ResponseReceiver,
    route: (delivery: Delivery) => void,
  ) {
    this.request = request;
    this.#receiver = receiver;
    this.#route = route;
  }

  get wasSent(): boolean {
    return this.#wasSentBefore || this.carrier?.wasSent === true;
  }

  start(): this {
    try {
      this.#route(this);
    } catch (error) {
      this.fail(error);
    }
    return this;
  }

  /** Runs work in the async context of the call, and not in that of a socket's event. */
  inContext(work: () => void): void {
    this.#context.runInAsyncScope(work);
  }

  /** @param mayBeDeclined Whether the protocol can turn a request away after its upload has begun. */
  openBody(mayBeDeclined = false): WireBody {
    const { body } = this.request;
    if (typeof body !== "object" || !("open" in body)) return body;
    if (mayBeDeclined) this.#upload ??= new RestartableUpload(body.open());
    return this.#upload?.chunks() ?? body.open();
  }

  /** Sends the request again if that is safe, and fails it otherwise. */
  onFailure(facts: FailureFacts): void {
    if (this.isOver) return;
    const { wasSent, resend } = lossOf(facts);
    this.#wasSentBefore ||= wasSent;
    this.carrier = undefined;
    if (this.#prepareResend(resend)) this.inContext(() => this.start());
    else this.onError(facts.error);
  }

  /** Fails the request, whether it is queued or under way. */
  fail(error: unknown): void {
    if (this.isOver) return;
    this.abort();
    this.#receiver.onError(error);
  }

  // From the engine.

  pause(): void {
    if (!this.isOver) this.carrier?.pause();
  }

  resume(): void {
    if (!this.isOver) this.carrier?.resume();
  }

  abort(): void {
    if (this.#finish()) this.carrier?.abort();
  }

  // From the carrier.

  onResponse(status: number, statusText: string, headers: HttpHeaders): void {
    if (!this.isOver) this.#receiver.onResponse(status, statusText, headers);
  }

  onData(chunk: Uint8Array): void {
    if (!this.isOver) this.#receiver.onData(chunk);
  }

  onEnd(): void {
    if (this.#finish()) this.#receiver.onEnd();
  }

  onError(error: unknown): void {
    if (this.#finish()) this.#receiver.onError(error);
  }

  #prepareResend(resend: Loss["resend"]): boolean {
    if (resend === "never") return false;
    if (resend === "a few times" && ++this.#declines > MAX_DECLINES) return false;
    if (resend !== "once, if harmless") return this.#upload?.rewind() ?? true;
    if (this.wasStale || !this.request.canResend) return false;
    this.wasStale = true;
    // A request that `canResend` has a body that can be opened again.
    this.#upload?.close();
    this.#upload = undefined;
    return true;
  }

  /** Marks it as over. Returns false if it was already. */
  #finish(): boolean {
    if (this.isOver) return false;
    this.isOver = true;
    this.#upload?.close();
    return true;
  }
}

export function isStreamed(body: WireBody): body is AsyncIterable<Uint8Array> {
  return typeof body === "object" && Symbol.asyncIterator in body;
}

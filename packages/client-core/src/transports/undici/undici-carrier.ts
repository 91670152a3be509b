import type { Readable } from "node:stream";
import { HttpHeaders } from "@freshet/http-core";
import type { Dispatcher } from "undici";
import {
  abandoned,
  codeOf,
  headersOverflow,
  withParserAdvice,
} from "../../errors/transport-errors.js";
import type { Delivery } from "../delivery/delivery.js";
import type { TransportExchange } from "../transport.js";
import { announcesAbsentBody, trimValues } from "../wire-headers.js";

/** Hears how the request ended, even after an abort, and settles the delivery. */
export interface CarrierOwner {
  /** Asked just before the request is written. `false` fails it, and leaves the socket open. */
  mayWrite?(): boolean;
  onEnd(exchange: UndiciCarrier): void;
  onError(exchange: UndiciCarrier, error: unknown): void;
}

type Controller = Dispatcher.DispatchController;

/** One request on undici's `dispatch`, with no stream or signal in between. */
export class UndiciCarrier implements Dispatcher.DispatchHandler, TransportExchange {
  readonly delivery: Delivery;
  /** Whether any of the request has been written. */
  wasSent = false;
  /** Whether any of a reply has come, which shows that the server has the request. */
  wasAnswered = false;
  status = 0;
  headers: HttpHeaders = HttpHeaders.EMPTY;
  readonly #owner: CarrierOwner;
  #controller: Controller | undefined;
  #isOver = false;
  #wantsPause = false;
  #received = 0;

  constructor(delivery: Delivery, owner: CarrierOwner) {
    this.delivery = delivery;
    this.#owner = owner;
    delivery.carrier = this;
  }

  start(dispatcher: Pick<Dispatcher, "dispatch">, path: string): void {
    const { method, origin, headers } = this.delivery.request;
    try {
      dispatcher.dispatch(
        {
          method,
          origin,
          path,
          headers,
          // undici takes any async iterable, although its types name only `Readable`.
          body: this.delivery.openBody() as Readable | undefined,
          // The engine keeps time. These timers are coarse, and would end a quiet event stream.
          headersTimeout: 0,
          bodyTimeout: 0,
          reset: method === "HEAD" ? false : undefined,
        },
        this,
      );
    } catch (error) {
      this.onResponseError(undefined, error as Error);
    }
  }

  /** Takes effect after the next chunk, unless that chunk is the last. */
  pause(): void {
    this.#wantsPause = true;
  }

  resume(): void {
    this.#wantsPause = false;
    if (!this.#controller?.paused) return;
    // undici asserts that it is not resumed from within one of its callbacks.
    void Promise.resolve().then(() => {
      if (!this.#wantsPause && !this.#isOver) this.#controller?.resume();
    });
  }

  abort(): void {
    // From within a callback, undici may go on to complete the request, and then fails an assertion.
    void Promise.resolve().then(() => {
      if (!this.#isOver) this.#controller?.abort(abandoned());
    });
  }

  onRequestStart(controller: Controller): void {
    if (this.delivery.isOver || this.#owner.mayWrite?.() === false) {
      // A throw keeps the socket open, which an abort would not. A user's dispatcher may not expect one.
      if (this.#owner.mayWrite) throw abandoned();
      controller.abort(abandoned());
      return;
    }
    this.#controller = controller;
    this.wasSent = true;
  }

  onResponseStarted(): void {
    this.wasAnswered = true;
  }

  onResponseStart(
    _: Controller,
    status: number,
    headers: Record<string, string | string[] | undefined>,
    statusText = "",
  ): void {
    this.wasAnswered = true;
    if (status < 200) return;
    this.status = status;
    this.headers = HttpHeaders.fromWire(trimValues(headers));
    this.delivery.onResponse(status, statusText, this.headers);
    if (announcesAbsentBody(status, this.headers)) {
      this.delivery.onEnd();
      this.abort();
    }
  }

  onResponseData(controller: Controller, chunk: Uint8Array): void {
    this.#received += chunk.length;
    this.delivery.onData(chunk);
    // Pausing on a body's last chunk turns a complete reply into an error if the server then closes.
    if (this.#wantsPause && this.#received !== this.headers.contentLength) controller.pause();
  }

  onResponseEnd(): void {
    if (this.#isOver) return;
    this.#isOver = true;
    this.#owner.onEnd(this);
  }

  onResponseError(_: Controller | undefined, error: Error): void {
    if (this.#isOver) return;
    this.#isOver = true;
    this.#owner.onError(this, withAdvice(error));
  }
}

function withAdvice(error: Error): Error {
  if (codeOf(error) === "UND_ERR_HEADERS_OVERFLOW") return headersOverflow();
  return error?.name === "HTTPParserError" ? withParserAdvice(error) : error;
}

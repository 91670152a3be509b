import type { Readable } from "node:stream";
import { HttpHeaders } from "@freshet/http-core";
import type { Dispatcher } from "undici";
import type { ResponseReceiver, TransportExchange, TransportRequest } from "../transport.js";
import type { Connections } from "./connections.js";
import { isStaleSocket } from "./stale-socket.js";

/** Our own connections, or a user's dispatcher. */
export type Dispatching = Pick<Connections, "dispatch"> &
  Partial<Pick<Connections, "countExchange">>;

type Controller = Dispatcher.DispatchController;

/** One request on undici's `dispatch`, with no stream or signal in between. */
export class DispatchExchange implements Dispatcher.DispatchHandler, TransportExchange {
  readonly #request: TransportRequest;
  readonly #receiver: ResponseReceiver;
  #dispatcher: Dispatching | undefined;
  #controller: Controller | undefined;
  #isOver = false;
  #isAborted = false;
  #canResend: boolean;
  #isPaused = false;
  /** Parsed only when it is needed, which is seldom. */
  #contentLength: unknown;
  #received = 0;

  constructor(request: TransportRequest, receiver: ResponseReceiver) {
    this.#request = request;
    this.#receiver = receiver;
    this.#canResend = request.canResend;
  }

  start(dispatcher: Dispatching): void {
    if (this.#isOver) return;
    if (!this.#dispatcher) dispatcher.countExchange?.(1);
    this.#dispatcher = dispatcher;
    const { method, origin, path, headers, body } = this.#request;
    try {
      dispatcher.dispatch(
        {
          method,
          origin,
          path,
          headers,
          // undici takes any async iterable, although its types name only `Readable`.
          body: typeof body === "object" && "open" in body ? (body.open() as Readable) : body,
          // The engine keeps time. These timers are coarse, and would end a quiet event stream.
          headersTimeout: 0,
          bodyTimeout: 0,
          reset: method === "HEAD" ? false : undefined,
        },
        this,
      );
    } catch (error) {
      this.fail(error);
    }
  }

  fail(error: unknown): void {
    if (this.#isOver) return;
    this.#finish();
    this.#receiver.onError(error);
  }

  pause(): void {
    // Pausing on a body's last chunk turns a complete reply into an error if the server then closes.
    if (this.#received >= Number(this.#contentLength) || this.#isOver) return;
    this.#isPaused = true;
    this.#controller?.pause();
  }

  resume(): void {
    if (!this.#isPaused) return;
    this.#isPaused = false;
    // undici asserts that it is not resumed from within one of its callbacks.
    queueMicrotask(() => {
      if (!this.#isPaused && !this.#isOver) this.#controller?.resume();
    });
  }

  abort(): void {
    if (this.#isOver) return;
    this.#isAborted = true;
    this.#finish();
    this.#controller?.abort(new Error("The exchange was abandoned."));
  }

  onRequestStart(controller: Controller): void {
    this.#controller = controller;
    // There is no controller to abort with while a request is queued or connecting.
    if (this.#isAborted) controller.abort(new Error("The exchange was abandoned."));
  }

  /** The first byte of a reply shows that the server has the request. */
  onResponseStarted(): void {
    this.#canResend = false;
  }

  onResponseStart(
    _: Controller,
    status: number,
    headers: Record<string, string | string[] | undefined>,
    statusText = "",
  ): void {
    this.#canResend = false;
    if (status < 200 || this.#isOver) return;
    this.#contentLength = headers["content-length"];
    this.#receiver.onResponse(status, statusText, HttpHeaders.fromWire(headers));
    // undici would wait for the body that a Content-Length on these announces, and then fail.
    if ((status === 204 || status === 304) && Number(this.#contentLength) > 0) this.onResponseEnd();
  }

  onResponseData(_: Controller, chunk: Uint8Array): void {
    this.#received += chunk.length;
    if (!this.#isOver) this.#receiver.onData(chunk);
  }

  onResponseEnd(): void {
    if (this.#isOver) return;
    this.#finish();
    this.#receiver.onEnd();
  }

  onResponseError(_: Controller | undefined, error: Error): void {
    if (this.#isOver) return;
    if (this.#canResend && isStaleSocket(error)) {
      this.#canResend = false;
      this.#controller = undefined;
      // The pool first has to finish dropping the dead connection.
      queueMicrotask(() => this.start(this.#dispatcher as Dispatching));
      return;
    }
    this.fail(error);
  }

  #finish(): void {
    this.#isOver = true;
    this.#dispatcher?.countExchange?.(-1);
  }
}

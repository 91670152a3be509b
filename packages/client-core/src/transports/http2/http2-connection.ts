import type { ClientHttp2Session } from "node:http2";
import type { Socket } from "node:net";
import { startTimer, type Timer } from "../../async/timer.js";
import type { PoolContext } from "../pool/origin-pool.js";
import type { Http2Exchange, StreamLoss } from "./http2-exchange.js";

/** The most that one stalled reader has buffered. */
const STREAM_WINDOW = 1024 * 1024;
const CONNECTION_WINDOW = 16 * STREAM_WINDOW;
const REFUSED_STREAM = 7;

interface Listener {
  /** It may have room now, or have been retired or closed. */
  onChange(): void;
  onClose(): void;
}

/** One HTTP/2 connection, and the calls on it. */
export class Http2Connection {
  /** Settles once the server has said how many calls it takes at a time. */
  readonly ready: Promise<void>;
  readonly #context: PoolContext;
  readonly #listener: Listener;
  readonly #socket: Socket;
  readonly #session: ClientHttp2Session;
  readonly #exchanges = new Set<Http2Exchange>();
  #capacity = 0;
  /** From GOAWAY: the server has not acted on any later stream. */
  #lastStreamId = Infinity;
  #hasServed = false;
  #failure: Error | undefined;
  #idleTimer: Timer;
  #answerTimer: Timer;

  constructor(socket: Socket, context: PoolContext, listener: Listener) {
    this.#context = context;
    this.#listener = listener;
    this.#socket = socket;
    // Loaded here, as most programs never need it.
    const session = process.getBuiltinModule("node:http2").connect(context.origin, {
      createConnection: () => socket,
      settings: { enablePush: false, initialWindowSize: STREAM_WINDOW },
      // Bodies waiting to go out count against this, and by default 10 MB of them fail other calls.
      maxSessionMemory: 2 ** 20,
    });
    this.#session = session;
    this.#expectAnswer(() => new context.undici.errors.ConnectTimeoutError());

    this.ready = new Promise((resolve, reject) => {
      session.once("remoteSettings", () => {
        this.#onAnswer();
        if (!session.destroyed) session.setLocalWindowSize(CONNECTION_WINDOW);
        resolve();
      });
      session.once("close", () => reject(this.#failure ?? this.#hangUp()));
    });
    session.on("remoteSettings", ({ maxConcurrentStreams = Infinity }) => {
      this.#capacity = maxConcurrentStreams;
      this.#onChange();
    });
    session.on("goaway", (_, lastStreamId) => {
      this.#lastStreamId = lastStreamId;
      this.#onChange();
    });
    session.on("error", (error) => {
      this.#failure ??= error;
    });
    session.once("close", () => this.#onClose());

    // Ahead of Node.js, which drops whatever a paused stream holds.
    socket.prependListener("error", (error) => this.#onLoss(error));
    socket.prependListener("close", () => this.#onLoss(undefined));
  }

  get isRetired(): boolean {
    const { closed, destroyed } = this.#session;
    return closed || destroyed || this.#socket.destroyed || this.#lastStreamId !== Infinity;
  }

  get hasRoom(): boolean {
    return !this.isRetired && this.#exchanges.size < this.#capacity;
  }

  /** The server takes no call at all for now, so another connection would not help. */
  get isOnHold(): boolean {
    return this.#capacity === 0;
  }

  send(exchange: Http2Exchange): void {
    const stream = exchange.start(this.#session);
    if (!stream) return;
    this.#exchanges.add(exchange);
    clearTimeout(this.#idleTimer);
    this.#idleTimer = undefined;
    this.#session.ref();

    const isReused = this.#hasServed;
    let failure: Error | undefined;
    stream.on("error", (error) => {
      failure = error;
    });
    stream.once("response", () => {
      this.#hasServed = true;
      this.#onAnswer();
    });
    stream.once("close", () => {
      this.#exchanges.delete(exchange);
      if (!exchange.isOver) exchange.onLoss(this.#lossOf(stream, failure, isReused));
      else if (!exchange.hasReply) this.#probe();
      this.#onChange();
    });
  }

  destroy(error: Error): void {
    for (const exchange of this.#exchanges) exchange.abort(error);
    this.#socket.destroy(error);
  }

  #lossOf(
    { id = Infinity, rstCode }: { id?: number | undefined; rstCode?: number },
    failure: Error | undefined,
    isReused: boolean,
  ): StreamLoss {
    const isPastLast = id > this.#lastStreamId;
    const isCut = this.#socket.destroyed || this.#session.destroyed;
    const reset = `the server reset the HTTP/2 stream with code ${rstCode}`;
    return {
      error: isCut
        ? (this.#failure ?? failure ?? this.#hangUp(isReused))
        : (failure ?? new this.#context.undici.errors.SocketError(reset)),
      isUnprocessed: isPastLast || rstCode === REFUSED_STREAM,
      isRoutine: isPastLast && this.#lastStreamId > 0,
    };
  }

  /** Shaped as `isStaleSocket` knows it from HTTP/1.1. */
  #hangUp(isReused = false): Error {
    const bytesRead = isReused ? this.#socket.bytesRead || 1 : 0;
    const error = new this.#context.undici.errors.SocketError("other side closed");
    return Object.assign(error, { socket: { bytesRead } });
  }

  #onLoss(error: NodeJS.ErrnoException | undefined): void {
    const isReset = error?.code === "ECONNRESET" || error?.code === "EPIPE";
    this.#failure ??= isReset ? this.#hangUp(this.#hasServed) : error;
    for (const exchange of this.#exchanges) exchange.flush();
  }

  /** A call that is given up does not close its connection, so a dead one must be found out. */
  #probe(): void {
    if (this.isRetired || this.#answerTimer) return;
    this.#expectAnswer(() => new this.#context.undici.errors.SocketError("no answer to a ping"));
    this.#session.ping(() => this.#onAnswer());
  }

  #expectAnswer(failure: () => Error): void {
    const { connectTimeout } = this.#context.limits;
    this.#answerTimer = startTimer(() => this.#socket.destroy(failure()), connectTimeout)?.unref();
  }

  #onAnswer(): void {
    clearTimeout(this.#answerTimer);
    this.#answerTimer = undefined;
  }

  #onChange(): void {
    this.#listener.onChange();
    if (this.#exchanges.size > 0 || this.#session.destroyed) return;
    const { keepAlive } = this.#context.limits;
    if (!this.isOnHold) this.#session.unref();
    if (keepAlive === false || this.isRetired) this.#session.destroy();
    else this.#idleTimer ??= startTimer(() => this.#session.destroy(), keepAlive)?.unref();
  }

  #onClose(): void {
    clearTimeout(this.#idleTimer);
    clearTimeout(this.#answerTimer);
    this.#listener.onClose();
    this.#listener.onChange();
  }
}

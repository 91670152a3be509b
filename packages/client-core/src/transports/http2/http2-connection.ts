import type { ClientHttp2Session } from "node:http2";
import type { Socket } from "node:net";
import { unlessAborted } from "../../async/abort.js";
import { messageOf } from "../../errors/messages.js";
import { failure, hangUp, invalidRequest } from "../../errors/transport-errors.js";
import { watchForReset } from "../../internals/abrupt-end.js";
import { SlotList } from "../../lists/slot-list.js";
import type { Delivery } from "../delivery/delivery.js";
import type { FailureFacts } from "../delivery/loss.js";
import { Connection, type ConnectionOwner } from "../pool/connection.js";
import { FloodAllowance } from "./flood-allowance.js";
import { Http2Carrier, type StreamOwner } from "./http2-carrier.js";
import { LivenessProbe } from "./liveness-probe.js";

// RFC 9113 §7. Taking them from node:http2 would load it for every program.
const REFUSED_STREAM = 0x7;
const ENHANCE_YOUR_CALM = 0xb;
const HTTP_1_1_REQUIRED = 0xd;
const ERROR_NAMES =
  "NO_ERROR PROTOCOL_ERROR INTERNAL_ERROR FLOW_CONTROL_ERROR SETTINGS_TIMEOUT STREAM_CLOSED FRAME_SIZE_ERROR REFUSED_STREAM CANCEL COMPRESSION_ERROR CONNECT_ERROR ENHANCE_YOUR_CALM INADEQUATE_SECURITY HTTP_1_1_REQUIRED";

/** The most bytes that are buffered for one reader who has stalled. */
const STREAM_WINDOW = 1024 * 1024;
const CONNECTION_WINDOW = 16 * STREAM_WINDOW;
/** How long a connection is kept, whatever `keepAlive` says, while its server takes no call. */
const SHORTEST_HOLD = 1000;

/**
 * One HTTP/2 session, and the calls on it. It is built on `node:http2`, since undici 7 sends one
 * call at a time on a connection, fails the calls under way on a graceful GOAWAY, and ends an
 * aborted upload as if it were complete.
 */
export class Http2Connection extends Connection implements StreamOwner {
  readonly isMultiplexed = true;
  readonly #session: ClientHttp2Session;
  readonly #carriers = new SlotList<Http2Carrier>();
  /** How many of the calls keep the process alive. */
  #foreground = 0;
  readonly #probe: LivenessProbe;
  readonly #allowance = new FloodAllowance();
  /** Streams that nobody wants, but whose reset would make the server close the connection. */
  readonly #unwanted: Http2Carrier[] = [];
  #capacity = 0;
  /** The server has not acted on any stream after `lastStreamId`. */
  #goAway: { readonly code: number; readonly lastStreamId: number } | undefined;

  /** Settles once the server has said how many calls it takes at a time. */
  static async open(
    socket: Socket,
    owner: ConnectionOwner,
    signal: AbortSignal,
  ): Promise<Connection> {
    const connection = new Http2Connection(socket, owner);
    const session = connection.#session;
    const greeting = new Promise((resolve) => {
      session.once("remoteSettings", resolve).once("close", resolve);
      // A session whose first write cannot finish never says that it has closed.
      socket.once("error", resolve).once("end", resolve).once("close", resolve);
    });
    try {
      await unlessAborted(greeting, signal);
      if (session.destroyed || !socket.readable || connection.isRetired)
        throw connection.failure ?? hangUp();
    } catch (error) {
      connection.close();
      if (connection.#goAway?.code !== HTTP_1_1_REQUIRED) throw error;
      return connection;
    }
    session.setLocalWindowSize(CONNECTION_WINDOW);
    return connection;
  }

  private constructor(socket: Socket, owner: ConnectionOwner) {
    super(socket, owner);
    const { maxHeaderSize, connectTimeout } = owner.limits;
    this.#probe = new LivenessProbe(socket, connectTimeout, {
      onAlive: () => owner.onChange(this),
      onDoubt: () => this.retire(),
      onDead: () => socket.destroy(failure("ETIMEDOUT", "no answer to a ping")),
    });
    // Loaded here, as most programs never need it.
    this.#session = process.getBuiltinModule("node:http2").connect(owner.origin, {
      createConnection: () => socket,
      settings: {
        enablePush: false,
        initialWindowSize: STREAM_WINDOW,
        maxHeaderListSize: maxHeaderSize,
      },
      // As on HTTP/1.1, only their size limits a reply's headers, and the server those of a request.
      maxHeaderListPairs: maxHeaderSize,
      maxSendHeaderBlockLength: 2 ** 24,
      // Bodies waiting to go out count against this, and by default 10 MB of them fail other calls.
      maxSessionMemory: 2 ** 20,
      // Without this, where it exists, a header whose value ends in a space is dropped.
      ...{ strictFieldWhitespaceValidation: false },
    });
    this.#session
      .on("remoteSettings", ({ maxConcurrentStreams = Infinity }) => {
        this.#capacity = maxConcurrentStreams;
        owner.onChange(this);
      })
      .on("goaway", (code, lastStreamId) => {
        this.#goAway = { code, lastStreamId };
        if (code !== 0) this.failure ??= closedBy(code);
        if (code === HTTP_1_1_REQUIRED) owner.onHttp1Required();
        this.retire();
      })
      .on("error", (error) => {
        this.failure ??= error;
      });
    socket.once("close", () => this.#probe.stop());
    watchForReset(socket);
  }

  get maxHeaderSize(): number {
    return this.owner.limits.maxHeaderSize;
  }

  get hasRoom(): boolean {
    return !this.isRetired && this.#carriers.size < this.#capacity && !this.#probe.isUnanswered;
  }

  get isHeldUp(): boolean {
    return this.#capacity === 0 || this.#probe.isUnanswered;
  }

  get isIdle(): boolean {
    return this.#carriers.size === 0;
  }

  override retireIfUnfit(now: number): void {
    if (this.#session.closed || this.#session.destroyed) this.retire();
    else super.retireIfUnfit(now);
  }

  override rest(): void {
    const { keepAlive } = this.owner.limits;
    super.rest(this.#capacity === 0 ? Math.max(keepAlive, SHORTEST_HOLD) : keepAlive);
  }

  send(delivery: Delivery): void {
    this.isReused ||= this.#carriers.toArray().some(({ hasReply }) => hasReply);
    try {
      const carrier = new Http2Carrier(delivery, this.#session, this, this.isReused);
      delivery.carrier = carrier;
      if (this.isIdle) this.wake();
      this.#carriers.add(carrier);
      this.#countForeground(delivery, 1);
      this.#allowance.count("request");
    } catch (cause) {
      delivery.onError(invalidRequest(messageOf(cause), { cause }));
    }
  }

  destroy(error: Error): void {
    for (const { delivery } of this.#carriers.toArray()) delivery.fail(error);
    this.socket.destroy();
  }

  onChunk(): void {
    this.#allowance.count("chunk");
    if (this.#unwanted.length > 0) this.#resetUnwanted();
  }

  onUnwanted(carrier: Http2Carrier): void {
    if (!this.#carriers.delete(carrier)) return;
    carrier.pause();
    if (carrier.isWhole) this.#allowance.count("earlyReply");
    this.#unwanted.push(carrier);
    this.#resetUnwanted();
    // A timeout may mean that the connection is dead, and only a ping can tell.
    const isOpen = !this.#session.closed && !this.#session.destroyed;
    if (isOpen && !carrier.isWhole && !this.#probe.isUnanswered && this.#allowance.trySpend("ping"))
      this.#probe.start(this.#session);
    this.#release(carrier);
  }

  onOver(carrier: Http2Carrier): void {
    if (!this.#carriers.delete(carrier)) return;
    const { delivery, stream } = carrier;
    const isCut = this.socket.destroyed || this.#session.destroyed;
    if (isCut) this.retire();
    if (stream.rstCode === HTTP_1_1_REQUIRED) this.owner.onHttp1Required();
    if (!delivery.isOver) delivery.onFailure(this.#factsOf(carrier, isCut));
    this.#release(carrier);
  }

  protected override close(): void {
    this.#probe.stop();
    for (const carrier of this.#unwanted.splice(0)) carrier.reset();
    this.#session.destroy();
    // Node.js would wait for its last frames to go out, which on a dead connection they never do.
    super.close();
  }

  #countForeground({ request }: Delivery, change: 1 | -1): void {
    if (!request.isBackground) this.#foreground += change;
    this.holdProcess(this.#foreground > 0);
  }

  #release({ hasReply, delivery }: Http2Carrier): void {
    this.#countForeground(delivery, -1);
    if (hasReply) this.isReused = true;
    if (this.isIdle) this.rest();
    this.owner.onChange(this);
  }

  /** Resets as many streams as the server allows. If any are left, the connection is retired. */
  #resetUnwanted(): void {
    while (this.#unwanted.length > 0 && this.#allowance.trySpend("reset"))
      this.#unwanted.shift()?.reset();
    if (this.#unwanted.length > 0) this.retire();
  }

  #factsOf(carrier: Http2Carrier, isCut: boolean): FailureFacts {
    const { id = Infinity, rstCode } = carrier.stream;
    const { code, lastStreamId = Infinity } = this.#goAway ?? {};
    // Node.js gives a GOAWAY's code to every stream, even to those that the server has processed.
    const isTurnedAway =
      rstCode !== code && (rstCode === REFUSED_STREAM || rstCode === HTTP_1_1_REQUIRED);
    return {
      error: isCut ? (this.failure ?? carrier.error ?? hangUp()) : resetOf(carrier),
      wasWritten: id <= lastStreamId,
      wasAnswered: carrier.hasReply,
      wasReused: code !== undefined ? isCut || id > lastStreamId : isCut && carrier.isOnReused,
      // A server that served others and then retired the connection will take it on the next.
      wasDeclined: id > lastStreamId ? lastStreamId === 0 : isTurnedAway,
    };
  }
}

const CALM_ADVICE =
  "The server took small frames, or those of uploads that it refused, for a flood. Give a streamed body chunks of 1 KiB or more, or set http2: false.";

function nameOf(code: number): string {
  return ERROR_NAMES.split(" ")[code] ?? `error code ${code}`;
}

function closedBy(code: number): Error {
  const advice = code === ENHANCE_YOUR_CALM ? CALM_ADVICE : undefined;
  const message = `the server closed the HTTP/2 connection with ${nameOf(code)}`;
  return failure("ERR_HTTP2_SESSION_ERROR", message, { advice });
}

function resetOf({ stream: { rstCode }, hasReply, error }: Http2Carrier): Error {
  if (!error)
    return failure("UND_ERR_SOCKET", `the server reset the HTTP/2 stream with ${nameOf(rstCode)}`);
  if (rstCode !== ENHANCE_YOUR_CALM) return error;
  // Node.js itself resets with this code when a reply's headers are over the limit.
  const other = hasReply ? "" : "If the reply's headers are large, raise maxHeaderSize. ";
  return Object.assign(error, { advice: other + CALM_ADVICE });
}

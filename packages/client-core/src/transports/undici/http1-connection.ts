import type { Socket } from "node:net";
import type { buildConnector, Client } from "undici";
import { abandoned, failure, isHangUp } from "../../errors/transport-errors.js";
import { abruptEndOf } from "../../internals/abrupt-end.js";
import type { ClientClass } from "../../internals/load-client.js";
import { mendParser } from "../../internals/mend-parser.js";
import { withRealTimers } from "../../internals/real-timers.js";
import type { Delivery } from "../delivery/delivery.js";
import { Connection, type ConnectionOwner } from "../pool/connection.js";
import { closeAfterUpload, mayBeClogged } from "../sockets/clogged.js";
import { endsWithConnection } from "../wire-headers.js";
import { type CarrierOwner, UndiciCarrier } from "./undici-carrier.js";

/** A connection is given up this long before the server says that it will close it. */
const KEEP_ALIVE_MARGIN = 2000;
const LONGEST_KEEP_ALIVE_HINT = 600_000;

/** One HTTP/1.1 socket: an undici `Client` that is given one call at a time, and never dials. */
export class Http1Connection extends Connection implements CarrierOwner {
  readonly isMultiplexed = false;
  readonly isHeldUp = false;
  readonly #client: Client;
  /** The origin, where the socket leads to a proxy that forwards requests. */
  readonly #pathPrefix: string;
  #carrier: UndiciCarrier | undefined;
  #isAttached = false;
  #writeBy = Infinity;
  #bytesBeforeUpload = 0;

  constructor(socket: Socket, owner: ConnectionOwner, Client: ClientClass, isForwarded: boolean) {
    super(socket, owner);
    this.#pathPrefix = isForwarded ? owner.origin : "";
    this.#client = new Client(owner.origin, {
      maxHeaderSize: owner.limits.maxHeaderSize,
      pipelining: owner.limits.keepAlive > 0 ? 1 : 0,
      // The base class closes an idle socket.
      keepAliveTimeout: 2 ** 31 - 1,
      // undici would hang if the callback came synchronously.
      connect: (_, callback) => void Promise.resolve().then(() => this.#attach(callback)),
    });
  }

  get hasRoom(): boolean {
    return this.isIdle && !this.isRetired;
  }

  get isIdle(): boolean {
    return this.#carrier === undefined;
  }

  override retireIfUnfit(now: number): void {
    // Data that came before the first request is no reply, so the socket must not be used.
    if (this.isReused && !this.#isAttached && this.socket.readableLength > 0) this.retire();
    else super.retireIfUnfit(now);
  }

  send(delivery: Delivery): void {
    const { path, body } = delivery.request;
    this.#writeBy = this.usableUntil;
    if (body) this.#bytesBeforeUpload = this.socket.bytesWritten;
    this.wake();
    this.holdProcess(true);
    const carrier = new UndiciCarrier(delivery, this);
    this.#carrier = carrier;
    withRealTimers(() => carrier.start(this.#client, this.#pathPrefix + path));
    // Only now, as undici takes hold of the socket when it starts a request.
    if (delivery.request.isBackground) this.holdProcess(false);
  }

  destroy(error: Error): void {
    this.#carrier?.delivery.fail(error);
    this.#drop();
  }

  /** undici writes in the next turn of the event loop. If that is late, the socket may be too old. */
  mayWrite(): boolean {
    if (performance.now() <= this.#writeBy) return true;
    this.retire();
    return false;
  }

  onEnd({ delivery, status, headers }: UndiciCarrier): void {
    const { socket } = this;
    // undici takes a reset for the end of such a body, which RFC 9112 §8 forbids.
    const cut =
      (socket.destroyed || socket.readableEnded) &&
      endsWithConnection(delivery.request.method, status, headers) &&
      abruptEndOf(socket);
    if (cut) delivery.onError(cut);
    else delivery.onEnd();
    if (delivery.request.body && mayBeClogged(socket, status, this.#bytesBeforeUpload))
      this.retire();
    this.#release(keepAliveHint(headers.get("keep-alive")));
    // After a 2xx the server may still be reading the upload. After any other status it is not needed.
    if (this.isRetired && status >= 300) socket.destroy();
  }

  onError({ delivery, wasSent, wasAnswered }: UndiciCarrier, reported: unknown): void {
    // undici reports the close that follows a TLS alert, and not the alert.
    const error = isHangUp(reported) ? (this.failure ?? reported) : reported;
    if (wasSent || this.socket.destroyed) {
      this.#drop();
      this.retire();
    }
    // If the connection is still good, it did not cause the failure, and a resend would not help.
    const wasReused = this.isReused && this.isRetired;
    this.#release();
    delivery.onFailure({ error, wasWritten: wasSent, wasAnswered, wasReused, wasDeclined: false });
  }

  protected override close(): void {
    closeAfterUpload(this.socket);
  }

  #attach(callback: buildConnector.Callback): void {
    if (this.#isAttached || this.socket.destroyed) {
      callback(failure("ECONNRESET", "other side closed"), null);
      return;
    }
    this.#isAttached = true;
    callback(null, this.socket);
    mendParser(this.socket);
  }

  /** Without an error, undici would take the close for the end of a reply that has no length. */
  #drop(): void {
    this.socket.destroy(abandoned());
  }

  #release(hint?: number): void {
    this.#carrier = undefined;
    const { keepAlive } = this.owner.limits;
    this.rest(keepAlive > 0 ? hint : 0);
    this.owner.onChange(this);
  }
}

function keepAliveHint(header: string | undefined): number | undefined {
  const seconds = header && /timeout=(\d+)/.exec(header)?.[1];
  if (!seconds) return undefined;
  return Math.min(Number(seconds) * 1000 - KEEP_ALIVE_MARGIN, LONGEST_KEEP_ALIVE_HINT);
}

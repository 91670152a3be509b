import { startBackgroundTimer, type Timer } from "../../async/timer.js";
import type { Delivery } from "../delivery/delivery.js";
import { afterPendingIo } from "../sockets/pending-io.js";
import type { Connection, ConnectionOwner, PoolLimits } from "./connection.js";
import { Dials } from "./dials.js";
import { Queue } from "./queue.js";

export interface PoolSetup {
  readonly origin: string;
  readonly limits: PoolLimits;
  readonly offersHttp2: boolean;
  /** Opens a connection, of whichever protocol the server chooses. */
  open(owner: ConnectionOwner, offersHttp2: boolean, signal: AbortSignal): Promise<Connection>;
  /** The pool has neither a connection nor a call, and can be forgotten. */
  onUnused(): void;
}

/** After this long, the event loop may have been blocked while a server hung up. */
const POLL_INTERVAL = 50;
/** The wait before a server that turned one more connection down is asked again. */
const REDIAL_DELAY = 500;
/** How long calls then wait for an HTTP/1.1 connection, which one endless reply can hold. */
const HTTP1_PATIENCE = 1000;

/**
 * The connections to one origin, of either protocol, and the one queue of calls that wait for them.
 * A call leaves the queue only for a connection that can send it, so giving it up costs nothing.
 */
export class OriginPool implements ConnectionOwner {
  readonly origin: string;
  readonly limits: PoolLimits;
  readonly #setup: PoolSetup;
  readonly #queue = new Queue(() => this.#onGiveUp());
  /** The calls that wait for a new connection, having lost a stale one. */
  readonly #replays = new Queue(() => this.#onGiveUp());
  readonly #dials: Dials;
  readonly #connections = new Set<Connection>();
  /** Those that are not retired. */
  readonly #inService = new Set<Connection>();
  /** The last to get room is the first to be used, so that spare ones stay idle and close. */
  readonly #withRoom: Connection[] = [];
  #offersHttp2: boolean;
  /** Whether the next connection is likely to serve all the calls that wait. */
  #expectsHttp2: boolean;
  #polledAt = 0;
  #isPolling = false;
  #isAdvanceDue = false;
  /** When a dial first failed, if no connection has got anywhere since. */
  #turnedDownAt: number | undefined;
  #redialTimer: Timer;

  constructor(setup: PoolSetup) {
    this.#setup = setup;
    this.origin = setup.origin;
    this.limits = setup.limits;
    this.#offersHttp2 = this.#expectsHttp2 = setup.offersHttp2;
    this.#dials = new Dials(setup.limits.connectTimeout, {
      onOpen: (connection) => this.#adopt(connection),
      onFailure: (error, wasWanted) => this.#onDialFailure(error, wasWanted),
    });
  }

  send(delivery: Delivery): void {
    const isReplay = delivery.wasStale && !this.#expectsHttp2;
    const connection = this.#waiting === 0 && !isReplay ? this.#connectionWithRoom() : undefined;
    if (connection) {
      connection.send(delivery);
      return;
    }
    (isReplay ? this.#replays : this.#queue).add(delivery);
    this.#advance(delivery);
  }

  /** Fails every call, waiting or under way. */
  async destroy(error: Error): Promise<void> {
    this.#dials.cancel(error);
    this.#requeueReplays();
    for (const delivery of this.#queue.take(Infinity)) delivery.onError(error);
    const connections = [...this.#connections];
    for (const connection of connections) connection.destroy(error);
    await Promise.all(connections.map(({ closed }) => closed));
  }

  onChange(connection: Connection): void {
    this.#turnedDownAt = undefined;
    if (connection.isRetired) this.#inService.delete(connection);
    else if (!connection.isListed && this.#inService.has(connection)) {
      connection.isListed = true;
      this.#withRoom.push(connection);
    }
    if (this.#waiting > 0 || this.#dials.size > 0) this.#advanceSoon();
  }

  onHttp1Required(): void {
    this.#offersHttp2 = this.#expectsHttp2 = false;
    for (const connection of this.#inService) if (connection.isMultiplexed) connection.retire();
  }

  get #waiting(): number {
    return this.#queue.size + this.#replays.size;
  }

  get #isFull(): boolean {
    return this.#inService.size + this.#dials.size >= this.limits.connections;
  }

  #connectionWithRoom(): Connection | undefined {
    const now = performance.now();
    for (let last = this.#withRoom.at(-1); last; last = this.#withRoom.at(-1)) {
      last.inspect(now);
      if (last.hasRoom) return now - this.#polledAt < POLL_INTERVAL ? last : this.#poll();
      last.isListed = false;
      this.#withRoom.pop();
    }
    return undefined;
  }

  /** A hang-up that waits unread would fail a call that cannot be sent twice. */
  #poll(): undefined {
    if (this.#isPolling) return;
    this.#isPolling = true;
    afterPendingIo(() => {
      this.#isPolling = false;
      this.#polledAt = performance.now();
      this.#advance();
    });
  }

  /** Not at once: a connection reports from inside its parser, which may yet close it. */
  #advanceSoon(): void {
    if (this.#isAdvanceDue) return;
    this.#isAdvanceDue = true;
    void Promise.resolve().then(() => {
      this.#isAdvanceDue = false;
      this.#advance();
    });
  }

  /** Hands waiting calls over, and dials for those that are left. */
  #advance(newcomer?: Delivery): void {
    // An old connection makes way for the new one that a replay needs.
    if (this.#replays.size > this.#dials.wanted && this.#isFull)
      this.#connectionWithRoom()?.retire();
    while (this.#queue.size > 0) {
      const connection = this.#connectionWithRoom();
      if (!connection) break;
      handOver(this.#queue, connection);
    }
    const open = (signal: AbortSignal): Promise<Connection> =>
      this.#setup.open(this, this.#offersHttp2, signal);
    while (this.#shouldDial())
      ((newcomer ?? this.#replays.first ?? this.#queue.first) as Delivery).inContext(() =>
        this.#dials.start(open),
      );

    if (this.#waiting > 0) return;
    if (this.#dials.size > 0) this.#dials.cancelSoon(() => this.#hasNoCall());
    else if (this.#connections.size === 0) this.#setup.onUnused();
  }

  #shouldDial(): boolean {
    const needed = this.#expectsHttp2 ? Math.min(this.#waiting, 1) : this.#waiting;
    if (this.#dials.wanted >= needed || this.#isPolling || this.#isFull) return false;
    if (this.#redialTimer && this.#inService.size > 0) return false;
    return !this.#expectsHttp2 || ![...this.#inService].some((one) => one.isWorthWaitingFor);
  }

  #adopt(connection: Connection): void {
    this.#connections.add(connection);
    void connection.closed.then(() => {
      this.#connections.delete(connection);
      this.#advance();
    });
    this.#inService.add(connection);
    if (connection.isMultiplexed && !this.#offersHttp2) connection.retire();
    else this.#expectsHttp2 = connection.isMultiplexed;
    this.#polledAt = performance.now();
    if (connection.isMultiplexed) this.#requeueReplays();
    else handOver(this.#replays, connection);
    this.onChange(connection);
    this.#advance();
    if (connection.isIdle) connection.rest();
  }

  #onDialFailure(error: unknown, wasWanted: boolean): void {
    this.#requeueReplays();
    if (wasWanted && this.#canDoWithout()) {
      this.#redialTimer ??= startBackgroundTimer(() => {
        this.#redialTimer = undefined;
        this.#advance();
      }, REDIAL_DELAY);
    } else if (wasWanted && this.#queue.size > this.#dials.wanted) {
      // It fails the calls that counted on it, and the others get a try of their own.
      for (const delivery of this.#queue.take(this.#expectsHttp2 ? Infinity : 1))
        delivery.onError(error);
    }
    this.#advance();
  }

  /** Whether calls should wait for the connections that there are, as no other could be opened. */
  #canDoWithout(): boolean {
    if (this.#inService.size === 0) return false;
    this.#turnedDownAt ??= performance.now();
    return this.#expectsHttp2 || performance.now() - this.#turnedDownAt < HTTP1_PATIENCE;
  }

  #requeueReplays(): void {
    for (const delivery of this.#replays.take(Infinity)) this.#queue.add(delivery);
  }

  #onGiveUp(): void {
    this.#dials.wantAtMost(this.#waiting);
    this.#advanceSoon();
  }

  #hasNoCall(): boolean {
    return this.#waiting === 0 && [...this.#connections].every(({ isIdle }) => isIdle);
  }
}

function handOver(queue: Queue, connection: Connection): void {
  for (const next of queue.take(1)) next.inContext(() => connection.send(next));
}

import { afterPendingIo } from "../../async/pending-io.js";
import { startBackgroundTimer, stopTimer, type Timer } from "../../async/timer.js";
import type { Delivery } from "../delivery/delivery.js";
import type { Connection, ConnectionOwner, PoolLimits } from "./connection.js";
import { Dials } from "./dials.js";
import { callsToFail, isPolled, nextStep, type PoolState, REDIAL_DELAY } from "./pool-plan.js";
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

/**
 * The connections to one origin, of either protocol, and the queue of calls that wait for them.
 * A call leaves the queue only for a connection that can send it, so giving it up costs nothing.
 * The pool only counts and acts. `pool-plan.ts` decides.
 */
export class OriginPool implements ConnectionOwner {
  readonly origin: string;
  readonly limits: PoolLimits;
  readonly #setup: PoolSetup;
  readonly #queue = new Queue(() => this.#onGiveUp());
  readonly #dials = new Dials();
  readonly #connections = new Set<Connection>();
  /** The last to get room is the first to be used, so that spare ones stay idle and close. */
  readonly #withRoom: Connection[] = [];
  #http2: "expected" | "offered" | "off";
  /** What will call `advance`, if anything but the timer will. */
  #due: "after a poll" | "soon" | undefined;
  #timer: Timer;
  readonly #times = { poll: -Infinity, call: -Infinity, failedDial: -Infinity, failingSince: NaN };

  constructor(setup: PoolSetup) {
    this.#setup = setup;
    this.origin = setup.origin;
    this.limits = setup.limits;
    this.#http2 = setup.offersHttp2 ? "expected" : "off";
  }

  send(delivery: Delivery): void {
    // The warm path: what the plan would come to, without the queue.
    const now = performance.now();
    if (this.#queue.size === 0 && !delivery.wasStale && isPolled(now - this.#times.poll)) {
      const connection = this.#connectionWithRoom(now);
      if (connection) {
        connection.send(delivery);
        return;
      }
    }
    this.#queue.add(delivery);
    this.#advance(delivery);
  }

  /** Fails every call, waiting or under way. */
  async destroy(error: Error): Promise<void> {
    this.#dials.cancel(error);
    this.#failWaiting(Infinity, error);
    const connections = [...this.#connections];
    for (const connection of connections) connection.destroy(error);
    await Promise.all(connections.map(({ closed }) => closed));
  }

  onChange(connection: Connection): void {
    this.#times.failingSince = NaN;
    if (!connection.isListed && !connection.isRetired && this.#connections.has(connection)) {
      connection.isListed = true;
      this.#withRoom.push(connection);
    }
    if (this.#queue.size > 0 || this.#dials.size > 0) this.#afterCall();
  }

  onHttp1Required(): void {
    this.#http2 = "off";
    for (const connection of this.#connections) if (connection.isMultiplexed) connection.retire();
  }

  /** Takes steps until the plan says to wait. A dial runs in the async context of a call. */
  #advance(newcomer?: Delivery): void {
    stopTimer(this.#timer);
    while (this.#due !== "after a poll") {
      const state = this.#state();
      const step = nextStep(state);
      if (step === "hand over") this.#handOver(this.#withRoom.at(-1), state.needingNew);
      else if (step === "make way") this.#withRoom.at(-1)?.retire();
      else if (step === "poll") this.#poll();
      else if (step === "dial") (newcomer ?? this.#queue.at(0))?.inContext(() => this.#dial());
      else {
        if (step === "cancel dials") this.#dials.cancel();
        else if (step === "dissolve") this.#setup.onUnused();
        else this.#timer = startBackgroundTimer(() => this.#advance(), step.wait);
        return;
      }
    }
  }

  #state(): PoolState {
    const now = performance.now();
    const connections = this.#connections;
    const sinceFailedDial = now - this.#times.failedDial;
    const expectsHttp2 = this.#http2 === "expected";
    // One HTTP/2 connection is all that there was, and after a failed dial an old one has to do.
    const mayUseOld = expectsHttp2 || sinceFailedDial < REDIAL_DELAY;
    return {
      limit: this.limits.connections,
      expectsHttp2,
      waiting: this.#queue.size,
      needingNew: mayUseOld ? 0 : this.#queue.staleCount,
      hasRoom: this.#connectionWithRoom(now) !== undefined,
      connections: connections.size,
      dials: this.#dials.size,
      wantedDials: this.#dials.wanted,
      sincePoll: now - this.#times.poll,
      sinceCall: now - this.#times.call,
      sinceFailedDial,
      get inService() {
        return [...connections].filter(({ isRetired }) => !isRetired).length;
      },
      get isBusy() {
        return [...connections].some(({ isIdle }) => !isIdle);
      },
      get isHeldUp() {
        return [...connections].some(({ isRetired, isHeldUp }) => !isRetired && isHeldUp);
      },
    };
  }

  /** Leaves the connection that it finds at the end of the list. */
  #connectionWithRoom(now: number): Connection | undefined {
    for (let last = this.#withRoom.at(-1); last; last = this.#withRoom.at(-1)) {
      last.retireIfUnfit(now);
      if (last.hasRoom) return last;
      last.isListed = false;
      this.#withRoom.pop();
    }
    return undefined;
  }

  #handOver(connection: Connection | undefined, position: number): void {
    const delivery = this.#queue.take(position);
    delivery?.inContext(() => connection?.send(delivery));
  }

  #poll(): void {
    this.#due = "after a poll";
    afterPendingIo(() => {
      this.#due = undefined;
      this.#times.poll = performance.now();
      this.#advance();
    });
  }

  #dial(): void {
    this.#dials.start(
      (signal) => this.#setup.open(this, this.#http2 !== "off", signal),
      this.limits.connectTimeout,
      (connection) => this.#adopt(connection),
      (error, wasWanted) => this.#onDialFailure(error, wasWanted),
    );
  }

  /** Advances in a microtask, as a connection reports from inside its parser, which may yet close it. */
  #afterCall(): void {
    this.#times.call = performance.now();
    if (this.#due) return;
    this.#due = "soon";
    void Promise.resolve().then(() => {
      if (this.#due === "soon") this.#due = undefined;
      this.#advance();
    });
  }

  #adopt(connection: Connection): void {
    this.#connections.add(connection);
    void connection.closed.then(() => {
      this.#connections.delete(connection);
      this.#advance();
    });
    if (this.#http2 !== "off") this.#http2 = connection.isMultiplexed ? "expected" : "offered";
    else if (connection.isMultiplexed) connection.retire();
    this.#times.poll = performance.now();
    // A new connection takes a call at once, before it can grow old or stale.
    if (connection.hasRoom) this.#handOver(connection, 0);
    this.onChange(connection);
    this.#advance();
    if (connection.isIdle) connection.rest();
  }

  #onDialFailure(error: unknown, wasWanted: boolean): void {
    const state = this.#state();
    const times = this.#times;
    const now = performance.now();
    if (wasWanted && state.inService > 0) times.failingSince ||= now;
    const count = wasWanted ? callsToFail(state, now - times.failingSince) : 0;
    if (wasWanted && count === 0 && state.inService > 0) times.failedDial = now;
    this.#failWaiting(count, error);
    this.#advance();
  }

  #failWaiting(count: number, error: unknown): void {
    for (let left = Math.min(count, this.#queue.size); left > 0; left--)
      this.#queue.take(0)?.onError(error);
  }

  #onGiveUp(): void {
    this.#dials.wantAtMost(this.#queue.size);
    this.#afterCall();
  }
}

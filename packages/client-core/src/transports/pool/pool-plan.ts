// What a pool decides, apart from doing it. Times are in milliseconds.

/** After this long, the event loop may have been blocked while a server hung up. */
const POLL_INTERVAL = 50;
/** The wait before a server that refused one more connection is asked again. */
export const REDIAL_DELAY = 500;
/** How long calls then wait for an HTTP/1.1 connection, which one endless reply can hold. */
const HTTP1_PATIENCE = 1000;
/** How long a dial that no call waits for may go on, in case another call comes. */
const DIAL_GRACE = 500;

/** All that a pool's decisions depend on. */
export interface PoolState {
  /** The option `connections`. */
  readonly limit: number;
  /** Whether the next connection is likely to speak HTTP/2, and so to serve all the calls that wait. */
  readonly expectsHttp2: boolean;

  /** Calls in the queue. */
  readonly waiting: number;
  /** Of those, the ones that need a new connection, having lost a stale one. */
  readonly needingNew: number;

  /** Open connections. */
  readonly connections: number;
  /** Of those, the ones that are not retired. */
  readonly inService: number;
  /** Whether one of them can take a call. */
  readonly hasRoom: boolean;
  /** Whether one of them has a call. */
  readonly isBusy: boolean;
  /** True while an HTTP/2 server allows no streams or a ping is unanswered. */
  readonly isHeldUp: boolean;

  /** Connections that are still opening. */
  readonly dials: number;
  /** Of those, the ones that a waiting call counts on. */
  readonly wantedDials: number;

  /** Since the event loop last polled the sockets. */
  readonly sincePoll: number;
  /** Since a call last ended or was given up. */
  readonly sinceCall: number;
  /** Since the latest dial that failed while there were other connections. */
  readonly sinceFailedDial: number;
}

export type Step =
  /** Give a waiting call to the connection that has room. */
  | "hand over"
  /** Read the sockets first: a hang-up that waits unread would fail a call that cannot be sent twice. */
  | "poll"
  /** Close a connection that has room, so that the limit allows a new one. */
  | "make way"
  | "dial"
  /** A dial that nobody wants would keep a script alive until `connectTimeout`. */
  | "cancel dials"
  /** The pool has nothing left, and can be forgotten. */
  | "dissolve"
  /** Nothing is to be done until something changes, or for this long. */
  | { readonly wait: number };

const UNTIL_A_CHANGE: Step = { wait: Infinity };

/** The pool takes this step, and asks again. Some counts take a loop, so they are read last. */
export function nextStep(state: PoolState): Step {
  if (state.waiting === 0) return stepWithoutCalls(state);
  if (state.hasRoom) {
    if (!isPolled(state.sincePoll)) return "poll";
    if (state.needingNew > state.wantedDials && isFull(state)) return "make way";
    if (state.waiting > state.needingNew) return "hand over";
  }
  const needed = state.expectsHttp2 ? 1 : state.waiting;
  if (state.wantedDials >= needed || isFull(state)) return UNTIL_A_CHANGE;
  if (state.sinceFailedDial < REDIAL_DELAY && state.inService > 0)
    return { wait: REDIAL_DELAY - state.sinceFailedDial };
  return state.expectsHttp2 && state.isHeldUp ? UNTIL_A_CHANGE : "dial";
}

/** Whether the sockets were read lately enough for a call to be sent on one. */
export function isPolled(sincePoll: number): boolean {
  return sincePoll < POLL_INTERVAL;
}

/**
 * How many waiting calls fail with a dial that they counted on. The others get a dial of their own.
 *
 * @param failingFor How long dials have been failing with no call getting anywhere.
 */
export function callsToFail(state: PoolState, failingFor: number): number {
  const canDoWithout = state.inService > 0 && (state.expectsHttp2 || failingFor < HTTP1_PATIENCE);
  if (canDoWithout || state.waiting <= state.wantedDials) return 0;
  return state.expectsHttp2 ? state.waiting : 1;
}

function stepWithoutCalls(state: PoolState): Step {
  if (state.dials === 0) return state.connections === 0 ? "dissolve" : UNTIL_A_CHANGE;
  if (state.isBusy) return UNTIL_A_CHANGE;
  return state.sinceCall < DIAL_GRACE ? { wait: DIAL_GRACE - state.sinceCall } : "cancel dials";
}

function isFull(state: PoolState): boolean {
  return state.limit < Infinity && state.inService + state.dials >= state.limit;
}

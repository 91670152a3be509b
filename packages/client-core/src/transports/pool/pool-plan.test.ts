import { describe, expect, it } from "vitest";
import { callsToFail, nextStep, type PoolState, type Step } from "./pool-plan.js";

const EMPTY: PoolState = {
  limit: Infinity,
  expectsHttp2: false,
  waiting: 0,
  needingNew: 0,
  connections: 0,
  inService: 0,
  hasRoom: false,
  isBusy: false,
  isHeldUp: false,
  dials: 0,
  wantedDials: 0,
  sincePoll: 0,
  sinceCall: 0,
  sinceFailedDial: Infinity,
};
const IDLE = { connections: 1, inService: 1, hasRoom: true };
const BUSY = { connections: 1, inService: 1, isBusy: true };
const DIALLING = { dials: 1, wantedDials: 1 };
const HTTP2 = { expectsHttp2: true };
const WAIT = { wait: Infinity };

describe("a pool's next step", () => {
  // biome-ignore format: a table
  it.each<[string, Partial<PoolState>, Step]>([
    ["nothing at all", {}, "dissolve"],
    ["an idle connection", IDLE, WAIT],
    ["a dial that was just given up", { dials: 1, sinceCall: 100 }, { wait: 400 }],
    ["a dial that has had its grace", { dials: 1, sinceCall: 500 }, "cancel dials"],
    ["a spare dial beside a call", { ...BUSY, dials: 1, sinceCall: 900 }, WAIT],

    ["a first call", { waiting: 1 }, "dial"],
    ["a first call, long after a poll", { waiting: 1, sincePoll: 900 }, "dial"],
    ["a call with its dial", { waiting: 1, ...DIALLING }, WAIT],
    ["a second call", { waiting: 2, ...DIALLING }, "dial"],
    ["a call beside a dial that may be stuck", { waiting: 1, dials: 1 }, "dial"],
    ["a call and room", { waiting: 1, ...IDLE, sincePoll: 49 }, "hand over"],
    ["a call and room, long after a poll", { waiting: 1, ...IDLE, sincePoll: 50 }, "poll"],
    ["a call and no room", { waiting: 1, ...BUSY }, "dial"],

    ["the limit, reached by a connection", { waiting: 1, ...BUSY, limit: 1 }, WAIT],
    ["the limit, reached with a dial", { waiting: 2, ...BUSY, ...DIALLING, limit: 2 }, WAIT],
    ["one below the limit", { waiting: 2, ...BUSY, ...DIALLING, limit: 3 }, "dial"],
    ["a retired connection", { waiting: 1, ...BUSY, inService: 0, limit: 1 }, "dial"],
    ["room, at the limit", { waiting: 1, ...IDLE, limit: 1 }, "hand over"],

    ["a call that needs a new one", { waiting: 1, needingNew: 1, ...IDLE }, "dial"],
    ["the same, at the limit", { waiting: 1, needingNew: 1, ...IDLE, limit: 1 }, "make way"],
    ["the same, with its dial", { waiting: 1, needingNew: 1, ...IDLE, ...DIALLING, limit: 2 }, WAIT],
    ["the same, and all are busy", { waiting: 1, needingNew: 1, ...BUSY, limit: 1 }, WAIT],
    ["the same, and another call", { waiting: 2, needingNew: 1, ...IDLE }, "hand over"],

    ["a dial that just failed", { waiting: 1, ...BUSY, sinceFailedDial: 100 }, { wait: 400 }],
    ["a dial that failed a while ago", { waiting: 1, ...BUSY, sinceFailedDial: 500 }, "dial"],
    ["a failed dial, and no connection", { waiting: 1, sinceFailedDial: 100 }, "dial"],

    ["many calls for HTTP/2", { waiting: 9, ...HTTP2 }, "dial"],
    ["many calls for HTTP/2, and a dial", { waiting: 9, ...HTTP2, ...DIALLING }, WAIT],
    ["a full HTTP/2 connection", { waiting: 1, ...HTTP2, ...BUSY }, "dial"],
    ["an unanswered ping", { waiting: 1, ...HTTP2, ...BUSY, isHeldUp: true }, WAIT],
    ["the same, where HTTP/1.1 is likely", { waiting: 1, ...BUSY, isHeldUp: true }, "dial"],
  ])("with %s", (_, state, step) => {
    expect(nextStep({ ...EMPTY, ...state })).toEqual(step);
  });

  it("counts no connections where there is no limit, as that takes a loop", () => {
    const state = Object.defineProperty({ ...EMPTY, waiting: 1 }, "inService", {
      get: () => expect.unreachable(),
    });
    expect(nextStep(state)).toBe("dial");
  });
});

// biome-ignore format: a table
it.each<[string, Partial<PoolState>, number, number]>([
  ["its own call, of several", { waiting: 3 }, 0, 1],
  ["no call that has a dial left", { waiting: 2, dials: 2, wantedDials: 2 }, 0, 0],
  ["all the calls that counted on HTTP/2", { waiting: 3, ...HTTP2 }, 0, 3],
  ["none beside a connection", { waiting: 3, ...BUSY }, 999, 0],
  ["one, once that has been busy for a second", { waiting: 3, ...BUSY }, 1000, 1],
  ["none beside HTTP/2, however long", { waiting: 3, ...BUSY, ...HTTP2 }, 9000, 0],
])("a failed dial fails %s", (_, state, failingFor, count) => {
  expect(callsToFail({ ...EMPTY, ...state }, failingFor)).toBe(count);
});

import { AsyncLocalStorage } from "node:async_hooks";
import { Socket } from "node:net";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { afterPendingIo } from "../../async/pending-io.js";
import { hangUp } from "../../errors/transport-errors.js";
import { Delivery } from "../delivery/delivery.js";
import { Connection, type ConnectionOwner, type PoolLimits } from "./connection.js";
import { OriginPool } from "./origin-pool.js";

beforeEach(() => void vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] }));
afterEach(() => void vi.useRealTimers());

/** A connection whose calls end when the test says so. Its socket leads nowhere. */
class Fake extends Connection {
  readonly calls: Delivery[] = [];
  isHeldUp = false;

  constructor(
    owner: ConnectionOwner,
    readonly isMultiplexed: boolean,
  ) {
    super(new Socket(), owner);
  }

  get paths() {
    return this.calls.map(({ request }) => request.path).join("");
  }
  get isIdle() {
    return this.calls.length === 0;
  }
  get hasRoom() {
    return !this.isRetired && !this.isHeldUp && (this.isMultiplexed || this.isIdle);
  }
  send(delivery: Delivery) {
    this.wake();
    this.calls.push(delivery);
  }
  destroy(error: Error) {
    for (const call of this.calls.splice(0)) call.fail(error);
    this.socket.destroy();
  }
  async finish() {
    this.calls.shift()!.onEnd();
    if (this.isIdle) this.rest();
    this.owner.onChange(this);
    await elapse();
  }
  async goStale() {
    const call = this.calls.shift()!;
    this.retire();
    const facts = { wasWritten: true, wasReused: true, wasAnswered: false, wasDeclined: false };
    call.onFailure({ ...facts, error: hangUp() });
    await elapse();
  }
}

async function elapse(milliseconds = 0) {
  await vi.advanceTimersByTimeAsync(milliseconds);
  for (let turn = 0; turn < 2; turn++) await new Promise<void>(afterPendingIo);
}

function setUp(limits: Partial<PoolLimits> = {}, offersHttp2 = false) {
  const context = new AsyncLocalStorage<string>();
  const dials: {
    signal: AbortSignal;
    offersHttp2: boolean;
    context: string | undefined;
    open(isMultiplexed?: boolean): Promise<Fake>;
    fail(): Promise<void>;
  }[] = [];
  const failures: string[] = [];
  const onUnused = vi.fn();
  const pool = new OriginPool({
    origin: "http://pets.test",
    limits: {
      connections: Infinity,
      keepAlive: 4000,
      maxConnectionAge: Infinity,
      connectTimeout: 10_000,
      maxHeaderSize: 1,
      ...limits,
    },
    offersHttp2,
    onUnused,
    open: (owner, offersHttp2, signal) =>
      new Promise((resolve, reject) => {
        signal.addEventListener("abort", () => reject(signal.reason));
        dials.push({
          signal,
          offersHttp2,
          context: context.getStore(),
          async open(isMultiplexed = false) {
            const connection = new Fake(owner, isMultiplexed);
            resolve(connection);
            await elapse();
            return connection;
          },
          async fail() {
            reject(new Error("refused"));
            await elapse();
          },
        });
      }),
  });
  /** One call for each letter. */
  const send = (paths: string) =>
    [...paths].map((path) => {
      const onError = (error: any) => failures.push(`${path}: ${error.code ?? error.message}`);
      const receiver = { onResponse() {}, onData() {}, onEnd() {}, onError };
      const request = { path, canResend: true } as any;
      return context.run(path, () =>
        new Delivery(request, receiver, (it) => pool.send(it)).start(),
      );
    });
  /** Connections that each have one of these calls. */
  const busyWith = async (paths: string) => {
    send(paths);
    const connections: Fake[] = [];
    for (const dial of dials.slice(-paths.length)) connections.push(await dial.open());
    return connections as [Fake, Fake, Fake];
  };
  return { pool, dials, failures, onUnused, send, busyWith };
}

describe("calls", () => {
  it("wait in their order, and one that gives up leaves its place", async () => {
    const { send, busyWith, dials } = setUp({ connections: 1 });
    const [only] = await busyWith("a");
    send("bcd")[1]!.abort();
    const order = [];
    for (let count = 0; count < 2; count++) order.push(await only.finish().then(() => only.paths));
    expect([order, dials.length]).toEqual([["b", "d"], 1]);
  });

  it("do not overtake those that wait", async () => {
    const { send, busyWith } = setUp({ connections: 1 });
    const [only] = await busyWith("a");
    send("b");
    const finishing = only.finish();
    send("c");
    await finishing;
    expect(only.paths).toBe("b");
  });

  it("take the connection that was used last, so that the others can close", async () => {
    const { send, busyWith, onUnused } = setUp();
    const [first, second] = await busyWith("ab");
    await second.finish();
    await first.finish();
    send("c");
    expect([first.paths, second.paths]).toEqual(["c", ""]);
    await elapse(4000);
    expect([first.isRetired, second.isRetired, onUnused.mock.calls]).toEqual([false, true, []]);
    await first.finish();
    await elapse(4000);
    expect(onUnused).toHaveBeenCalled();
  });

  it("wait for a poll after the event loop may have been blocked", async () => {
    const { send, busyWith, dials } = setUp();
    const [only] = await busyWith("a");
    await only.finish();
    vi.advanceTimersByTime(50);
    send("bc");
    expect([only.paths, dials.length]).toEqual(["", 1]);
    await elapse();
    expect([only.paths, dials.map(({ context }) => context)]).toEqual(["b", ["a", "c"]]);
  });

  it("go at once to a connection that was heard from a moment ago", async () => {
    const { send, busyWith } = setUp();
    const [only] = await busyWith("a");
    await only.finish();
    send("b");
    expect(only.paths).toBe("b");
  });

  it("find each idle connection, however often it has reported", async () => {
    const { pool, send, busyWith, dials } = setUp();
    const [first, second, third] = await busyWith("abc");
    for (const connection of [first, second, third]) await connection.finish();
    pool.onChange(first);
    send("def");
    expect([[third, second, first].map(({ paths }) => paths), dials.length]).toEqual([
      ["d", "e", "f"],
      3,
    ]);
  });

  it("keep their new connection, however long they take", async () => {
    const { busyWith } = setUp();
    const [only] = await busyWith("a");
    await elapse(60_000);
    expect(only.isRetired).toBe(false);
  });

  it("are not given to a connection that is too old", async () => {
    const { send, busyWith, dials } = setUp({ maxConnectionAge: 10, connections: 1 });
    const [only] = await busyWith("a");
    await only.finish();
    vi.spyOn(performance, "now").mockReturnValue(11);
    send("b");
    expect([only.isRetired, dials.length]).toEqual([true, 2]);
  });

  it("all fail when the pool is destroyed", async () => {
    const { pool, send, busyWith, dials, failures } = setUp();
    const [only] = await busyWith("a");
    send("bc");
    let isClosed = false;
    void only.closed.then(() => (isClosed = true));
    await pool.destroy(new Error("gone"));
    expect([failures, isClosed]).toEqual([["b: gone", "c: gone", "a: gone"], true]);
    expect(dials.map(({ signal }) => signal.aborted)).toEqual([false, true, true]);
  });
});

describe("a call that lost a stale connection", () => {
  it("gets a new one, ahead of the others, which may use the old", async () => {
    const { send, busyWith, dials } = setUp({ connections: 3 });
    const [first, second, third] = await busyWith("abc");
    send("de");
    await first.goStale();
    await second.goStale();
    await third.finish();
    const fresh = [await dials[3]!.open(), await dials[4]!.open()];
    expect([third, ...fresh].map(({ paths }) => paths)).toEqual(["d", "a", "b"]);
    await third.finish();
    expect(third.paths).toBe("e");
  });

  it("has an idle one closed, if the limit leaves no room for a new one", async () => {
    const { pool, busyWith, dials } = setUp({ connections: 2 });
    const [first, second] = await busyWith("ab");
    await second.finish();
    const lost = first.calls.shift()!;
    first.send(new Delivery({ path: "c" } as any, {} as any, (it) => pool.send(it)));
    const facts = { wasWritten: true, wasReused: true, wasAnswered: false, wasDeclined: false };
    lost.onFailure({ ...facts, error: hangUp() });
    await elapse();
    expect([second.isRetired, second.paths, dials.length]).toEqual([true, "", 3]);
  });

  it("passes over an idle one, until its dial has failed", async () => {
    const { busyWith, dials, failures } = setUp();
    const [first, second] = await busyWith("ab");
    await second.finish();
    await first.goStale();
    expect(second.paths).toBe("");
    await dials[2]!.fail();
    expect([second.paths, failures]).toEqual(["a", []]);
  });
});

describe("a dial", () => {
  it("runs in the async context of its call", () => {
    const { send, dials } = setUp();
    send("ab");
    expect(dials.map(({ context }) => context)).toEqual(["a", "b"]);
  });

  it("that fails takes one call with it, and the next gets its own", async () => {
    const { send, dials, failures } = setUp({ connections: 1 });
    send("abc");
    await dials[0]!.fail();
    expect([failures, (await dials[1]!.open()).paths]).toEqual([["a: refused"], "b"]);
  });

  it("that fails beside a busy connection is repeated, and fails its call after a second", async () => {
    const { send, busyWith, dials, failures } = setUp();
    await busyWith("a");
    await elapse(5000);
    send("b");
    for (let count = 1; count <= 2; count++) {
      await dials[count]!.fail();
      await elapse(499);
      expect([dials.length, failures]).toEqual([count + 1, []]);
      await elapse(1);
    }
    await dials[3]!.fail();
    expect(failures).toEqual(["b: refused"]);
  });

  it("gets that second anew once a call has ended", async () => {
    const { send, busyWith, dials, failures } = setUp({ connections: 2 });
    const [only] = await busyWith("a");
    send("bc");
    await dials[1]!.fail();
    await elapse(1500);
    await only.finish();
    await dials[2]!.fail();
    expect(failures).toEqual([]);
  });

  it("that fails alone does not use up the second of a later one", async () => {
    const { send, busyWith, dials, failures } = setUp();
    send("a");
    await dials[0]!.fail();
    await busyWith("b");
    send("c");
    expect([failures, dials.length]).toEqual([["a: refused"], 3]);
  });

  it("that nobody wants ends half a second after the last call", async () => {
    const { send, busyWith, dials } = setUp();
    const [only] = await busyWith("a");
    send("b")[0]!.abort();
    await elapse(2000);
    await only.finish();
    await elapse(499);
    expect(dials[1]!.signal.aborted).toBe(false);
    await elapse(1);
    expect(dials[1]!.signal.aborted).toBe(true);
  });

  it("has connectTimeout", async () => {
    const { send, failures } = setUp({ connectTimeout: 100 });
    send("a");
    await elapse(100);
    expect(failures).toEqual(["a: UND_ERR_CONNECT_TIMEOUT"]);
  });

  it("whose call gave up fails no other, and holds none up", async () => {
    const { send, busyWith, dials, failures } = setUp({ connections: 2 });
    await busyWith("a");
    send("b")[0]!.abort();
    send("c");
    await dials[1]!.fail();
    expect([failures, dials.length]).toEqual([[], 3]);
  });

  it("that nobody wants goes on for half a second", async () => {
    const { send, dials, onUnused } = setUp();
    await elapse(1000);
    send("a")[0]!.abort();
    await elapse(499);
    expect(dials[0]!.signal.aborted).toBe(false);
    await elapse(1);
    expect([dials[0]!.signal.aborted, onUnused.mock.calls.length]).toEqual([true, 1]);
  });

  it("that nobody wants goes on while there are calls, and its connection is kept a while", async () => {
    const { send, busyWith, dials } = setUp();
    const [first] = await busyWith("ab");
    await first.finish();
    for (const call of send("cde").slice(1)) call.abort();
    await first.finish();
    await elapse(2000);
    expect(dials.map(({ signal }) => signal.aborted)).not.toContain(true);
    const spare = await dials[2]!.open();
    await elapse(4000);
    expect(spare.isRetired).toBe(true);
  });
});

describe("HTTP/2", () => {
  it("needs one dial for all calls, which all fail with it", async () => {
    const { send, dials, failures } = setUp({}, true);
    send("ab");
    await dials[0]!.fail();
    send("cd");
    expect([failures.length, (await dials[1]!.open(true)).paths]).toEqual([2, "cd"]);
  });

  it("is still offered to a server that chose HTTP/1.1, with a dial for each call", async () => {
    const { send, dials } = setUp({}, true);
    send("abc");
    await dials[0]!.open();
    expect(dials.map(({ offersHttp2 }) => offersHttp2)).toEqual([true, true, true]);
  });

  it("is waited for while it is held up, unless it is retired", async () => {
    const { send, dials } = setUp({}, true);
    send("a");
    const session = await dials[0]!.open(true);
    session.isHeldUp = true;
    send("b");
    expect(dials).toHaveLength(1);
    session.retire();
    await elapse();
    expect(dials).toHaveLength(2);
  });

  it("is given up for good when the server requires HTTP/1.1", async () => {
    const { pool, send, dials } = setUp({}, true);
    send("abc");
    const plain = await dials[0]!.open();
    const session = await dials[1]!.open(true);
    pool.onHttp1Required();
    const late = await dials[2]!.open(true);
    send("d");
    expect([plain, session, late].map(({ isRetired }) => isRetired)).toEqual([false, true, true]);
    expect(dials[3]!.offersHttp2).toBe(false);
  });
});

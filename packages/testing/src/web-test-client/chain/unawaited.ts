import { type CallSite, lineOf, thrownAt } from "../../failure/call-site.js";
import { ExpectationError } from "../../failure/expectation-error.js";
import { messageOf } from "../../failure/show.js";
import { setImmediate } from "../../real-timers.js";
import { afterEachTest, afterThisTest } from "./runner-hooks.js";

/** Work that nobody has awaited, and whose outcome is still to be told. */
const unclaimed = new Map<Promise<unknown>, CallSite>();

/** One that never settles should time out one test's hook, and not every later one. */
const waitedFor = new WeakSet<Promise<unknown>>();

afterEachTest(() => waitFor([...unclaimed.keys()]));

/**
 * Sees to it that a failure of `work` is heard, and returns the function that takes that duty over.
 * It fails the test if the runner lets us wait at its end, and is else an unhandled rejection.
 */
export function watch<Result>(work: Promise<Result>, site: CallSite): () => Promise<Result> {
  unclaimed.set(work, site);
  afterThisTest(() => waitFor([work]));
  work.then(
    () => unclaimed.delete(work),
    // A test that is about to end gets the first turn, as its runner may not outlive it.
    (error) => setImmediate(() => void report(work, error)),
  );
  return () => {
    unclaimed.delete(work);
    return work;
  };
}

/** A promise in all but class, which calls `claim` whenever it is awaited. */
export function promiseLike<Result>(claim: () => Promise<Result>): Promise<Result> {
  return {
    // biome-ignore lint/suspicious/noThenProperty: to be awaited is its purpose.
    then: (onFulfilled, onRejected) => claim().then(onFulfilled, onRejected),
    catch: (onRejected) => claim().catch(onRejected),
    finally: (onFinally) => claim().finally(onFinally),
    [Symbol.toStringTag]: "AssertionChain",
  };
}

async function waitFor(works: readonly Promise<unknown>[]): Promise<void> {
  const due = works.filter((work) => unclaimed.has(work) && !waitedFor.has(work));
  for (const work of due) waitedFor.add(work);
  const outcomes = await Promise.allSettled(
    due.map((work) => work.catch((error) => report(work, error))),
  );
  const failure = outcomes.find((outcome) => outcome.status === "rejected");
  if (failure) throw failure.reason;
}

/** Rejects, unless the failure has been claimed or told. */
async function report(work: Promise<unknown>, error: unknown): Promise<void> {
  const site = unclaimed.get(work);
  if (site === undefined) return;
  unclaimed.delete(work);
  const message = `The chain at ${lineOf(site)} was not awaited, and it failed. ${messageOf(error)}`;
  const options = error instanceof ExpectationError ? {} : { cause: error };
  throw thrownAt(new ExpectationError(message, options), site);
}

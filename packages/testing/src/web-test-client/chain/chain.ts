import { ConversionError } from "@freshet/client-core";
import { type CallSite, passingThrough, thrownAt } from "../../failure/call-site.js";
import { ExpectationError } from "../../failure/expectation-error.js";
import { describeMismatch, type Verdict } from "../../matching/mismatch.js";
import { UndecidedError } from "../../matching/undecided-error.js";
import { Group } from "./group.js";
import type { Reply } from "./reply.js";
import { promiseLike, watch } from "./unawaited.js";

/**
 * One link in a chain of checks. It runs at once, awaited or not, and answers for its failure until
 * it is awaited or a later link takes over. Several links may follow the same one.
 */
export class Chain {
  /** Gives the reply once every check so far has passed, and passes the responsibility on. */
  readonly #claim: () => Promise<Reply>;
  /** The group that hears of its failures, if it is in one. The chain then goes on after them. */
  readonly #group: Group | undefined;

  private constructor(claim: () => Promise<Reply>, group: Group | undefined) {
    this.#claim = claim;
    this.#group = group;
  }

  static start(reply: Promise<Reply>, site: CallSite): Chain {
    const placed = reply.catch((error) => Promise.reject(passingThrough(error, site)));
    return new Chain(watch(placed, site), undefined);
  }

  check(site: CallSite, check: (reply: Reply) => Promise<Verdict>): Chain {
    const work = this.#run(site, async (reply) => {
      const mismatch = await check(reply);
      if (!mismatch) return reply;
      const failure = await this.#failure(describeMismatch(mismatch), reply, site, mismatch.cause);
      throw Object.assign(failure, mismatch.values);
    });
    if (!this.#group) return new Chain(watch(work, site), undefined);
    const settled = this.#group.add(work).then(this.#claim);
    return new Chain(() => settled, this.#group);
  }

  /** Runs every check that `branches` make, and fails with all that failed. */
  all(site: CallSite, branches: readonly ((chain: Chain) => unknown)[]): Chain {
    return this.check(site, async (reply) => {
      const group = new Group();
      const start = new Chain(async () => reply, group);
      for (const branch of branches) await group.run(() => branch(start));
      const { summary, cause } = group.verdict() ?? {};
      if (summary) throw await this.#failure(summary, reply, site, cause);
      return undefined;
    });
  }

  end<Result>(site: CallSite, read: (reply: Reply) => Promise<Result>): Promise<Result> {
    return promiseLike(watch(this.#run(site, read), site));
  }

  async outcome(): Promise<void> {
    const reply = await this.#claim();
    reply.body.linger();
  }

  async #run<Result>(site: CallSite, step: (reply: Reply) => Promise<Result>): Promise<Result> {
    const reply = await this.#claim();
    const release = reply.body.hold();
    try {
      return await step(reply);
    } catch (error) {
      if (error instanceof UndecidedError)
        throw await this.#failure(error.message, reply, site, undefined);
      if (!(error instanceof ConversionError)) throw passingThrough(error, site);
      throw await this.#failure(`Wrong body: ${error.message}`, reply, site, error);
    } finally {
      release();
    }
  }

  /** A group shows the exchange once, after all its failures. */
  async #failure(
    summary: string,
    reply: Reply,
    site: CallSite,
    cause: unknown,
  ): Promise<ExpectationError> {
    const message = this.#group ? summary : `${summary}\n\n${await reply.transcript()}\n`;
    return thrownAt(new ExpectationError(message, cause === undefined ? {} : { cause }), site);
  }
}

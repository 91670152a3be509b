import { ConversionError } from "@freshet/client-core";
import { type CallSite, passingThrough, thrownAt } from "../../failure/call-site.js";
import { ExpectationError } from "../../failure/expectation-error.js";
import { describeMismatch, type Verdict } from "../../matching/mismatch.js";
import { UndecidedError } from "../../matching/undecided-error.js";
import type { Reply } from "./reply.js";
import { promiseLike, watch } from "./unawaited.js";

/**
 * One link in a chain of checks. It runs at once, awaited or not, and answers for its failure until
 * it is awaited or a later link takes over. Several links may follow the same one.
 */
export class Chain {
  /** Gives the reply once every check so far has passed, and passes the responsibility on. */
  readonly #claim: () => Promise<Reply>;

  private constructor(work: Promise<Reply>, site: CallSite) {
    this.#claim = watch(work, site);
  }

  static start(reply: Promise<Reply>, site: CallSite): Chain {
    const placed = reply.catch((error) => Promise.reject(passingThrough(error, site)));
    return new Chain(placed, site);
  }

  check(site: CallSite, check: (reply: Reply) => Promise<Verdict>): Chain {
    const work = this.#run(site, async (reply) => {
      const mismatch = await check(reply);
      if (!mismatch) return reply;
      const failure = await explained(describeMismatch(mismatch), reply, site, mismatch.cause);
      throw Object.assign(failure, mismatch.values);
    });
    return new Chain(work, site);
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
        throw await explained(error.message, reply, site, undefined);
      if (!(error instanceof ConversionError)) throw passingThrough(error, site);
      throw await explained(`Wrong body: ${error.message}`, reply, site, error);
    } finally {
      release();
    }
  }
}

async function explained(
  summary: string,
  reply: Reply,
  site: CallSite,
  cause: unknown,
): Promise<ExpectationError> {
  const message = `${summary}\n\n${await reply.transcript()}\n`;
  return thrownAt(new ExpectationError(message, cause === undefined ? {} : { cause }), site);
}

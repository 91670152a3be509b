import { ExpectationError } from "../failure/expectation-error.js";
import { shownText } from "../failure/secrets.js";
import { messageOf, prefixed } from "../failure/show.js";
import type { Expectation } from "./expectation.js";
import type { MockReply } from "./mock-reply.js";
import type { MockRequest } from "./mock-request.js";
import { explainRefusal } from "./refusal.js";

/** A request that an expectation has taken. */
export interface Match {
  readonly expectation: Expectation;
  respond(): MockReply | Promise<MockReply>;
}

/** What a mock server expects and has seen, from one reset to the next. */
export class Script {
  readonly expectations: Expectation[] = [];
  readonly requests: MockRequest[] = [];
  readonly #isOrdered: boolean;
  /** Kept for `verify`, as the code under test may swallow the errors. */
  readonly #faults: string[] = [];

  constructor(isOrdered: boolean) {
    this.#isOrdered = isOrdered;
  }

  /** @throws ExpectationError for a request that no expectation takes. */
  receive(request: MockRequest): Match {
    const ban = this.expectations.find(
      (one) => one.most === 0 && one.mismatches(request).length === 0,
    );
    const expectation = ban ? undefined : this.#choose(request);
    const received = { ...request, variables: expectation?.url.match(request.url) ?? {} };
    this.requests.push(received);
    if (!expectation) throw this.#fault(explainRefusal(request, ban ? [ban] : this.expectations));
    const responder = expectation.take();
    return { expectation, respond: () => responder(received) };
  }

  /** Notes that the test's own reply threw, or could not be sent. */
  replyFailed({ method, url, line }: Expectation, cause: unknown): ExpectationError {
    const reason = prefixed("  ", messageOf(cause));
    return this.#fault(
      `The reply to ${method} ${shownText(url.text)} (${line}) failed:\n${reason}`,
      {
        cause,
      },
    );
  }

  problems(): string[] {
    const unmet = this.expectations.filter(({ isMet }) => !isMet);
    return [...this.#faults, ...unmet.map((expectation) => `Unmet expectation: ${expectation}`)];
  }

  /** The first that still needs the request, or else the first that has room for it. */
  #choose(request: MockRequest): Expectation | undefined {
    let spare: Expectation | undefined;
    for (const expectation of this.expectations) {
      const { hasRoom, isMet, isAwaited } = expectation;
      if (hasRoom && expectation.mismatches(request).length === 0) {
        if (!isMet) return expectation;
        spare ??= expectation;
      }
      if (this.#isOrdered && isAwaited) break;
    }
    return spare;
  }

  #fault(message: string, options?: ErrorOptions): ExpectationError {
    this.#faults.push(message);
    return new ExpectationError(message, options);
  }
}

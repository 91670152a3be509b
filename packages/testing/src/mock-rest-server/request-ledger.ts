import { unlessAborted } from "@freshet/client-core/engine";
import { ExpectationError } from "../failure/expectation-error.js";
import { shownText } from "../failure/secrets.js";
import { messageOf, prefixed } from "../failure/show.js";
import type { ExpectedRequest } from "./expected-request.js";
import type { MockReply } from "./mock-reply.js";
import type { MockRequest } from "./mock-request.js";
import { explainRefusal, explainUnfinished } from "./refusal.js";

/** A request that an expectation has taken. */
export interface Match {
  readonly expectation: ExpectedRequest;
  respond(): MockReply | Promise<MockReply>;
}

/** Which expectation takes a request, or which one forbids that any does. */
interface Choice {
  readonly expectation?: ExpectedRequest;
  readonly objector?: ExpectedRequest;
}

/** What a mock server expects and has seen, from one reset to the next. */
export class RequestLedger {
  readonly expectations: ExpectedRequest[] = [];
  readonly requests: MockRequest[] = [];
  readonly #isOrdered: boolean;
  /** Kept for `verify`, as the code under test may swallow the errors. */
  readonly #faults: string[] = [];
  /** The heads of the uploads that are under way. */
  readonly #uploads = new Set<MockRequest>();

  constructor(isOrdered: boolean) {
    this.#isOrdered = isOrdered;
  }

  /** @throws ExpectationError for a request that no expectation takes. */
  receive(request: MockRequest): Match {
    const { expectation, objector } = this.#choose(request);
    const received = { ...request, variables: expectation?.url.match(request.url) ?? {} };
    this.requests.push(received);
    if (!expectation)
      throw this.#fault(explainRefusal(request, objector ? [objector] : this.expectations));
    const responder = expectation.take();
    return { expectation, respond: () => responder(received) };
  }

  /** Waits for an upload's bytes. One that never delivers them is judged by its head. */
  async awaitUpload(
    head: MockRequest,
    bytes: Promise<Uint8Array>,
    signal: AbortSignal,
  ): Promise<Uint8Array> {
    this.#uploads.add(head);
    try {
      return await unlessAborted(bytes, signal);
    } catch (error) {
      this.#faults.push(...this.#faultsOfUnfinished(head));
      throw error;
    } finally {
      this.#uploads.delete(head);
    }
  }

  /** Notes that the test's own reply threw, or could not be sent. */
  replyFailed({ method, url, line }: ExpectedRequest, cause: unknown): ExpectationError {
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
    const unfinished = [...this.#uploads].flatMap((head) => this.#faultsOfUnfinished(head));
    return [
      ...this.#faults,
      ...unfinished,
      ...unmet.map((expectation) => `Unmet expectation: ${expectation}`),
    ];
  }

  /** The first that still needs the request, or else the first that has room for it. */
  #choose(request: MockRequest): Choice {
    const ban = this.#banOf(request);
    if (ban) return { objector: ban };
    let spare: ExpectedRequest | undefined;
    for (const expectation of this.expectations) {
      const { hasRoom, isMet, isAwaited } = expectation;
      const mismatches = hasRoom ? expectation.mismatches(request) : undefined;
      if (mismatches?.length === 0) {
        if (!isMet) return { expectation };
        spare ??= expectation;
      } else if (isMet && mismatches?.every(({ isUndecided }) => isUndecided)) {
        // It would pass without the request, though that may be one of those it is to count.
        return { objector: expectation };
      }
      if (this.#isOrdered && isAwaited) break;
    }
    return spare ? { expectation: spare } : {};
  }

  /** A `never()` holds against every request that it cannot rule out. */
  #banOf(request: MockRequest): ExpectedRequest | undefined {
    return this.expectations.find((one) => one.most === 0 && one.mayFit(request));
  }

  /** It takes no expectation, as it may be sent again. But it must be a request that was allowed. */
  #faultsOfUnfinished(head: MockRequest): string[] {
    const ban = this.#banOf(head);
    if (!ban && this.expectations.some((one) => one.hasRoom && one.mayFit(head))) return [];
    return [explainUnfinished(head, ban ? [ban] : this.expectations)];
  }

  #fault(message: string, options?: ErrorOptions): ExpectationError {
    this.#faults.push(message);
    return new ExpectationError(message, options);
  }
}

import { shownText, shownUrl } from "../failure/secrets.js";
import { counted, messageOf } from "../failure/show.js";
import { type Mismatch, unless } from "../matching/mismatch.js";
import type { RequestMatcher } from "./body-matchers.js";
import type { MockReply } from "./mock-reply.js";
import type { MockRequest } from "./mock-request.js";
import type { UrlPattern } from "./url-pattern.js";

export type Responder = (request: MockRequest) => MockReply | Promise<MockReply>;

/** One expected request: what it is to look like, how often it is to come, and what it gets. */
export class ExpectedRequest {
  readonly method: string;
  readonly url: UrlPattern;
  /** The line of the test that declared it. */
  readonly line: string;
  readonly matchers: RequestMatcher[] = [];
  readonly responders: Responder[] = [];
  /** Those that the test set. With neither, it is to come once for each of its replies. */
  readonly bounds: { least?: number; most?: number } = {};
  #count = 0;

  constructor(method: string, url: UrlPattern, line: string) {
    this.method = method;
    this.url = url;
    this.line = line;
  }

  get least(): number {
    return this.bounds.least ?? (this.bounds.most === undefined ? this.#usualCount : 0);
  }

  get most(): number {
    return this.bounds.most ?? (this.bounds.least === undefined ? this.#usualCount : Infinity);
  }

  get isMet(): boolean {
    return this.#count >= this.least;
  }

  get hasRoom(): boolean {
    return this.#count < this.most;
  }

  /** Whether, in order, those after it have to wait for it. */
  get isAwaited(): boolean {
    return this.#count === 0 && !this.isMet;
  }

  /** Whether the method and the URL fit, which can be told before the body has arrived. */
  isAddressedBy({ method, url }: MockRequest): boolean {
    return method === this.method && this.url.match(url) !== undefined;
  }

  /** The test's own matchers see only requests with the right method and URL. */
  mismatches(request: MockRequest): Mismatch[] {
    const variables = this.url.match(request.url);
    const verdicts = this.isAddressedBy(request)
      ? this.matchers.map((matcher) => tried(matcher, { ...request, variables: variables ?? {} }))
      : [
          unless(request.method === this.method, "method", this.method, request.method),
          unless(variables !== undefined, "URL", shownText(this.url.text), shownUrl(request.url)),
        ];
    return verdicts.filter((verdict) => verdict !== undefined);
  }

  /** Whether nothing speaks against the request, though some checks may be unable to tell. */
  mayFit(request: MockRequest): boolean {
    return this.mismatches(request).every(({ isUndecided }) => isUndecided);
  }

  /** Counts a request, and gives what answers it. The last reply repeats. */
  take(): Responder {
    const index = Math.min(this.#count++, this.responders.length - 1);
    return this.responders[index] ?? (() => ({}));
  }

  toString(): string {
    const tally = `expected ${this.#describeBounds()}, and received ${this.#count}`;
    return `${this.method} ${shownText(this.url.text)} (${this.line}): ${tally}`;
  }

  get #usualCount(): number {
    return Math.max(this.responders.length, 1);
  }

  #describeBounds(): string {
    const { least, most } = this;
    if (least === most) return counted(least, "request");
    if (most === Infinity) return `at least ${counted(least, "request")}`;
    return `${least} to ${counted(most, "request")}`;
  }
}

/** A matcher that throws has said neither yes nor no. */
function tried(matcher: RequestMatcher, request: MockRequest): Mismatch | undefined {
  try {
    return matcher(request);
  } catch (cause) {
    return {
      subject: "request",
      expected: "one that passes the check",
      actual: "one that it cannot judge",
      isUndecided: true,
      detail: messageOf(cause),
    };
  }
}

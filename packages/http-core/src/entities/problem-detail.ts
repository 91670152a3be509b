import { brand } from "../brand.js";
import { reasonPhrase } from "../status/reason-phrase.js";

/** The members of a {@link ProblemDetail}. Any others are extensions. */
export interface ProblemDetailInit {
  readonly type?: string | undefined;
  readonly title?: string | undefined;
  readonly status?: number | undefined;
  readonly detail?: string | undefined;
  readonly instance?: string | undefined;
  readonly [extension: string]: unknown;
}

/**
 * An error reply's body in the form of RFC 9457. Extension members are properties too, as they
 * are in the JSON.
 *
 * @example
 * new ProblemDetail({ status: 403, detail: "Your balance is 30.", balance: 30 }).balance; // 30
 */
export class ProblemDetail {
  static {
    brand(ProblemDetail, "ProblemDetail");
  }

  /** A URI that names the kind of problem; `about:blank` if the status says it all. */
  readonly type: string;
  /** A short summary of the kind of problem. */
  readonly title: string | undefined;
  /** The status code that the server gave it. */
  readonly status: number | undefined;
  /** What went wrong this time. */
  readonly detail: string | undefined;
  /** A URI that names this occurrence. */
  readonly instance: string | undefined;
  readonly [extension: string]: unknown;

  /** A standard member of the wrong type is ignored, as the RFC requires. */
  constructor({ type, title, status, detail, instance, ...extensions }: ProblemDetailInit = {}) {
    this.type = textOrNothing(type) ?? "about:blank";
    this.title = textOrNothing(title);
    this.status = Number.isInteger(status) ? status : undefined;
    this.detail = textOrNothing(detail);
    this.instance = textOrNothing(instance);
    // Assigning would let a member named `__proto__` change the prototype.
    Object.defineProperties(this, Object.getOwnPropertyDescriptors(extensions));
    Object.freeze(this);
  }

  /** The problem that a status alone describes, titled with its reason phrase. */
  static forStatus(status: number, detail?: string): ProblemDetail {
    return new ProblemDetail({ status, title: reasonPhrase(status), detail });
  }
}

function textOrNothing(value: unknown): string | undefined {
  return typeof value === "string" ? value : undefined;
}

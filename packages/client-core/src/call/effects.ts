import { misuse, type Subject } from "../errors/messages.js";
import { becomesGet } from "./becomes-get.js";

type Sent = Subject & { readonly body: unknown };

/** What a call knows of the effects of its unsafe requests, so that none has its effect twice. */
export class Effects {
  /** How the server showed that it acted on the latest unsafe request, if it did. */
  latest: "redirected" | "succeeded" | undefined;
  /** The requests that were answered 303, which leaves no doubt. */
  #seenTo: Sent[] | undefined;

  /** Whether an interceptor that has just passed this request on may do so again. */
  allowResending({ method, headers }: Sent): boolean {
    if (method.isSafe || !this.latest) return true;
    // Where a repeat changes nothing, it is the way to get a reply that was lost.
    return this.latest === "succeeded" && (method.isIdempotent || !!headers.get("idempotency-key"));
  }

  /** An unsafe request is about to be sent. Throws if this very one has been answered 303. */
  admit(request: Sent): void {
    if (this.#seenTo?.some((earlier) => isSame(earlier, request))) {
      const text =
        "an interceptor tried to send it again, but the server has acted on it and answered 303. Check callOf(request).canResend first.";
      throw misuse(request, text);
    }
    this.latest = undefined;
  }

  /**
   * An unsafe request has been answered.
   *
   * @param first The attempt's request, which led to this one.
   * @param wasFollowed Whether the transport followed a redirect of unknown kind, as a browser does.
   */
  onReply(first: Sent, { method }: Sent, status: number, wasFollowed: boolean): void {
    if (wasFollowed || becomesGet(status, method)) this.latest = "redirected";
    else if (status >= 200 && status < 300) this.latest = "succeeded";
    if (status === 303) this.#seenTo = [...(this.#seenTo ?? []), first];
  }
}

function isSame(one: Sent, other: Sent): boolean {
  const lineOf = ({ method, target }: Sent): string =>
    `${method} ${target.origin}${target.path}?${target.query}`;
  return one.body === other.body && lineOf(one) === lineOf(other);
}

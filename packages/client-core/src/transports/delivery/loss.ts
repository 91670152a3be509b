import { isHangUp, isInvalidRequest } from "../../errors/transport-errors.js";

/** What a connection saw of a request that failed on it. */
export interface FailureFacts {
  readonly error: unknown;
  /** Whether any of the request went out. */
  readonly wasWritten: boolean;
  /** Whether any of a reply came. */
  readonly wasAnswered: boolean;
  /** Whether the connection was an old one, which its server may have been about to close. */
  readonly wasReused: boolean;
  /** Whether the server said that it has not processed the request (RFC 9113 §8.7). */
  readonly wasDeclined: boolean;
}

/** What those facts mean. */
export interface Loss {
  /** Whether a server may have acted on the request. */
  readonly wasSent: boolean;
  readonly resend:
    | "never"
    /** The connection was at fault, and a new one always takes its first request. */
    | "always"
    /** The server may go on declining it. */
    | "a few times"
    /** The request may have crossed the server's close on the way, or may have been its cause. */
    | "once, if harmless";
}

export function lossOf(facts: FailureFacts): Loss {
  const { error, wasWritten, wasAnswered, wasReused, wasDeclined } = facts;
  if (wasAnswered) return { wasSent: true, resend: "never" };
  if (wasDeclined) return { wasSent: false, resend: "a few times" };
  if (!wasReused || isInvalidRequest(error)) return { wasSent: wasWritten, resend: "never" };
  if (!wasWritten) return { wasSent: false, resend: "always" };
  return { wasSent: true, resend: isHangUp(error) ? "once, if harmless" : "never" };
}

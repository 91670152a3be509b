interface Details {
  readonly cause?: unknown;
  /** A sentence that ends the message which the caller gets. */
  readonly advice?: string | undefined;
}

/** An error for a receiver. The codes are undici's, so that they are the same on each protocol. */
export function failure(code: string, message: string, { cause, advice }: Details = {}): Error {
  const error = new Error(message, cause === undefined ? undefined : { cause });
  return Object.assign(error, advice ? { code, advice } : { code });
}

/** The request or the set-up is at fault, so the caller gets a `TypeError`, which nothing retries. */
export function invalidRequest(message: string, details?: Details): Error {
  return failure("UND_ERR_INVALID_ARG", message, details);
}

export function isInvalidRequest(error: unknown): boolean {
  return codeOf(error) === "UND_ERR_INVALID_ARG";
}

export function hangUp(): Error {
  return failure("UND_ERR_SOCKET", "other side closed");
}

/** For what is stopped because its call is over. No caller sees it. */
export function abandoned(): Error {
  return new Error("The request was abandoned.");
}

/** Whether the other side closed or reset the connection. */
export function isHangUp(error: unknown): boolean {
  return /^(?:UND_ERR_SOCKET|ECONNRESET|EPIPE|ERR_HTTP2_SESSION_ERROR)$/.test(`${codeOf(error)}`);
}

export function headersOverflow(): Error {
  const advice = "Raise the transport's maxHeaderSize.";
  return failure("UND_ERR_HEADERS_OVERFLOW", "the reply's headers are too large", { advice });
}

/** For a call that is made after its transport was closed. */
export function transportClosed(): Error {
  return failure("UND_ERR_CLOSED", "the transport is closed");
}

/** For the calls that are under way when their transport is closed. */
export function transportDestroyed(): Error {
  return failure("UND_ERR_DESTROYED", "the transport was closed");
}

/** Adds the remedy to a strict parser's error, unless no parser would take that reply. */
export function withParserAdvice(error: Error): Error {
  if (/Expected HTTP|Duplicate|EOF|overflow/.test(error.message)) return error;
  const advice =
    "For a server that bends the rules of HTTP/1.1, use httpTransport({ insecureHTTPParser: true }).";
  return Object.assign(error, { advice });
}

export function codeOf(error: unknown): unknown {
  return (error as { code?: unknown } | undefined)?.code;
}

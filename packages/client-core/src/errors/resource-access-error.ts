import { defineError, RestClientError } from "./rest-client-error.js";

/** The server could not be reached, or its reply did not arrive whole. */
export class ResourceAccessError extends RestClientError {
  static {
    defineError(ResourceAccessError, "ResourceAccessError");
  }

  /** The system's code for the failure, such as `"ECONNREFUSED"`. */
  readonly code: string;

  constructor(message: string, details: { readonly code: string; readonly cause?: unknown }) {
    super(message, details);
    this.code = details.code;
  }
}

/** A time limit ran out. Its `code` is `"ETIMEDOUT"`. */
export class TimeoutError extends ResourceAccessError {
  static {
    defineError(TimeoutError, "TimeoutError");
  }

  /** The option that set the limit. */
  readonly option: "timeout" | "totalTimeout" | "idleTimeout" | "connectTimeout";

  constructor(
    message: string,
    details: { readonly option: TimeoutError["option"]; readonly cause?: unknown },
  ) {
    super(message, { ...details, code: "ETIMEDOUT" });
    this.option = details.option;
  }
}

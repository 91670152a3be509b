import { defineError, RestClientError } from "./rest-client-error.js";

/** A body, or one element of a stream, is larger than the client may hold in memory. */
export class LimitError extends RestClientError {
  static {
    defineError(LimitError, "LimitError");
  }

  /** The option to raise. */
  readonly option = "maxInMemorySize";
  /** The option's value, in bytes. */
  readonly limit: number;

  constructor(message: string, details: { readonly limit: number }) {
    super(message);
    this.limit = details.limit;
  }
}

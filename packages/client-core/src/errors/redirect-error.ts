import { defineError, RestClientError } from "./rest-client-error.js";

/** A redirect could not be followed. */
export class RedirectError extends RestClientError {
  static {
    defineError(RedirectError, "RedirectError");
  }

  /** Which redirect it was, from 1. */
  readonly hop: number;
  /** The redirect's status. */
  override readonly status: number;
  /** Where it led, without query or userinfo; `undefined` if that is no http or https URL. */
  readonly location: string | undefined;

  constructor(message: string, details: Pick<RedirectError, "hop" | "status" | "location">) {
    super(message);
    this.hop = details.hop;
    this.status = details.status;
    this.location = details.location;
  }
}

import type { MediaType } from "@freshet/http-core";
import type { SchemaIssue } from "../body-types/standard-schema.js";
import { defineError, RestClientError } from "./rest-client-error.js";

interface ConversionDetails {
  readonly contentType?: MediaType | undefined;
  readonly excerpt?: string | undefined;
  readonly cause?: unknown;
}

/** A body could not be read as the type asked for, or a value could not be written as a body. */
export class ConversionError extends RestClientError {
  static {
    defineError(ConversionError, "ConversionError");
  }

  /** The body's Content-Type, if it has a valid one. */
  readonly contentType: string | undefined;
  /** The start of a reply's body, without any of the request's secrets that it repeats. */
  readonly excerpt: string | undefined;

  constructor(message: string, details: ConversionDetails = {}) {
    super(message, details);
    this.contentType = details.contentType?.toString();
    this.excerpt = details.excerpt;
  }
}

/** A body does not match its schema. */
export class ValidationError extends ConversionError {
  static {
    defineError(ValidationError, "ValidationError");
  }

  /** What the schema found, as it reported it. */
  readonly issues: readonly SchemaIssue[];

  constructor(
    message: string,
    details: ConversionDetails & { readonly issues: readonly SchemaIssue[] },
  ) {
    super(message, details);
    this.issues = details.issues;
    // Some libraries put the whole input in each issue, and a request's body may hold secrets.
    Object.defineProperty(this, "issues", { enumerable: false });
  }
}

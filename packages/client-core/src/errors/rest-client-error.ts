import type { HttpHeaders } from "@freshet/http-core";
import { brand } from "@freshet/http-core/support";

/** Gives an error class its `name`, and an `instanceof` that holds across copies of the package. */
export function defineError(type: { readonly prototype: Error }, name: string): void {
  brand(type, name);
  Object.defineProperty(type.prototype, "name", {
    value: name,
    writable: true,
    configurable: true,
  });
}

/**
 * The base of every error that a call raises. Its message names the method and the URL, without
 * query or userinfo, and printing it shows no request header, query value or cookie.
 */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the merged member is optional
export class RestClientError extends Error {
  static {
    defineError(RestClientError, "RestClientError");
  }

  /** The request's method, as in the message. */
  declare readonly method?: string;
  /** The request's URL as in the message, without query or userinfo. */
  declare readonly url?: string;
  /** The reply's status, if a reply had begun. */
  declare readonly status?: number;
  /** For a stream that failed: the position, from 0, of the element that did not arrive. */
  declare readonly index?: number;
  /**
   * Whether a server may have acted on any request of the call, in any try or redirect. It is
   * `false` only if none can have, as when the connection was refused, so a new call is safe.
   */
  declare readonly wasSent?: boolean;
}

// Not declared in the class, as a subclass could then not override it with a getter.
export interface RestClientError {
  /** The reply's headers, if a reply had begun. They are not printed. */
  readonly headers?: HttpHeaders;
}

/** Not enumerable, so that printing the error shows no Set-Cookie. */
export function setHeaders(error: RestClientError, headers: HttpHeaders): void {
  Object.defineProperty(error, "headers", { value: headers, configurable: true });
}

/** It never goes back to `false`, as the error may be that of an inner call, or of several. */
export function noteWasSent(error: unknown, wasSent: boolean): void {
  if (error instanceof RestClientError) Reflect.set(error, "wasSent", wasSent || !!error.wasSent);
}

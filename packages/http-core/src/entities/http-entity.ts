import { brand } from "../brand.js";
import { HttpHeaders, type HttpHeadersInit } from "../headers/http-headers.js";

/**
 * Has the compiler refuse headers as a body. It is an index, and no plain condition, so that it
 * still admits a type parameter.
 */
type NoHeaders<Body> =
  | { any: unknown }[IsHeaders<Body> extends true ? never : "any"]
  | "Headers are no body. Write new HttpEntity(undefined, headers)";

type IsHeaders<Body> = unknown extends Body
  ? false
  : [Body] extends [HttpHeaders | { getSetCookie(): string[] }]
    ? true
    : false;

/**
 * A body with its headers. As a request body or a multipart part, its headers apply.
 *
 * @example
 * new HttpEntity("<pet/>", { "Content-Type": "application/xml" });
 */
export class HttpEntity<Body = unknown> {
  static {
    brand(HttpEntity, "HttpEntity");
  }

  /** The body. */
  readonly body: Body;
  /** The headers. */
  readonly headers: HttpHeaders;

  /** @throws TypeError for a malformed header. */
  constructor(body: Body & NoHeaders<Body>, headers?: HttpHeadersInit) {
    this.body = body;
    this.headers = HttpHeaders.from(headers);
  }
}

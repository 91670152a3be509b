import { brand } from "../brand.js";
import { HttpHeaders, type HttpHeadersInit } from "../headers/http-headers.js";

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
  constructor(body: Body, headers?: HttpHeadersInit) {
    this.body = body;
    this.headers = HttpHeaders.from(headers);
  }
}

import { brand } from "../brand.js";
import type { HttpHeadersInit } from "../headers/http-headers.js";
import { resolveLocation } from "../headers/location.js";
import { reasonPhrase } from "../status/reason-phrase.js";
import { HttpEntity } from "./http-entity.js";

/** The fields of a {@link ResponseEntity}. */
export interface ResponseEntityInit<Body> {
  /** The status code. */
  readonly status: number;
  /** The reason phrase. The default is the status's standard one. */
  readonly statusText?: string | undefined;
  /** The headers. */
  readonly headers?: HttpHeadersInit | undefined;
  /** The body. */
  readonly body?: Body;
  /** The URL that answered, or a function that makes it when it is first needed. */
  readonly url?: URL | (() => URL | undefined) | undefined;
}

/** A reply whose body has been read: status, headers and body. */
export class ResponseEntity<Body = unknown> extends HttpEntity<Body> {
  static {
    brand(ResponseEntity, "ResponseEntity");
  }

  /** The status code. */
  readonly status: number;
  /** The reason phrase. */
  readonly statusText: string;
  readonly #url: ResponseEntityInit<Body>["url"];

  /** @throws TypeError for a malformed header. */
  constructor({ status, statusText, headers, body, url }: ResponseEntityInit<Body>) {
    super(body as Body, headers);
    this.status = status;
    this.statusText = statusText ?? reasonPhrase(status) ?? "";
    this.#url = url;
  }

  /** The URL that answered, after any redirects. Only an entity made by hand can lack one. */
  get url(): URL | undefined {
    return typeof this.#url === "function" ? this.#url() : this.#url && new URL(this.#url);
  }

  /** The Location header, resolved against {@link url}. */
  get location(): URL | undefined {
    return resolveLocation(this.headers, this.url);
  }
}

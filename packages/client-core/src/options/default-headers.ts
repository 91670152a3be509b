import { HttpHeaders } from "@freshet/http-core";
import {
  boundedCache,
  cookiePairs,
  isHarmlessHeader,
  withCookie,
} from "@freshet/http-core/support";
import { platform } from "#platform";
import type { ClientOptions } from "./client-options.js";

/** A client's default headers and cookies, which only trusted origins get. */
export class DefaultHeaders {
  /** The option `defaultHeaders`, parsed. */
  readonly configured: HttpHeaders;
  readonly #cookies: readonly string[];
  readonly #withAccept: (accept: string) => HttpHeaders;

  constructor({ defaultHeaders, defaultCookies = {} }: ClientOptions) {
    this.configured = HttpHeaders.from(defaultHeaders);
    let cookies = HttpHeaders.EMPTY;
    for (const [name, value] of Object.entries(defaultCookies))
      cookies = withCookie(cookies, name, value);
    this.#cookies = cookiePairs(cookies);
    this.#withAccept = boundedCache((accept) =>
      new HttpHeaders({ ...platform.defaultHeaders, accept }).withAll(this.configured),
    );
  }

  /** A call's headers: its own, over the defaults, over the Accept for its body type. */
  under(own: HttpHeaders, accept: string, isTrusted: boolean): HttpHeaders {
    const defaults = this.#withAccept(accept);
    if (!isTrusted) return defaults.filter(isHarmlessHeader).withAll(own);
    const headers = defaults.withAll(own);
    if (this.#cookies.length === 0) return headers;
    const ownCookies = cookiePairs(headers);
    const names = ownCookies.map((pair) => pair.split("=", 1)[0]);
    const kept = this.#cookies.filter((pair) => !names.includes(pair.split("=", 1)[0]));
    return headers.with("cookie", [...kept, ...ownCookies].join("; "));
  }

  /** Takes the defaults out again, for a request that turns to an origin that is not trusted. */
  removeFrom(headers: HttpHeaders): HttpHeaders {
    const defaultCookies = [...this.#cookies, ...cookiePairs(this.configured)];
    const ownCookies = cookiePairs(headers).filter((pair) => !defaultCookies.includes(pair));
    return headers
      .filter((name) => isHarmlessHeader(name) || headers.get(name) !== this.configured.get(name))
      .with("cookie", ownCookies.join("; ") || []);
  }
}

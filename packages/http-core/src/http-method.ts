import { brand } from "./brand.js";
import { isToken } from "./grammar/token.js";

// From IANA's HTTP Method Registry. A method that it does not list is neither.
const SAFE = /^(?:GET|HEAD|OPTIONS|TRACE|QUERY|PRI|PROPFIND|REPORT|SEARCH)$/;
const IDEMPOTENT =
  /^(?:PUT|DELETE|ACL|BASELINE-CONTROL|(?:RE|UN)?BIND|CHECKIN|(?:UN)?CHECKOUT|COPY|LABEL|(?:UN)?LINK|MERGE|MK(?:ACTIVITY|CALENDAR|COL|REDIRECTREF|WORKSPACE)|MOVE|ORDERPATCH|PROPPATCH|UNLOCK|UPDATE(?:REDIRECTREF)?|VERSION-CONTROL)$/;

/** An {@link HttpMethod}, or its name. */
export type HttpMethodLike = HttpMethod | string;

/**
 * An HTTP request method. It is a class rather than an enum, so that methods beyond the standard
 * eight work too.
 *
 * @example
 * HttpMethod.valueOf("get") === HttpMethod.GET;
 * HttpMethod.valueOf("LOCK").isIdempotent; // false
 */
export class HttpMethod {
  static {
    brand(HttpMethod, "HttpMethod");
  }

  /** Reads a resource. */
  static readonly GET: HttpMethod = new HttpMethod("GET");
  /** Reads a resource's headers. */
  static readonly HEAD: HttpMethod = new HttpMethod("HEAD");
  /** Has a resource process the body. */
  static readonly POST: HttpMethod = new HttpMethod("POST");
  /** Replaces a resource. */
  static readonly PUT: HttpMethod = new HttpMethod("PUT");
  /** Changes part of a resource. */
  static readonly PATCH: HttpMethod = new HttpMethod("PATCH");
  /** Removes a resource. */
  static readonly DELETE: HttpMethod = new HttpMethod("DELETE");
  /** Asks what a resource allows. */
  static readonly OPTIONS: HttpMethod = new HttpMethod("OPTIONS");
  /** Has the server echo the request. */
  static readonly TRACE: HttpMethod = new HttpMethod("TRACE");

  /** The name, as it goes on the wire. */
  readonly name: string;
  /** Whether the method only reads (RFC 9110 §9.2.1). */
  readonly isSafe: boolean;
  /** Whether sending a request twice has the effect of sending it once (RFC 9110 §9.2.2). */
  readonly isIdempotent: boolean;

  private constructor(name: string) {
    this.name = name;
    this.isSafe = SAFE.test(name);
    this.isIdempotent = this.isSafe || IDEMPOTENT.test(name);
    Object.freeze(this);
  }

  /** The eight standard methods. */
  static values(): HttpMethod[] {
    const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS, TRACE } = HttpMethod;
    return [GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS, TRACE];
  }

  /**
   * The method with this name. The standard names match in any case; others are kept as written.
   *
   * @throws TypeError if the name is not an HTTP token.
   */
  static valueOf(method: HttpMethodLike): HttpMethod {
    if (method instanceof HttpMethod) return method;
    if (!isToken(method)) {
      throw new TypeError(
        `Invalid HTTP method ${JSON.stringify(method)}: use one word, such as "GET" or "LOCK".`,
      );
    }
    const upperCase = method.toUpperCase();
    return HttpMethod.values().find(({ name }) => name === upperCase) ?? new HttpMethod(method);
  }

  /** Whether both are the same method. */
  equals(other: HttpMethodLike): boolean {
    return (other instanceof HttpMethod || isToken(other)) && this.compareTo(other) === 0;
  }

  /** Orders methods by name: negative, zero or positive. */
  compareTo(other: HttpMethodLike): number {
    const { name } = HttpMethod.valueOf(other);
    return Number(this.name > name) - Number(this.name < name);
  }

  /** The name. */
  toString(): string {
    return this.name;
  }

  /** The name. */
  toJSON(): string {
    return this.name;
  }
}

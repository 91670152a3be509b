import { brand, INSPECT } from "../brand.js";
import { parseHttpDate } from "../grammar/http-date.js";
import { isToken } from "../grammar/token.js";
import { HttpMethod } from "../http-method.js";
import type { MediaType } from "../media-type/media-type.js";
import { isSecretName } from "../secrets/secret-names.js";
import { type ContentDisposition, parseContentDisposition } from "./content-disposition.js";
import { extractContentType } from "./content-type.js";
import { collectFields, copyInto, type Fields, setField } from "./fields.js";
import { checkedName, checkedValue, type HeaderValue } from "./header-value.js";
import { type Link, parseLinks } from "./links.js";

/** Headers as a record (where `undefined` is left out), or as pairs, which fetch's `Headers` are. */
export type HttpHeadersInit =
  | HttpHeaders
  | Readonly<Record<string, HeaderValue | undefined>>
  | Iterable<readonly [string, HeaderValue]>;

const NO_FIELDS: Fields = {};

/**
 * Immutable, case-insensitive, multi-valued headers. The parsed getters never throw: a malformed
 * value reads as a missing one.
 *
 * @example
 * const headers = new HttpHeaders({ Accept: "text/html" }).with("X-Tag", ["a", "b"]);
 * headers.getAll("x-tag"); // ["a", "b"]
 */
export class HttpHeaders implements Iterable<[string, string]> {
  static {
    brand(HttpHeaders, "HttpHeaders");
    Object.defineProperty(HttpHeaders.prototype, INSPECT, {
      value(this: HttpHeaders): object {
        return redacted(this);
      },
    });
  }

  /** No headers. */
  static readonly EMPTY: HttpHeaders = new HttpHeaders();

  #fields: Fields = NO_FIELDS;

  /** @throws TypeError for a name that is no token, or a value that holds CR, LF or NUL. */
  constructor(init?: HttpHeadersInit) {
    if (init !== undefined && init !== null) this.#fields = collectFields(init);
  }

  /** Like the constructor, but an `HttpHeaders` is returned as it is. */
  static from(init?: HttpHeadersInit): HttpHeaders {
    return init instanceof HttpHeaders ? init : new HttpHeaders(init);
  }

  /**
   * For transports: takes over a record that an HTTP parser produced, with no copy and no check.
   * Its names must be in lower case, and nothing may change it afterwards.
   */
  static fromWire(
    fields: Readonly<Record<string, string | readonly string[] | undefined>>,
  ): HttpHeaders {
    const headers = new HttpHeaders();
    headers.#fields = fields;
    return headers;
  }

  /** The header's values, joined by commas. Use {@link getAll} for Set-Cookie, which has its own. */
  get(name: string): string | undefined {
    const key = name.toLowerCase();
    const value = this.#fields[key];
    if (typeof value === "string") return value;
    return Array.isArray(value) ? value.join(key === "cookie" ? "; " : ", ") : undefined;
  }

  /** One value for each time the header occurs. */
  getAll(name: string): string[] {
    const value = this.#fields[name.toLowerCase()];
    if (typeof value === "string") return [value];
    return Array.isArray(value) ? [...value] : [];
  }

  /** Whether the header is present. */
  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  /** A copy in which the header has this value, in place of any it had. */
  with(name: string, value: HeaderValue): HttpHeaders {
    const key = checkedName(name);
    if (!Array.isArray(value)) {
      const fields = copyInto({}, this.#fields);
      setField(fields, key, checkedValue(name, value));
      return HttpHeaders.fromWire(fields);
    }
    return this.without(key).withAll([[name, value]]);
  }

  /** A copy in which the header has this value after those it had. */
  withAdded(name: string, value: HeaderValue): HttpHeaders {
    return this.with(name, [...this.getAll(name), value].flat());
  }

  /** A copy in which each of these headers replaces the one of its name. */
  withAll(headers: HttpHeadersInit): HttpHeaders {
    const other = HttpHeaders.from(headers);
    const fields = #fields in other ? other.#fields : (other as HttpHeaders).toRecord();
    if (fields === NO_FIELDS) return this;
    return HttpHeaders.fromWire(
      this.#fields === NO_FIELDS ? fields : copyInto(copyInto({}, this.#fields), fields),
    );
  }

  /** A copy without these headers. */
  without(...names: string[]): HttpHeaders {
    const keys = names.map((name) => name.toLowerCase());
    return this.filter((name) => !keys.includes(name));
  }

  /** A copy with only the headers whose lower-case name passes the test. */
  filter(keep: (name: string) => boolean): HttpHeaders {
    const kept = Object.entries(this.#fields).filter(([name]) => keep(name));
    return HttpHeaders.fromWire(Object.fromEntries(kept));
  }

  /** A detached record by lower-case name, with a list for each header that repeats. */
  toRecord(): Record<string, string | string[]> {
    return copyInto({}, this.#fields);
  }

  /** The same as {@link toRecord}. */
  toJSON(): Record<string, string | string[]> {
    return this.toRecord();
  }

  /** The headers for a log, on one line. Credentials and cookies are hidden. */
  toString(): string {
    return JSON.stringify(redacted(this));
  }

  /** Yields `[name, value]` once for each value, with names in lower case. */
  *[Symbol.iterator](): IterableIterator<[string, string]> {
    for (const name of Object.keys(this.#fields)) {
      for (const value of this.getAll(name)) yield [name, value];
    }
  }

  /** Content-Type. Where it is repeated, the Fetch standard's rule picks one. */
  get contentType(): MediaType | undefined {
    const header = this.get("content-type");
    return header === undefined ? undefined : (extractContentType(header) ?? undefined);
  }

  /** Content-Length, in bytes as sent: a compressed body is longer once decoded. */
  get contentLength(): number | undefined {
    const length = Number(/^(\d+)(?:, ?\1)*$/.exec(this.get("content-length") ?? "")?.[1]);
    return Number.isSafeInteger(length) ? length : undefined;
  }

  /** Content-Disposition, with the file name decoded. */
  get contentDisposition(): ContentDisposition | undefined {
    return parseContentDisposition(this.get("content-disposition") ?? "");
  }

  /** The methods in Allow. */
  get allow(): HttpMethod[] {
    const names = (this.get("allow") ?? "").split(",").map((name) => name.trim());
    const listed = [...new Set(names.filter(Boolean))];
    return listed.every(isToken) ? listed.map(HttpMethod.valueOf) : [];
  }

  /** ETag, with its quotes and any `W/`, ready for `ifNoneMatch`. */
  get etag(): string | undefined {
    return /^(?:W\/)?"[^"]*"$/.exec(this.get("etag") ?? "")?.[0];
  }

  /** Last-Modified. */
  get lastModified(): Date | undefined {
    return parseHttpDate(this.get("last-modified") ?? "");
  }

  /** Retry-After, as milliseconds from now. A date in the past gives 0. */
  get retryAfter(): number | undefined {
    const header = this.get("retry-after") ?? "";
    // The standard has no fractions, but servers send them. A proxy may repeat the header.
    const seconds = /^(\d+(?:\.\d+)?)(?:, ?\1)*$/.exec(header)?.[1];
    if (seconds) return Math.round(Number(seconds) * 1000);
    const date = parseHttpDate(header);
    return date && Math.max(0, date.getTime() - Date.now());
  }

  /** The relations in Link, as in `links.find(({ rel }) => rel === "next")`. */
  get links(): Link[] {
    return this.getAll("link").flatMap(parseLinks);
  }
}

function redacted(headers: HttpHeaders): object {
  const fields = Object.entries(headers.toRecord());
  return Object.fromEntries(
    fields.map(([name, value]) => [name, isSecretName(name) ? "[redacted]" : value]),
  );
}

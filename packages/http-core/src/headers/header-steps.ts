import { InvalidMediaTypeError } from "../media-type/invalid-media-type-error.js";
import { MediaType, type MediaTypeLike } from "../media-type/media-type.js";
import { limitArguments } from "../surplus-arguments.js";
import { withCookie } from "./cookies.js";
import type { HeaderValue } from "./header-value.js";
import type { HttpHeaders, HttpHeadersInit } from "./http-headers.js";

/** Admits an interface, which TypeScript does not accept as a record. */
type HeaderRecord<Shape> = Shape extends (...parameters: never) => unknown
  ? "headers() takes a record, and no function. Write headers({ name: value })"
  : Shape & object & { readonly [Name in keyof Shape]: HeaderValue | undefined };

/** The steps that set a request's headers. Each returns a new `Next`, and replaces its header. */
export interface HeaderSteps<Next> {
  /** Sets a header, in place of a default or an earlier value. A list repeats the header. */
  header(name: string, value: HeaderValue): Next;
  /** Sets several headers. Those that are `undefined` are left out. */
  headers<Shape>(headers: HttpHeadersInit | HeaderRecord<Shape>): Next;
  /** Sets Accept, which otherwise follows the type that the body is read as. */
  accept(...mediaTypes: MediaTypeLike[]): Next;
  /** Sets Accept-Charset. */
  acceptCharset(...charsets: string[]): Next;
  /** Adds a cookie. Characters that a cookie cannot hold are percent-encoded. */
  cookie(name: string, value: string): Next;
  /** Sets If-None-Match. A tag without quotes gets them, and `undefined` is left out. */
  ifNoneMatch(...etags: (string | undefined)[]): Next;
  /** Sets If-Modified-Since, from a `Date` or milliseconds since 1970. `undefined` is left out. */
  ifModifiedSince(time: Date | number | undefined): Next;
}

/** The steps that describe a request's body. */
export interface ContentSteps<Next> {
  /** Sets Content-Type, which also chooses the converter that writes the body. */
  contentType(mediaType: MediaTypeLike): Next;
  /** Declares the length in bytes of a body that is a stream. Other bodies know their own. */
  contentLength(length: number): Next;
}

/** The key of the one method that a {@link HeaderStepsBase} leaves to its subclass. */
export const EDIT_HEADERS: unique symbol = Symbol.for("freshet.editHeaders");

/** Implements every header step, for any builder that can edit its headers. */
export abstract class HeaderStepsBase<Next> implements HeaderSteps<Next>, ContentSteps<Next> {
  static {
    limitArguments(HeaderStepsBase.prototype, {
      header: "header(name, [first, second]) to repeat a header",
      headers: "headers({ name: value }), or header(name, value)",
      cookie: "cookie(name, value). A request's cookie has no attributes",
      ifModifiedSince: "ifModifiedSince(date)",
      contentType: 'contentType("text/plain; charset=utf-8")',
      contentLength: "contentLength(bytes)",
    });
  }

  /** Returns the builder that has the edited headers. `edit` throws on bad input. */
  protected abstract [EDIT_HEADERS](edit: (headers: HttpHeaders) => HttpHeaders): Next;

  header(name: string, value: HeaderValue): Next {
    return this[EDIT_HEADERS]((headers) => headers.with(name, value));
  }

  headers<Shape>(init: HttpHeadersInit | HeaderRecord<Shape>): Next {
    return this[EDIT_HEADERS]((headers) => headers.withAll(init as HttpHeadersInit));
  }

  accept(...mediaTypes: MediaTypeLike[]): Next {
    return this.#list("accept", () =>
      mediaTypes.flatMap((type) => MediaType.parseList(String(type))),
    );
  }

  acceptCharset(...charsets: string[]): Next {
    return this.#list("accept-charset", () => charsets);
  }

  cookie(name: string, value: string): Next {
    return this[EDIT_HEADERS]((headers) => withCookie(headers, name, value));
  }

  ifNoneMatch(...etags: (string | undefined)[]): Next {
    return this.#list("if-none-match", () =>
      etags
        .filter((etag) => etag !== undefined)
        .map((etag) => (/^(?:\*$|"|W\/")/.test(etag) ? etag : `"${etag.replaceAll('"', "")}"`)),
    );
  }

  ifModifiedSince(time: Date | number | undefined): Next {
    return this.header("if-modified-since", time === undefined ? [] : new Date(time));
  }

  contentType(mediaType: MediaTypeLike): Next {
    return this[EDIT_HEADERS]((headers) => {
      if (MediaType.parse(mediaType).isConcrete) return headers.with("content-type", mediaType);
      throw new InvalidMediaTypeError(
        `Invalid Content-Type "${mediaType}": name a type, not a range.`,
      );
    });
  }

  contentLength(length: number): Next {
    return this[EDIT_HEADERS]((headers) => {
      if (Number.isSafeInteger(length) && length >= 0)
        return headers.with("content-length", length);
      throw new TypeError(`Invalid contentLength ${length}: give a whole number of bytes.`);
    });
  }

  #list(name: string, items: () => readonly unknown[]): Next {
    return this[EDIT_HEADERS]((headers) => headers.with(name, items().join(", ") || []));
  }
}

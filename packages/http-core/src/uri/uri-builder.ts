import { limitArguments } from "../surplus-arguments.js";
import { percentEncode } from "./percent-encoding.js";
import {
  encodeQuery,
  type QueryParams,
  type QueryValue,
  withoutQueryParam,
  withQuery,
} from "./query.js";
import type { UncheckedUriArguments } from "./uri-arguments.js";
import { UriTemplateError } from "./uri-template-error.js";
import { isPresent, scalarText, type UriScalar } from "./uri-value.js";
import { notesOn, withNotes } from "./url-notes.js";
import { joinParts, NO_URL, partsOfAuthority } from "./url-parts.js";
import { type UrlEdit, UrlResolver } from "./url-resolver.js";

/**
 * Builds a URL step by step. Each step returns a new builder. Only `path` takes a template: all
 * other arguments are text, and are encoded strictly.
 *
 * @example
 * UriBuilder.from("https://example.com/pets/{id}").queryParam("at", "10:00+01:00").build(7);
 */
export interface UriBuilder {
  /** Sets the scheme. */
  scheme(scheme: "http" | "https"): UriBuilder;
  /** Sets the host name. A builder with no scheme yet takes `https`. */
  host(host: string): UriBuilder;
  /** Sets the port; `undefined` means the scheme's own. */
  port(port: number | undefined): UriBuilder;
  /** Appends a template to the path, joined by one slash. */
  path(template: string): UriBuilder;
  /** Puts a template in place of the whole path. */
  replacePath(template: string): UriBuilder;
  /** Appends each value as one segment. */
  pathSegment(...segments: UriScalar[]): UriBuilder;
  /** Adds a query parameter, once for each value. With no value it adds the bare name. */
  queryParam(name: string, ...values: QueryValue[]): UriBuilder;
  /** Adds query parameters. */
  queryParams<Shape>(params: QueryParams<Shape>): UriBuilder;
  /** Removes a query parameter, then adds it once for each value. */
  replaceQueryParam(name: string, ...values: QueryValue[]): UriBuilder;
  /** Sets the fragment, which no request sends. */
  fragment(fragment: string): UriBuilder;
  /**
   * The URL, with the variables given by position or as one record.
   *
   * @throws UriTemplateError
   */
  build(...variables: UncheckedUriArguments): URL;
}

/** Starts a {@link UriBuilder} that has no base URL. */
export const UriBuilder = {
  /** A builder that starts from a template, a `URL`, or nothing. */
  from(uri: string | URL = ""): UriBuilder {
    return createUriBuilder(new UrlResolver({}), uri);
  },
};

export function createUriBuilder(resolver: UrlResolver, uri: string | URL): UriBuilder {
  return new EditList(resolver, uri instanceof URL ? new URL(uri) : uri, []);
}

/** Stands in for the host of a builder that was given a scheme or a port first. */
const NO_HOST = "no-host.invalid";

class EditList implements UriBuilder {
  static {
    limitArguments(EditList.prototype, {
      host: "host(name).port(number)",
      path: 'path("/pets/{id}").build(id), or pathSegment(first, second)',
      replacePath: 'replacePath("/pets/{id}").build(id)',
      queryParams: "query(params, styles) on the request, to give a style",
    });
  }

  readonly #resolver: UrlResolver;
  readonly #uri: string | URL;
  readonly #edits: readonly UrlEdit[];
  /** The first builder, and how many that came of it have been neither built nor taken further. */
  readonly #family: { readonly first: EditList; unused: number };
  #isUsed = false;

  constructor(
    resolver: UrlResolver,
    uri: string | URL,
    edits: readonly UrlEdit[],
    parent?: EditList,
  ) {
    this.#family = parent ? parent.#family : { first: this, unused: 0 };
    this.#family.unused++;
    this.#resolver = resolver;
    this.#uri = uri;
    this.#edits = edits;
  }

  scheme(scheme: string): UriBuilder {
    return this.#editOrigin(({ host }) => `${scheme}://${host}`);
  }

  host(host: string): UriBuilder {
    // Escaping keeps a slash or an `@` in the name from moving the request elsewhere.
    const name = /^\[[\d:a-f.]+\]$/i.test(host) ? host : percentEncode(host);
    return this.#withText(host).#editOrigin(({ protocol, port }) => `${protocol}//${name}:${port}`);
  }

  port(port: number | undefined): UriBuilder {
    const digits = percentEncode(String(port ?? ""));
    return this.#editOrigin(({ protocol, hostname }) => `${protocol}//${hostname}:${digits}`);
  }

  path(template: string): UriBuilder {
    return this.#edit((url, expand) => joinParts(url, expand(template)));
  }

  replacePath(template: string): UriBuilder {
    return this.#edit((url, expand) => joinParts({ ...url, path: "" }, expand(template)));
  }

  pathSegment(...segments: UriScalar[]): UriBuilder {
    return this.#withText(segments.filter((segment) => typeof segment === "string")).#edit((url) =>
      joinParts(url, { ...NO_URL, path: segments.map(encodeSegment).join("/") }),
    );
  }

  queryParam(name: string, ...values: QueryValue[]): UriBuilder {
    if (values.length > 0) return this.queryParams({ [name]: values.flat() });
    return this.#edit((url) => withQuery(url, percentEncode(name)));
  }

  queryParams<Shape>(params: QueryParams<Shape>): UriBuilder {
    const query = encodeQuery(params as QueryParams);
    return this.#withText(decodeURIComponent(query)).#edit((url) => withQuery(url, query));
  }

  replaceQueryParam(name: string, ...values: QueryValue[]): UriBuilder {
    return this.#edit((url) => withoutQueryParam(url, name)).queryParams({ [name]: values.flat() });
  }

  fragment(fragment: string): UriBuilder {
    return this.#withText(fragment).#edit((url) => ({ ...url, fragment: percentEncode(fragment) }));
  }

  build(...variables: UncheckedUriArguments): URL {
    const url = this.#resolver.resolveToUrl(this.#uri, variables, this.#edits);
    if (url.hostname === NO_HOST) throw new UriTemplateError("The URL has no host: call host().");
    this.#use();
    const { first, unused } = this.#family;
    return unused > 0 ? withNotes(url, { ...notesOn(url), lostStepOf: first }) : url;
  }

  #use(): void {
    if (!this.#isUsed) this.#family.unused--;
    this.#isUsed = true;
  }

  /** In Spring every argument is a template, so a port may leave a `{name}` in one that is text. */
  #withText(text: unknown): EditList {
    return this.#edit((url, _, noteText) => {
      noteText(String(text));
      return url;
    });
  }

  #editOrigin(edit: (origin: URL) => string): UriBuilder {
    return this.#edit((url) => ({
      ...url,
      origin: partsOfAuthority(edit(new URL(url.origin || `https://${NO_HOST}`))).origin,
    }));
  }

  #edit(edit: UrlEdit): EditList {
    this.#use();
    return new EditList(this.#resolver, this.#uri, [...this.#edits, edit], this);
  }
}

function encodeSegment(segment: UriScalar): string {
  const text = isPresent(segment) ? scalarText("pathSegment", segment) : "";
  if (!/^\.{0,2}$/.test(text)) return percentEncode(text);
  throw new UriTemplateError(
    'A path segment cannot be empty, "." or "..", which would address another resource.',
  );
}

import type { UncheckedUriArguments } from "./uri-arguments.js";
import { createUriBuilder, type UriBuilder } from "./uri-builder.js";
import { type UriOptions, UrlResolver } from "./url-resolver.js";

/**
 * Makes request URLs from a base URL, default variables and an encoding mode. Clients follow the
 * same rules, and take one of these as their `uriBuilderFactory`.
 *
 * @example
 * new UriBuilderFactory("https://example.com/api").expand("/pets/{name}", "a b").href;
 * // "https://example.com/api/pets/a%20b"
 */
export class UriBuilderFactory {
  /** The options that it was made with. */
  readonly options: UriOptions;
  readonly #resolver: UrlResolver;

  /** @throws UriTemplateError for a bad base URL. */
  constructor(options: UriOptions | string | URL = {}) {
    const isBase = typeof options === "string" || options instanceof URL;
    this.options = Object.freeze(isBase ? { baseUrl: options } : { ...options });
    this.#resolver = new UrlResolver(this.options);
  }

  /**
   * The URL for a template, with its variables by position or as one record.
   *
   * @throws UriTemplateError
   */
  expand(template: string, ...variables: UncheckedUriArguments): URL {
    return this.#resolver.resolveToUrl(template, variables);
  }

  /** A builder that starts from a template under the base URL, from a `URL`, or from the base. */
  builder(uri: string | URL = ""): UriBuilder {
    return createUriBuilder(this.#resolver, uri);
  }
}

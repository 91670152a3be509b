import { brand } from "../brand.js";
import {
  type ContentSteps,
  EDIT_HEADERS,
  type HeaderSteps,
  HeaderStepsBase,
} from "../headers/header-steps.js";
import { HttpHeaders } from "../headers/http-headers.js";
import { HttpMethod, type HttpMethodLike } from "../http-method.js";
import { limitArguments } from "../surplus-arguments.js";
import type { UncheckedUriArguments, UriArguments } from "../uri/uri-arguments.js";
import { HttpEntity } from "./http-entity.js";

/** Builds a {@link RequestEntity} that has no body. */
export interface RequestEntityBuilder extends HeaderSteps<RequestEntityBuilder> {
  /** The entity, without a body. */
  build(): RequestEntity<undefined>;
}

/** Builds a {@link RequestEntity} that may have a body. */
export interface RequestEntityBodyBuilder
  extends HeaderSteps<RequestEntityBodyBuilder>,
    ContentSteps<RequestEntityBodyBuilder> {
  /** The entity, with this body. */
  body<Body>(body: Body): RequestEntity<Body>;
  /** The entity, without a body. */
  build(): RequestEntity<undefined>;
}

type Target = Pick<RequestEntity, "method" | "uri" | "uriVariables">;

/**
 * A whole request as a value, for any client to send. The client resolves its URI.
 *
 * @example
 * RequestEntity.post("/owners/{id}/pets", 7).contentType("application/json").body(pet);
 */
export class RequestEntity<Body = unknown> extends HttpEntity<Body> {
  static {
    brand(RequestEntity, "RequestEntity");
  }

  /** The method. */
  readonly method: HttpMethod;
  /** The URI template, or the `URL`. */
  readonly uri: string | URL;
  /** The template's variables: positional values, or one record. */
  readonly uriVariables: UncheckedUriArguments;

  private constructor(target: Target, headers: HttpHeaders, body: Body) {
    super(body, headers);
    this.method = target.method;
    this.uri = target.uri;
    this.uriVariables = target.uriVariables;
  }

  /** Starts a request with any method, which may have a body. */
  static method<Uri extends string | URL>(
    method: HttpMethodLike,
    uri: Uri,
    ...variables: UriArguments<Uri>
  ): RequestEntityBodyBuilder {
    const target: Target = {
      method: HttpMethod.valueOf(method),
      uri: uri instanceof URL ? new URL(uri) : uri,
      uriVariables: variables as UncheckedUriArguments,
    };
    return new Builder(
      HttpHeaders.EMPTY,
      (headers, body) => new RequestEntity(target, headers, body),
    );
  }

  /** Starts a GET request. */
  static get<Uri extends string | URL>(
    uri: Uri,
    ...variables: UriArguments<Uri>
  ): RequestEntityBuilder {
    return RequestEntity.method(HttpMethod.GET, uri, ...variables);
  }

  /** Starts a HEAD request. */
  static head<Uri extends string | URL>(
    uri: Uri,
    ...variables: UriArguments<Uri>
  ): RequestEntityBuilder {
    return RequestEntity.method(HttpMethod.HEAD, uri, ...variables);
  }

  /** Starts a DELETE request. */
  static delete<Uri extends string | URL>(
    uri: Uri,
    ...variables: UriArguments<Uri>
  ): RequestEntityBuilder {
    return RequestEntity.method(HttpMethod.DELETE, uri, ...variables);
  }

  /** Starts an OPTIONS request. */
  static options<Uri extends string | URL>(
    uri: Uri,
    ...variables: UriArguments<Uri>
  ): RequestEntityBuilder {
    return RequestEntity.method(HttpMethod.OPTIONS, uri, ...variables);
  }

  /** Starts a POST request. */
  static post<Uri extends string | URL>(
    uri: Uri,
    ...variables: UriArguments<Uri>
  ): RequestEntityBodyBuilder {
    return RequestEntity.method(HttpMethod.POST, uri, ...variables);
  }

  /** Starts a PUT request. */
  static put<Uri extends string | URL>(
    uri: Uri,
    ...variables: UriArguments<Uri>
  ): RequestEntityBodyBuilder {
    return RequestEntity.method(HttpMethod.PUT, uri, ...variables);
  }

  /** Starts a PATCH request. */
  static patch<Uri extends string | URL>(
    uri: Uri,
    ...variables: UriArguments<Uri>
  ): RequestEntityBodyBuilder {
    return RequestEntity.method(HttpMethod.PATCH, uri, ...variables);
  }
}

type Finish = <Body>(headers: HttpHeaders, body: Body) => RequestEntity<Body>;

class Builder extends HeaderStepsBase<Builder> implements RequestEntityBodyBuilder {
  static {
    limitArguments(Builder.prototype, {
      body: "headers({ name: value }).body(value)",
      build: "body(value) in place of build()",
    });
  }

  readonly #headers: HttpHeaders;
  readonly #finish: Finish;

  constructor(headers: HttpHeaders, finish: Finish) {
    super();
    this.#headers = headers;
    this.#finish = finish;
  }

  body<Body>(body: Body): RequestEntity<Body> {
    return this.#finish(this.#headers, body);
  }

  build(): RequestEntity<undefined> {
    return this.body(undefined);
  }

  protected [EDIT_HEADERS](edit: (headers: HttpHeaders) => HttpHeaders): Builder {
    return new Builder(edit(this.#headers), this.#finish);
  }
}

import type {
  ClientOptions,
  ClientResponse,
  ErrorHandler,
  Interceptor,
  RequestCallback,
  StatusMatcher,
  Transport,
} from "@freshet/client-core";
import type { StatusCallback } from "@freshet/client-core/engine";
import type {
  EncodingMode,
  HeaderValue,
  HttpHeadersInit,
  UriBuilderFactory,
  UriVariables,
} from "@freshet/http-core";
import type { UriVariableNames } from "@freshet/http-core/support";

/** Stands for a client type that is still waiting for the names of its default URI variables. */
export interface ClientKind {
  /** Filled in by the builder. */
  readonly defaults: string;
  /** The client's type, in terms of `this["defaults"]`. */
  readonly client: unknown;
}

/** The client of a kind, with these default URI variables. */
export type ClientOf<Kind extends ClientKind, Defaults extends string> = (Kind & {
  readonly defaults: Defaults;
})["client"];

/** What the status handlers of a kind of client get. */
type ResponseOf<Kind> = Kind extends { readonly response: infer Response }
  ? Response
  : ClientResponse;

/**
 * Collects a client's options. Each step returns a new builder, and `build` checks their values.
 */
export interface ClientBuilder<Kind extends ClientKind, Defaults extends string = never> {
  /** Sets what relative templates are joined to. Its origin is the one that gets credentials. */
  baseUrl<Base extends string | URL>(
    url: Base,
  ): ClientBuilder<Kind, Defaults | UriVariableNames<Base>>;
  /** Adds values for variables that a call does not name. Positional values skip these. */
  defaultUriVariables<Variables extends UriVariables>(
    variables: Variables,
  ): ClientBuilder<Kind, Defaults | (keyof Variables & string)>;
  /** Sets a header for every call to a trusted origin. */
  defaultHeader(name: string, value: HeaderValue): this;
  /** Sets several headers for every call to a trusted origin. */
  defaultHeaders(headers: HttpHeadersInit): this;
  /** Sets a cookie for every call to a trusted origin. */
  defaultCookie(name: string, value: string): this;
  /** Sets several cookies for every call to a trusted origin. */
  defaultCookies(cookies: Readonly<Record<string, string>>): this;
  /** Adds origins that may be sent credentials, besides that of the base URL. */
  trustedOrigins(origins: readonly (string | URL)[]): this;
  /** Sets what is percent-encoded in templates and values. */
  encodingMode(mode: EncodingMode): this;
  /** Has this factory make the URLs, in place of the base URL, default variables and mode. */
  uriBuilderFactory(factory: UriBuilderFactory): this;
  /** Adds a function that changes each request before its body is written. */
  initializer(initializer: RequestCallback): this;
  /** Adds an interceptor that runs once a call, inside those added before it. */
  interceptor(interceptor: Interceptor): this;
  /** Edits the list of interceptors, as to put one first or to drop one that was inherited. */
  interceptors(edit: (interceptors: readonly Interceptor[]) => readonly Interceptor[]): this;
  /** Adds an interceptor that runs once a hop, and so sees each redirect. */
  networkInterceptor(interceptor: Interceptor): this;
  /** Edits the list of network interceptors. */
  networkInterceptors(edit: (interceptors: readonly Interceptor[]) => readonly Interceptor[]): this;
  /** Adds a handler for a status. A call's own handlers come first, and only one runs. */
  statusHandler(status: StatusMatcher, handler: StatusCallback<ResponseOf<Kind>>): this;
  /** Replaces the built-in rule that 4xx and 5xx are errors. */
  errorHandler(handler: ErrorHandler): this;
  /** Puts converters ahead of the present ones, or edits the whole list with a function. */
  messageConverters(converters: NonNullable<ClientOptions["messageConverters"]>): this;
  /** Sets what moves the bytes. Closing it is up to you. */
  transport(transport: Transport): this;
  /** Sets the milliseconds for one attempt with its redirects. The default is 30,000. */
  timeout(milliseconds: number): this;
  /** Sets the milliseconds for a whole call, with its retries and waits. The default is no limit. */
  totalTimeout(milliseconds: number): this;
  /** Sets the milliseconds of silence allowed while a body streams. The default is 300,000. */
  idleTimeout(milliseconds: number): this;
  /** Sets the most decoded bytes of one body or one element. The default is 64 MiB. */
  maxInMemorySize(bytes: number): this;
  /** Sets how many redirects a call follows; 0 hands the 3xx to the caller. The default is 10. */
  maxRedirects(count: number): this;
  /** With `false`, asks for no compression, and hands over a reply's bytes as they came. */
  decompress(isEnabled: boolean): this;
  /**
   * Makes the client.
   *
   * @throws TypeError or UriTemplateError for a bad option.
   */
  build(): ClientOf<Kind, Defaults>;
}

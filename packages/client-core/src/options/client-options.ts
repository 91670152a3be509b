import type { HttpHeadersInit, UriBuilderFactory, UriOptions } from "@freshet/http-core";
import type { MessageConverter } from "../body/converters/message-converter.js";
import type { ClientRequest } from "../messages/client-request.js";
import type { ClientResponse } from "../messages/client-response.js";
import type { Transport } from "../transports/transport.js";

/**
 * Stands between a call and the network. It may call `next` never, once or again; each time runs
 * all the rest of the chain.
 *
 * @example
 * const tagged: Interceptor = (request, next) => next(request.withHeader("X-App", "clinic"));
 */
export type Interceptor = (
  request: ClientRequest,
  next: (request: ClientRequest) => Promise<ClientResponse>,
) => Promise<ClientResponse>;

/** Handles a status. It throws to fail the call; if it returns, the body is read as usual. */
export type StatusHandler = (
  request: ClientRequest,
  response: ClientResponse,
) => void | Promise<void>;

/** What a handler may return to fail its call, as in Spring: an error, or an Observable of one. */
// biome-ignore lint/suspicious/noConfusingVoidType: it is what a function returns
type Verdict = void | Error | { subscribe(...observer: never): unknown; pipe(): unknown };

/** A {@link StatusHandler} as a step takes it. It may return its error, or an Observable of one. */
export type StatusCallback<Response = ClientResponse> = (
  request: ClientRequest,
  response: Response,
) => Verdict | PromiseLike<Verdict>;

/** A status code, or a test such as `HttpStatus.is4xxClientError`. */
export type StatusMatcher = number | ((status: number) => boolean);

/** A handler, and the statuses that it is for. */
export interface StatusRule {
  /** The statuses. */
  readonly status: StatusMatcher;
  /** What to do for them. */
  readonly handler: StatusHandler;
}

/** Replaces the built-in rule that 4xx and 5xx are errors. Status handlers still come first. */
export interface ErrorHandler {
  /** Whether {@link handleError} should run. */
  hasError(response: ClientResponse): boolean | Promise<boolean>;
  /** Throws to fail the call. The default throws the reply's `ResponseError`. */
  handleError?(request: ClientRequest, response: ClientResponse): void | Promise<void>;
}

/** Returns a changed copy of a request, before any interceptor sees it. */
export type RequestCallback = (request: ClientRequest) => ClientRequest | Promise<ClientRequest>;

/** Makes a call's result from its reply, which is released when it returns. */
export type ResponseExtractor<Result> = (response: ClientResponse) => Result | PromiseLike<Result>;

/** The options of every client. `Infinity` switches a limit off. */
export interface ClientOptions extends UriOptions {
  /** Headers for every call to a trusted origin. A call's own header replaces the one of its name. */
  readonly defaultHeaders?: HttpHeadersInit | undefined;
  /** Cookies for every call to a trusted origin. */
  readonly defaultCookies?: Readonly<Record<string, string>> | undefined;
  /** Origins that may be sent credentials, besides that of `baseUrl`. */
  readonly trustedOrigins?: readonly (string | URL)[] | undefined;
  /** Makes the URLs, in place of `baseUrl`, `defaultUriVariables` and `encodingMode`. */
  readonly uriBuilderFactory?: UriBuilderFactory | undefined;
  /** Change each request before its body is written. */
  readonly initializers?: readonly RequestCallback[] | undefined;
  /** Run once a call, the first outermost. */
  readonly interceptors?: readonly Interceptor[] | undefined;
  /** Run once a hop, so they see each redirect. */
  readonly networkInterceptors?: readonly Interceptor[] | undefined;
  /** Tried after the call's own handlers. Only the first match runs. */
  readonly statusHandlers?: readonly StatusRule[] | undefined;
  /** Replaces the built-in rule that 4xx and 5xx are errors. */
  readonly errorHandler?: ErrorHandler | undefined;
  /**
   * A list goes ahead of the built-in converters. A function gets those, and returns the whole
   * list.
   */
  readonly messageConverters?:
    | readonly MessageConverter[]
    | ((builtIn: readonly MessageConverter[]) => readonly MessageConverter[])
    | undefined;
  /** What moves the bytes: by default undici on Node.js, and fetch elsewhere. You close your own. */
  readonly transport?: Transport | undefined;
  /**
   * Milliseconds for one attempt with its redirects, up to the last byte of a body that is read
   * into memory. It stops while a body streams, up or down. The default is 30,000.
   */
  readonly timeout?: number | undefined;
  /**
   * Milliseconds for a whole call, with its retries, its waits and its stream. The default is no
   * limit.
   */
  readonly totalTimeout?: number | undefined;
  /** Milliseconds of silence from the other side while a body streams. The default is 300,000. */
  readonly idleTimeout?: number | undefined;
  /** Decoded bytes of one body, or of one element of a stream. The default is 64 MiB. */
  readonly maxInMemorySize?: number | undefined;
  /** How many redirects a call follows; 0 hands the 3xx to the caller. The default is 10. */
  readonly maxRedirects?: number | undefined;
  /** `false` asks for no compression, and hands over a reply's bytes as they came. */
  readonly decompress?: boolean | undefined;
}

import type {
  HeaderValue,
  HttpHeaders,
  HttpHeadersInit,
  HttpMethod,
  HttpMethodLike,
  QueryValue,
} from "@freshet/http-core";
import type { RequestBody } from "../body/write/request-body.js";

/** A request on its way out. It is immutable: each `with` method returns a changed copy. */
export interface ClientRequest {
  /** The method. */
  readonly method: HttpMethod;
  /** A copy of the URL. Changing it has no effect: pass it to {@link withUrl}. */
  readonly url: URL;
  /** The template that the call named, such as `/pets/{id}`: a label of low cardinality. */
  readonly uriTemplate: string | undefined;
  /** The headers. The transport adds Host, Content-Length and Accept-Encoding. */
  readonly headers: HttpHeaders;
  /** The body, once it is written. Initializers run before that. */
  readonly body: RequestBody | undefined;
  /** Values that a call hands to its interceptors. They are never sent. */
  readonly attributes: Readonly<Record<string, unknown>>;
  /** Fires when the caller gives up. */
  readonly signal: AbortSignal | undefined;
  /** Whether the URL's origin may be sent this client's credentials. */
  readonly trusted: boolean;

  /** A copy with another method. */
  withMethod(method: HttpMethodLike): ClientRequest;
  /**
   * A copy with another URL. A string is resolved against the present URL, and is no template.
   * If the new origin is not trusted, the client's default headers and cookies stay behind.
   */
  withUrl(url: URL | string): ClientRequest;
  /** A copy with a query parameter added. What the query already holds is not encoded again. */
  withQueryParam(name: string, value: QueryValue): ClientRequest;
  /** A copy in which the header has this value, in place of any it had. */
  withHeader(name: string, value: HeaderValue): ClientRequest;
  /** A copy in which each of these headers replaces the one of its name. */
  withHeaders(headers: HttpHeadersInit): ClientRequest;
  /** A copy without this header. */
  withoutHeader(name: string): ClientRequest;
  /** A copy with another body: any value that a call takes, written by the client's converters. */
  withBody(body: unknown): ClientRequest;
  /** A copy with an attribute set. */
  withAttribute(name: string, value: unknown): ClientRequest;
  /** A copy whose bodies this observer watches, without changing how they are read. */
  withObserver(observer: ExchangeObserver): ClientRequest;
}

/** A reply's status line and headers. */
export interface ResponseHead {
  /** The status code. */
  readonly status: number;
  /** The server's reason phrase, or else the standard one. */
  readonly statusText: string;
  /** The headers as they arrived. Content-Encoding and Content-Length describe the coded body. */
  readonly headers: HttpHeaders;
  /** The URL that answered. One made by hand has `about:blank` until an interceptor returns it. */
  readonly url: URL;
}

/**
 * Watches a request's bodies. It starts over each time the request is sent, as on a retry. It
 * hears nothing if an inner interceptor answers by itself, and only a network interceptor's
 * observer sees the bodies of redirects.
 */
export interface ExchangeObserver {
  /** Watches the request's body, if there is one. */
  readonly upload?: BodyObserver<ClientRequest> | undefined;
  /** Watches the reply's body, after decompression. */
  readonly download?: BodyObserver<ResponseHead> | undefined;
}

/** Watches one body pass. Nothing waits for its methods. What `onStart` or `onChunk` throws fails the call. */
export interface BodyObserver<Head> {
  /** The body is about to pass. */
  onStart?(head: Head): void;
  /** A chunk passes. Copy what you keep, and change nothing. */
  onChunk?(chunk: Uint8Array): void;
  /** Follows each `onStart` once. */
  onEnd?(outcome: BodyOutcome): void;
}

/** How a body ended. It is `"released"` if nobody wanted the rest. */
export type BodyOutcome =
  { readonly type: "complete" | "released" } | { readonly type: "failed"; readonly error: unknown };

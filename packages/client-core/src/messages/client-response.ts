import type { HeaderValue, HttpHeadersInit } from "@freshet/http-core";
import type {
  EventOptions,
  ServerSentEvent,
  StreamOptions,
} from "../body/streams/server-sent-event.js";
import type { BodyOf, BodyType, ByteStream, Bytes, ElementType } from "../body-types/body-type.js";
import type { ResponseError } from "../errors/response-error.js";
import type { ResponseHead } from "./client-request.js";

/**
 * A reply whose body may not have been read. `text`, `bytes` and `body` buffer it and can be called
 * again, so reading in an interceptor takes nothing from the caller. The others take it for good.
 */
export interface ClientResponse extends ResponseHead {
  /** The body as text, by its byte-order mark or its declared charset. */
  text(): Promise<string>;
  /** A copy of the body's bytes. */
  bytes(): Promise<Bytes>;
  /** The body as this type. */
  body<Type extends BodyType>(type: Type): Promise<BodyOf<Type>>;
  /** The body by its Content-Type: JSON is parsed, text gives a string, and the rest bytes. */
  body<Body = unknown>(type?: BodyType<Body>): Promise<NoInfer<Body>>;

  /** The body's chunks, with back-pressure. */
  stream(): ByteStream;
  /** The elements of a JSON array, NDJSON records, the data of events, lines or chunks. */
  elements<Type extends ElementType>(
    type: Type,
    options?: Omit<StreamOptions, "reconnect">,
  ): AsyncIterable<BodyOf<Type>>;
  /** The elements, in the form that the Content-Type gives them. */
  elements<Element = unknown>(
    type?: ElementType<Element>,
    options?: Omit<StreamOptions, "reconnect">,
  ): AsyncIterable<NoInfer<Element>>;
  /** Server-sent events, whose data is a string unless a type is given. */
  events<Type extends ElementType = StringConstructor>(
    type?: Type,
    options?: Omit<EventOptions, "reconnect">,
  ): AsyncIterable<ServerSentEvent<BodyOf<Type>>>;

  /** Gives up what is unread, and frees the connection. The engine does this when the call ends. */
  release(): void;
  /** Reads the body, and makes the error for this status. */
  createError(): Promise<ResponseError>;

  /** A response on the same body, in which the header has this value. */
  withHeader(name: string, value: HeaderValue): ClientResponse;
}

/** The parts of a response that is made by hand. */
export interface ClientResponseInit {
  /** The status code. The default is 200. */
  readonly status?: number | undefined;
  /** The reason phrase. The default is the status's standard one. */
  readonly statusText?: string | undefined;
  /** The headers. */
  readonly headers?: HttpHeadersInit | undefined;
  /** Anything that a request's body can be: text, bytes, a stream, or a value to write as JSON. */
  readonly body?: unknown;
}

import type {
  BodyOf,
  BodyType,
  ClientRequest,
  ClientResponse,
  ElementType,
  EventOptions,
  PageOptions,
  ResponseExtractor,
  ServerSentEvent,
  StatusMatcher,
  StreamOptions,
} from "@freshet/client-core";
import type { StatusCallback } from "@freshet/client-core/engine";
import type { ResponseEntity } from "@freshet/http-core";
import type { ContentSteps } from "@freshet/http-core/support";
import type { BodyStep, RequestSteps, UriStep } from "./step-types.js";

/** A request without a body, before its URI. */
export interface UriStage<Defaults extends string = never>
  extends UriStep<HeadersStage, Defaults>,
    HeadersStage {}

/** A request that may have a body, before its URI. */
export interface UriBodyStage<Defaults extends string = never>
  extends UriStep<BodyStage, Defaults>,
    BodyStage {}

/** A request that can take headers, or end. */
export interface HeadersStage extends RequestSteps<HeadersStage>, EndSteps {}

/** A request that can take headers and a body, or end. */
export interface BodyStage
  extends RequestSteps<BodyStage>,
    ContentSteps<BodyStage>,
    BodyStep<ContentStage>,
    EndSteps {}

/** A request that has its body. It can still take headers, or end. */
export interface ContentStage
  extends RequestSteps<ContentStage>,
    ContentSteps<ContentStage>,
    EndSteps {}

interface EndSteps {
  /** Goes on to say how the reply is read. A 4xx or 5xx will reject, unless a handler takes it. */
  retrieve(): ResponseStage;
  /**
   * Sends the request, and hands any reply to `handle`: no status handler runs. The reply is
   * released when `handle` returns, unless it was taken as a stream.
   *
   * @example
   * .exchange((request, response) => (response.status === 304 ? cached : response.body(Pet)))
   */
  exchange<Result>(
    handle: (request: ClientRequest, response: ClientResponse) => Result,
  ): Promise<Awaited<Result>>;
}

/** Says how the reply is read. Each step but `onStatus` sends the request anew. */
export interface ResponseStage {
  /**
   * Handles a status, ahead of the client's handlers. Throw or return an error to fail the call.
   * Return nothing to have the body read as usual.
   *
   * @example
   * .onStatus(409, async (request, response) => { throw new Conflict(await response.text()); })
   */
  onStatus(status: StatusMatcher, handler: StatusCallback): ResponseStage;

  /**
   * The body as this type: a Standard Schema, `json<T>()`, `String`, `Uint8Array`, `Blob`,
   * `URLSearchParams`, `FormData` or `ReadableStream`.
   *
   * @example
   * const pet = await client.get().uri("/pets/{id}", 7).retrieve().body(Pet);
   */
  body<Type extends BodyType>(type: Type): Promise<BodyOf<Type>>;
  /** The body by its Content-Type: JSON is parsed, text gives a string, and the rest bytes. */
  body<Body = unknown>(type?: BodyType<Body>): Promise<NoInfer<Body>>;

  /** The body as this type, or `undefined` for a 404 or an empty body. */
  optionalBody<Type extends BodyType>(type: Type): Promise<BodyOf<Type> | undefined>;
  /** The body by its Content-Type, or `undefined` for a 404 or an empty body. */
  optionalBody<Body = unknown>(type?: BodyType<Body>): Promise<NoInfer<Body> | undefined>;

  /** The body as this type. An empty one is a `ConversionError`. */
  requiredBody<Type extends BodyType>(type: Type): Promise<Exclude<BodyOf<Type>, undefined>>;
  /** The body by its Content-Type. An empty one is a `ConversionError`. */
  requiredBody<Body = unknown>(type?: BodyType<Body>): Promise<NoInfer<Body>>;

  /** Status, headers, and the body as this type. */
  toEntity<Type extends BodyType>(type: Type): Promise<ResponseEntity<BodyOf<Type>>>;
  /** Status, headers, and the body by its Content-Type. */
  toEntity<Body = unknown>(type?: BodyType<Body>): Promise<ResponseEntity<NoInfer<Body>>>;

  /** Status and headers. The body is not read. */
  toBodilessEntity(): Promise<ResponseEntity<undefined>>;

  /** What `extractor` makes of the reply, once the status handlers have let it through. */
  extract<Result>(extractor: ResponseExtractor<Result>): Promise<Result>;

  /**
   * One entity for each page, with its body as this type. It follows `Link: rel="next"`, unless
   * `next` says where to go. A page is fetched only when it is asked for.
   *
   * @example
   * .pages(PetPage, { next: ({ body }) => (body.cursor ? { cursor: body.cursor } : undefined) })
   */
  pages<Type extends BodyType>(
    type: Type,
    options?: PageOptions<BodyOf<Type>>,
  ): AsyncIterable<ResponseEntity<BodyOf<Type>>>;
  /** One entity for each page, with its body by its Content-Type. */
  pages<Body = unknown>(
    type?: BodyType<Body> | PageOptions<NoInfer<Body>>,
    options?: PageOptions<NoInfer<Body>>,
  ): AsyncIterable<ResponseEntity<NoInfer<Body>>>;

  /**
   * The elements of a JSON array, NDJSON records or the data of events, as they arrive. `String`
   * gives lines, and `Uint8Array` chunks. A slow loop slows the server, and leaving it hangs up.
   *
   * @example
   * for await (const pet of client.get().uri("/pets/export").retrieve().stream(Pet)) save(pet);
   */
  stream<Type extends ElementType>(
    type: Type,
    options?: StreamOptions,
  ): AsyncIterable<BodyOf<Type>>;
  /** The elements in the form that the Content-Type gives them. */
  stream<Element = unknown>(
    type?: ElementType<Element> | StreamOptions,
    options?: StreamOptions,
  ): AsyncIterable<NoInfer<Element>>;

  /**
   * Server-sent events, whose data is parsed as this type.
   *
   * @example
   * .events(Visit, { reconnect: true, until: "[DONE]" })
   */
  events<Type extends ElementType>(
    type: Type,
    options?: EventOptions,
  ): AsyncIterable<ServerSentEvent<BodyOf<Type>>>;
  /** Server-sent events, whose data is a string. */
  events(options?: EventOptions): AsyncIterable<ServerSentEvent>;
  /** Server-sent events, whose data is a string. */
  events(type: undefined, options?: EventOptions): AsyncIterable<ServerSentEvent>;
}

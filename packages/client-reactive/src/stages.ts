import type {
  BodyOf,
  BodyType,
  ElementType,
  EventOptions,
  PageOptions,
  ResponseError,
  ServerSentEvent,
  StandardSchema,
  StatusMatcher,
  StreamOptions,
} from "@freshet/client-core";
import type { StatusCallback } from "@freshet/client-core/engine";
import type { BodyStep, RequestSteps, UriStep } from "@freshet/client-fluent/steps";
import type { ResponseEntity } from "@freshet/http-core";
import type { ContentSteps } from "@freshet/http-core/support";
import type { Observable, ObservableInput, ObservedValueOf } from "rxjs";
import type { Flux } from "./flux.js";
import type { Mono } from "./mono.js";
import type { ReactiveResponse } from "./reactive-response.js";

/** A request without a body, before its URI. */
export interface WebUriStage<Defaults extends string = never>
  extends UriStep<WebHeadersStage, Defaults>,
    WebHeadersStage {}

/** A request that may have a body, before its URI. */
export interface WebUriBodyStage<Defaults extends string = never>
  extends UriStep<WebBodyStage, Defaults>,
    WebBodyStage {}

/** A request that can take headers, or end. */
export interface WebHeadersStage extends RequestSteps<WebHeadersStage>, EndSteps {}

/**
 * A request that can take headers and a body, or end. Its `body` also takes an Observable, whose
 * values go out as a JSON array or as NDJSON, and a `Mono`, whose one value is the body.
 */
export interface WebBodyStage
  extends RequestSteps<WebBodyStage>,
    ContentSteps<WebBodyStage>,
    BodyStep<WebContentStage>,
    EndSteps {
  /** Sets the body. A `Mono` is awaited first. */
  body(value: unknown): WebContentStage;
  /** Sends the schema's output for the `Mono`'s value. */
  body<Input, Value extends Input>(
    value: Mono<Value>,
    schema: StandardSchema<unknown, Input>,
  ): WebContentStage;
  /** Sends the schema's output for this value, such as a view without its private fields. */
  body<Input, Value extends Input>(
    value: Value,
    schema: StandardSchema<unknown, Input>,
  ): WebContentStage;
  /** Sets the body to a value, as `body` does. */
  bodyValue(value: unknown): WebContentStage;
  /** Sends the schema's output for this value. */
  bodyValue<Input, Value extends Input>(
    value: Value,
    schema: StandardSchema<unknown, Input>,
  ): WebContentStage;
}

/** A request that has its body. It can still take headers, or end. */
export interface WebContentStage
  extends RequestSteps<WebContentStage>,
    ContentSteps<WebContentStage>,
    EndSteps {}

type Unwrapped<Result> = Result extends Observable<infer Value> ? Value : Result;

interface EndSteps {
  /** Goes on to say how the reply is read. A 4xx or 5xx will fail, unless a handler takes it. */
  retrieve(): WebResponseStage;
  /**
   * Hands any reply to `handle`, which returns a value, a promise or an Observable: no status
   * handler runs. An unread body is released once that has given its value. Returning
   * `response.createError()` fails the `Mono`.
   *
   * @example
   * .exchangeToMono((response) => (response.status === 404 ? of(null) : response.bodyToMono(Pet)))
   */
  exchangeToMono<Result>(
    handle: (response: ReactiveResponse) => Result,
  ): Mono<Exclude<Unwrapped<Awaited<Result>>, ResponseError>>;
  /**
   * Hands any reply to `handle`, which returns an Observable or an iterable: no status handler
   * runs. An unread body is released once that has ended. Returning `response.createError()` fails
   * the `Flux`.
   */
  exchangeToFlux<Result extends ObservableInput<unknown>>(
    handle: (response: ReactiveResponse) => Result | Promise<Result | ResponseError>,
  ): Flux<ObservedValueOf<Result>>;
}

/** Says how the reply is read. Nothing is sent until the result is subscribed to or awaited. */
export interface WebResponseStage {
  /**
   * Handles a status, ahead of the client's handlers. Throw an error, or return one or a `Mono` of
   * one, to fail the call. Return nothing to have the body read as usual.
   */
  onStatus(status: StatusMatcher, handler: StatusCallback<ReactiveResponse>): WebResponseStage;

  /** The body as this type. An empty body gives `undefined`. */
  bodyToMono<Type extends BodyType>(type: Type): Mono<BodyOf<Type>>;
  /** The body by its Content-Type: JSON is parsed, text gives a string, and the rest bytes. */
  bodyToMono<Body = unknown>(type?: BodyType<Body>): Mono<NoInfer<Body>>;

  /**
   * The elements of a JSON array, NDJSON records or the data of events, as they arrive. `String`
   * gives lines, and `Uint8Array` chunks.
   */
  bodyToFlux<Type extends ElementType>(type: Type, options?: StreamOptions): Flux<BodyOf<Type>>;
  /** The elements in the form that the Content-Type gives them. */
  bodyToFlux<Element = unknown>(
    type?: ElementType<Element> | StreamOptions,
    options?: StreamOptions,
  ): Flux<NoInfer<Element>>;

  /** Server-sent events, whose data is parsed as this type. */
  bodyToEvents<Type extends ElementType>(
    type: Type,
    options?: EventOptions,
  ): Flux<ServerSentEvent<BodyOf<Type>>>;
  /** Server-sent events, whose data is a string. */
  bodyToEvents(options?: EventOptions): Flux<ServerSentEvent>;
  /** Server-sent events, whose data is a string. */
  bodyToEvents(type: undefined, options?: EventOptions): Flux<ServerSentEvent>;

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
  ): Flux<ResponseEntity<BodyOf<Type>>>;
  /** One entity for each page, with its body by its Content-Type. */
  pages<Body = unknown>(
    type?: BodyType<Body> | PageOptions<NoInfer<Body>>,
    options?: PageOptions<NoInfer<Body>>,
  ): Flux<ResponseEntity<NoInfer<Body>>>;

  /** Status, headers, and the body as this type. */
  toEntity<Type extends BodyType>(type: Type): Mono<ResponseEntity<BodyOf<Type>>>;
  /** Status, headers, and the body by its Content-Type. */
  toEntity<Body = unknown>(type?: BodyType<Body>): Mono<ResponseEntity<NoInfer<Body>>>;

  /** Status, headers, and all the elements as this type. The whole body is held in memory. */
  toEntityList<Type extends ElementType>(type: Type): Mono<ResponseEntity<BodyOf<Type>[]>>;
  /** Status, headers, and all the elements. The whole body is held in memory. */
  toEntityList<Element = unknown>(
    type?: ElementType<Element>,
  ): Mono<ResponseEntity<NoInfer<Element>[]>>;

  /** Status, headers, and elements of this type to be read once, starting within `idleTimeout`. */
  toEntityFlux<Type extends ElementType>(type: Type): Mono<ResponseEntity<Flux<BodyOf<Type>>>>;
  /** Status, headers, and elements to be read once, starting within `idleTimeout`. */
  toEntityFlux<Element = unknown>(
    type?: ElementType<Element>,
  ): Mono<ResponseEntity<Flux<NoInfer<Element>>>>;

  /** Status and headers. The body is not read. */
  toBodilessEntity(): Mono<ResponseEntity<undefined>>;
}

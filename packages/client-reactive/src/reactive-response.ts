import type {
  BodyOf,
  BodyType,
  ClientResponse,
  ElementType,
  EventOptions,
  ServerSentEvent,
  StreamOptions,
} from "@freshet/client-core";
import type { StatusCallback } from "@freshet/client-core/engine";
import { Flux } from "./flux.js";
import { Mono } from "./mono.js";

type Until = Omit<EventOptions, "reconnect">;
type ElementOptions = Omit<StreamOptions, "reconnect">;

/** A `ClientResponse` whose body can also be read as a `Mono` or a `Flux`. */
export interface ReactiveResponse extends ClientResponse {
  /** The body as this type. */
  bodyToMono<Type extends BodyType>(type: Type): Mono<BodyOf<Type>>;
  /** The body by its Content-Type. */
  bodyToMono<Body = unknown>(type?: BodyType<Body>): Mono<NoInfer<Body>>;
  /** The body's elements as this type. They can be read once. */
  bodyToFlux<Type extends ElementType>(type: Type, options?: ElementOptions): Flux<BodyOf<Type>>;
  /** The body's elements by its Content-Type. They can be read once. */
  bodyToFlux<Element = unknown>(
    type?: ElementType<Element>,
    options?: ElementOptions,
  ): Flux<NoInfer<Element>>;
  /** Server-sent events, whose data is a string unless a type is given. They can be read once. */
  bodyToEvents<Type extends ElementType = StringConstructor>(
    type?: Type,
    options?: Until,
  ): Flux<ServerSentEvent<BodyOf<Type>>>;
}

/** Each callback gets a response of its own, so the methods can be added in place. */
export function withReactiveReaders(response: ClientResponse): ReactiveResponse {
  // The body is taken only once someone subscribes, so one that nobody reads is released.
  const lazily = (take: () => AsyncIterable<unknown>): Flux<unknown> =>
    new Flux({ [Symbol.asyncIterator]: () => take()[Symbol.asyncIterator]() });
  return Object.assign(response, {
    bodyToMono: (type?: BodyType) => new Mono(() => response.body(type)),
    bodyToFlux: (type?: ElementType, options?: ElementOptions) =>
      lazily(() => response.elements(type, options)),
    bodyToEvents: (type?: ElementType, options?: Until) =>
      lazily(() => response.events(type, options)),
  }) as ReactiveResponse;
}

/** What a handler meets if it takes the request for the response, as Spring passes that alone. */
const REQUEST_AS_RESPONSE =
  /\.(?:bodyTo\w+|createError|createException|statusCode) is not a function/;

/** Has a status handler get a response with the reactive readers. */
export function withReactiveResponse(handler: StatusCallback<ReactiveResponse>): StatusCallback {
  // What is no function is left for the check that refuses it.
  if (typeof handler !== "function") return handler;
  return async (request, response) => {
    try {
      return await handler(request, withReactiveReaders(response));
    } catch (error) {
      if (handler.length !== 1 || !REQUEST_AS_RESPONSE.test(Object(error).message)) throw error;
      const text = "A status handler gets the request first. Write (request, response) => result.";
      throw new TypeError(text, { cause: error });
    }
  };
}

import type { ResponseEntity, UriVariables } from "@freshet/http-core";
import type {
  EventOptions,
  ServerSentEvent,
  StreamOptions,
} from "../body/streams/server-sent-event.js";
import type { BodyType, ElementType } from "../body-types/body-type.js";
import type { RequestSpec } from "../call/request-spec.js";
import type { ClientRequest } from "../messages/client-request.js";
import type { ClientResponse } from "../messages/client-response.js";
import type { ClientOptions, ResponseExtractor } from "../options/client-options.js";
import type { PageOptions } from "./pages/page-options.js";
import type { ResultStyle } from "./result-style.js";

export declare const DEFAULTS: unique symbol;

/** What every client has. `Defaults` names its default URI variables. */
export interface Client<Defaults extends string = never> extends AsyncDisposable {
  /** Exists only in the types, so that a client made from this one keeps those names. */
  readonly [DEFAULTS]?: (name: Defaults) => void;
  /**
   * Refuses new calls, cuts open streams, gives other calls up to `timeout` to finish, and closes
   * the pool. It does nothing on a client that shares another's pool, and leaves open a `transport`
   * that you passed in. A program that just exits need not call it.
   */
  close(): Promise<void>;
}

/** `ClientOptions`, from which the compiler reads the names of the default URI variables. */
export interface OptionsWithVariables<Variable extends string, Base extends string | URL>
  extends ClientOptions {
  /** What relative templates are joined to. It keeps its path, query and escapes, and may hold variables. */
  readonly baseUrl?: Base | undefined;
  /** Values for variables that a call does not name. Positional values skip these. */
  readonly defaultUriVariables: { readonly [Name in Variable]: UriVariables[string] };
}

/**
 * Runs calls under one set of options. No method throws: a fault rejects the promise, or the first
 * step of the iteration. Results are typed by the client that asks for them.
 */
export interface Engine extends Pick<Client, "close"> {
  /** The options that it was made with. */
  readonly options: ClientOptions;
  /** How its client wraps results. */
  readonly results: ResultStyle;
  /** An engine with other options. It shares this one's pool, unless the transport differs. */
  derive(options: ClientOptions, results?: ResultStyle): Engine;

  /** The body. */
  body<Body>(spec: RequestSpec, type: BodyType | undefined): Promise<Body>;
  /** The body, or `undefined` for a 404 or an empty one. */
  optionalBody<Body>(spec: RequestSpec, type: BodyType | undefined): Promise<Body | undefined>;
  /** The body, or a `ConversionError` for an empty one. */
  requiredBody<Body>(spec: RequestSpec, type: BodyType | undefined): Promise<Body>;
  /** Status, headers and body. */
  entity<Body>(spec: RequestSpec, type: BodyType | undefined): Promise<ResponseEntity<Body>>;
  /** Status and headers. The body is released. */
  bodilessEntity(spec: RequestSpec): Promise<ResponseEntity<undefined>>;
  /** What `extractor` makes of a reply that the status handlers let through. */
  extract<Result>(spec: RequestSpec, extractor: ResponseExtractor<Result>): Promise<Result>;
  /** What `handle` makes of any reply. No status handler runs. */
  exchange<Result>(
    spec: RequestSpec,
    handle: (request: ClientRequest, response: ClientResponse) => Result | PromiseLike<Result>,
  ): Promise<Result>;
  /** The reply's elements. Each loop sends the request. */
  stream<Element>(
    spec: RequestSpec,
    type: ElementType | StreamOptions | undefined,
    options?: StreamOptions,
  ): AsyncIterable<Element>;
  /** The reply's server-sent events. Each loop sends the request. */
  events<Data>(
    spec: RequestSpec,
    type: ElementType | EventOptions | undefined,
    options?: EventOptions,
  ): AsyncIterable<ServerSentEvent<Data>>;
  /** One entity for each page. Each loop starts at the first, and fetches a page when it asks for it. */
  pages<Body>(
    spec: RequestSpec,
    type: BodyType | PageOptions<never> | undefined,
    options?: PageOptions<never>,
  ): AsyncIterable<ResponseEntity<Body>>;
  /** Status and headers, and elements that can be read once. */
  streamEntity<Element>(
    spec: RequestSpec,
    type: ElementType | undefined,
    options?: Omit<StreamOptions, "reconnect">,
  ): Promise<ResponseEntity<AsyncIterable<Element>>>;
  /** Status and headers, and server-sent events that can be read once. */
  eventsEntity<Data>(
    spec: RequestSpec,
    type: ElementType | undefined,
    options?: Omit<EventOptions, "reconnect">,
  ): Promise<ResponseEntity<AsyncIterable<ServerSentEvent<Data>>>>;
  /** Status, headers, and all the elements, which together may take `maxInMemorySize`. */
  listEntity<Element>(
    spec: RequestSpec,
    type: ElementType | undefined,
  ): Promise<ResponseEntity<Element[]>>;
}

import type { BodyOf, BodyType, StandardSchema } from "@freshet/client-core";
import type {
  HttpHeaders,
  HttpHeadersInit,
  MediaType,
  ProblemDetail,
  ResponseEntity,
} from "@freshet/http-core";
import type { UriVariableNames, UriVariablesOf } from "@freshet/http-core/support";
import type { AnyInterface, MemberOf } from "../definition/http-interface.js";
import type { Declared, Flat, IsBodiless, Nothing, TemplateOf } from "../definition/options.js";
import type { EntityOf, EventsOf, HeadersOnly, StreamOf } from "../definition/returns.js";
import type { InputOf } from "../schema.js";

/** What a handler gets. Each field with a schema is that schema's output. */
export interface HandlerInput<
  Path = unknown,
  Params = unknown,
  Body = unknown,
  Parts = unknown,
  Headers = unknown,
  Cookies = unknown,
> {
  /** The variables of the URL's template, decoded. A parameter that repeats, as `{?tag*}`, may be a list. */
  readonly path: Path;
  /** The query, or the form of a method that declares no `body`. Without a schema, repeats are lists. */
  readonly params: Params;
  /** The request's body. Without a declared type, the Content-Type decides how it is read. */
  readonly body: Body;
  /** The parts of a multipart body, by name. */
  readonly parts: Parts;
  /** The request's headers. */
  readonly headers: Headers;
  /** The request's cookies by name, decoded. */
  readonly cookies: Cookies;
  /** The media type that was negotiated for the reply, where there was one to choose. */
  readonly replyType: MediaType | undefined;
  /** Aborts when the reply is no longer wanted: the client has gone, or the reply has failed. */
  readonly signal: AbortSignal;
  /** The request itself, whose body has been taken. */
  readonly request: Request;
}

type PathOf<Template extends string> = string extends Template
  ? Readonly<Record<string, string | undefined>>
  : [UriVariableNames<Template>] extends [never]
    ? Nothing
    : TextOf<UriVariablesOf<Template>, Template>;

type TextOf<Variables, Template> = {
  readonly [Name in keyof Variables]: Template extends Exploding<Name & string>
    ? string | string[]
    : string;
};

/** Any template in which this variable is a parameter with a `*`. */
type Exploding<Name extends string> =
  `${string}{${";" | "?" | "&"}${"" | `${string},`}${Name}*${"," | "}"}${string}`;

type FreeForm<Value> = Readonly<Record<string, Value | Value[] | undefined>>;

type Checked<Type, Otherwise> = Type extends BodyType ? BodyOf<Type> : Otherwise;

type HeadersOf<Shared, Own> = [Extract<Shared | Own, StandardSchema>] extends [never]
  ? HttpHeaders
  : Checked<Shared, unknown> & Checked<Own, unknown>;

type Input<Shared, Method, Options> = HandlerInput<
  Checked<Declared<Options, "path">, Flat<PathOf<TemplateOf<Shared, Options>>>>,
  Checked<
    Declared<Options, "params">,
    "styles" extends keyof Shared | keyof Options
      ? Readonly<Record<string, unknown>>
      : FreeForm<string>
  >,
  IsBodiless<Method> extends true ? undefined : Checked<Declared<Options, "body">, unknown>,
  IsBodiless<Method> extends true
    ? undefined
    : Checked<Declared<Options, "parts">, FreeForm<string | File> | undefined>,
  HeadersOf<Declared<Shared, "headers">, Declared<Options, "headers">>,
  Checked<Declared<Options, "cookies">, Readonly<Record<string, string | undefined>>>
>;

/** An event as a handler of `eventsOf` yields it. */
export interface OutgoingEvent<Data = string> {
  /** The data. */
  readonly data: Data;
  /** The event's type. A client takes one without it for a `"message"`. */
  readonly event?: string | undefined;
  /** What a client that reconnects sends back as Last-Event-ID. */
  readonly id?: string | number | undefined;
  /** The milliseconds that a client should wait before it reconnects. */
  readonly retry?: number | undefined;
}

type Many<Element> = AsyncIterable<Element> | (Iterable<Element> & object);

/** A reply is what the client's schema will be given, so it has that schema's input type. */
type Writable<Type> = Type extends StandardSchema
  ? InputOf<Type>
  : Type extends StreamOf<infer Element>
    ? Many<Writable<Element>>
    : Type extends EventsOf<infer Data>
      ? Many<OutgoingEvent<Data extends undefined ? string : Writable<Data>>>
      : Type extends typeof ReadableStream
        ? ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>
        : Type extends Uint8ArrayConstructor
          ? Uint8Array
          : BodyOf<Type>;

type BodyOrEntity<Body> = Body | ResponseEntity<Body | ProblemDetail>;

type Answer<Returns> =
  | Response
  | ProblemDetail
  | (Returns extends undefined
      ? BodyOrEntity<void>
      : Returns extends HeadersOnly
        ? HttpHeadersInit | ResponseEntity<undefined | ProblemDetail>
        : BodyOrEntity<Writable<Returns extends EntityOf<infer Type> ? Type : Returns>>);

type Handler<Shared, Method, Options> = (
  input: Input<Shared, Method, Options>,
) => Answer<Declared<Options, "returns">> | PromiseLike<Answer<Declared<Options, "returns">>>;

/**
 * A function for each method of a definition. It returns what the method declares; or that in a
 * `ResponseEntity`, to set the status and headers; or a `ProblemDetail`, which it may also throw;
 * or a `Response`, which goes out as it is.
 *
 * @example
 * const get: Handlers<typeof Pets>["get"] = ({ path }) =>
 *   pets.get(path.id) ?? ProblemDetail.forStatus(404);
 */
export type Handlers<Definition extends AnyInterface> = {
  readonly [Name in keyof Definition["methods"]]: Handler<
    Definition["shared"],
    MemberOf<Definition["methods"][Name], "method">,
    MemberOf<Definition["methods"][Name], "options">
  >;
};

import type {
  BodyOf,
  BodyType,
  Client,
  ServerSentEvent,
  StandardSchema,
} from "@freshet/client-core";
import type { ManyResults, OneResult } from "@freshet/client-core/engine";
import type {
  HeaderValue,
  HttpHeaders,
  HttpHeadersInit,
  HttpMethodLike,
  QueryParams,
  QueryValue,
  ResponseEntity,
  UriBuilderFactory,
} from "@freshet/http-core";
import type { UriVariablesOf } from "@freshet/http-core/support";
import type { AnyInterface, MemberOf } from "../definition/http-interface.js";
import type { Declared, IsBodiless, Nothing, TemplateOf } from "../definition/options.js";
import type { EntityOf, EventsOf, HeadersOnly, StreamOf } from "../definition/returns.js";
import type { InputOf } from "../schema.js";

/**
 * A record of such values, but for the names that a schema has `Checked`. `Shape` admits an
 * interface, which TypeScript takes for no record.
 */
type RecordOf<Shape, Value, Checked = unknown> =
  | Readonly<Record<string, Value | undefined>>
  | (Shape &
      object & {
        readonly [Name in keyof Shape]: Name extends keyof Checked ? unknown : Value | undefined;
      } & {
        readonly [Symbol.iterator]?: never;
      });

/** What every call takes. */
export interface CallOptions {
  /** Values for interceptors. */
  readonly attributes?: object | undefined;
  /** Aborts the call. */
  readonly signal?: AbortSignal | undefined;
  /** Replaces the declared method. */
  readonly method?: HttpMethodLike | undefined;
  /** Makes this call's URL, in place of the client's base URL and rules. */
  readonly uriBuilderFactory?: UriBuilderFactory | undefined;
}

export interface Fields<Value> {
  /** The variables of the URL's template. */
  readonly path: Value;
  /** The query, or the form of a method that declares no `body`. Lists repeat, and `undefined` is left out. */
  readonly params: Value;
  /** The request's body. */
  readonly body: Value;
  /** The parts of a multipart body, by name. */
  readonly parts: Value;
  /** The call's own headers. Each replaces a declared one of its name. */
  readonly headers: Value;
  /** Cookies by name. One that is `undefined` is left out. */
  readonly cookies: Value;
  /** Replaces the declared URL: a template, or a `URL`, such as a link from a reply. */
  readonly url: Value;
}

type FieldName = keyof Fields<unknown>;

type Needed<Name extends FieldName, Value> = Pick<Fields<Value>, Name>;

type Offered<Name extends FieldName, Value> = Partial<Needed<Name, Value | undefined>>;

/** A record may be left out if it may be empty. */
type RecordField<Name extends FieldName, Value> = Nothing extends Value
  ? Offered<Name, Value>
  : undefined extends Value
    ? Offered<Name, Value>
    : Needed<Name, Value>;

type Path<Template extends string, Defaults extends string> = string extends Template | Defaults
  ? Offered<"path", object>
  : RecordField<"path", UriVariablesOf<Template, Defaults>>;

/** A call's `url` takes the place of the declared template. */
type TemplateFor<Url, Template extends string> = [Url] extends [undefined]
  ? Template
  : [Url] extends [string]
    ? Nothing extends Record<Url, 0>
      ? string
      : Url
    : string;

type Described<Name extends FieldName, Schema, Otherwise> = Schema extends StandardSchema
  ? RecordField<Name, InputOf<Schema>>
  : Otherwise;

/** Only a style can write an object. */
type FreeParams<Shared, Options, Shape> = "styles" extends keyof Shared | keyof Options
  ? object
  : QueryParams<Shape>;

type Sendable<Type> = Type extends StandardSchema
  ? InputOf<Type>
  : Type extends typeof ReadableStream
    ? ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>
    : Type extends Uint8ArrayConstructor
      ? Uint8Array
      : BodyOf<Type>;

type Content<Body, Parts> = Body extends BodyType
  ? undefined extends Sendable<Body>
    ? Offered<"body", Sendable<Body>>
    : Needed<"body", Sendable<Body>>
  : Parts extends StandardSchema
    ? RecordField<"parts", InputOf<Parts>>
    : Offered<"body", unknown> & Offered<"parts", object>;

type HeadersFor<Schema> = Schema extends StandardSchema ? InputOf<Schema> : unknown;

type OwnHeaders<Checked, Shape> = unknown extends Checked
  ? Offered<"headers", HttpHeadersInit | RecordOf<Shape, HeaderValue>>
  : RecordField<"headers", Checked & RecordOf<Shape, HeaderValue, NonNullable<Checked>>>;

type Argument<
  Shared,
  Method,
  Options,
  Via,
  Shape,
  Url,
  Headers = Nothing,
  Cookies = Nothing,
> = Offered<"url", Url> &
  Described<
    "path",
    [Url] extends [undefined] ? Declared<Options, "path"> : undefined,
    Path<TemplateFor<Url, TemplateOf<Shared, Options>>, DefaultsOf<Via>>
  > &
  Described<
    "cookies",
    Declared<Options, "cookies">,
    Offered<"cookies", RecordOf<Cookies, string>>
  > &
  Described<
    "params",
    Declared<Options, "params">,
    Offered<"params", FreeParams<Shared, Options, Shape>>
  > &
  (IsBodiless<Method> extends true
    ? Nothing
    : Content<Declared<Options, "body">, Declared<Options, "parts">>) &
  OwnHeaders<
    HeadersFor<Declared<Shared, "headers">> & HeadersFor<Declared<Options, "headers">>,
    Headers
  > &
  CallOptions;

type ValueOf<Type, Via> =
  Type extends StreamOf<infer Element>
    ? ManyResults<Via, BodyOf<Element>>
    : Type extends EventsOf<infer Data>
      ? ManyResults<Via, ServerSentEvent<Data extends undefined ? string : BodyOf<Data>>>
      : BodyOf<Type>;

type Result<Returns, Via> = Returns extends undefined
  ? OneResult<Via, void>
  : Returns extends HeadersOnly
    ? OneResult<Via, HttpHeaders>
    : Returns extends StreamOf | EventsOf
      ? ValueOf<Returns, Via>
      : Returns extends EntityOf<infer Type>
        ? OneResult<Via, ResponseEntity<ValueOf<Type, Via>>>
        : OneResult<Via, BodyOf<Returns>>;

type DefaultsOf<Via> = Via extends Client<infer Defaults> ? Defaults : never;

/** One function of an {@link InterfaceClient}. It has a name so that a module can export one. */
export interface DeclaredCall<Shared, Method, Options, Via> {
  // `Shape`, `Headers` and `Cookies` let free-form fields be of an interface type.
  // biome-ignore lint/style/useShorthandFunctionType: declaration files would spell an alias out
  <
    Shape = Record<string, QueryValue>,
    Url extends string | URL | undefined = undefined,
    Headers = Record<string, HeaderValue>,
    Cookies = Record<string, string>,
  >(
    ...argument: Nothing extends Argument<Shared, Method, Options, Via, Nothing, undefined>
      ? [argument?: Argument<Shared, Method, Options, Via, Shape, Url, Headers, Cookies>]
      : [argument: Argument<Shared, Method, Options, Via, Shape, Url, Headers, Cookies>]
  ): Result<Declared<Options, "returns">, Via>;
}

/**
 * What `createClient` gives: a function for each declared method. `Via` is the type of the client
 * that sends the requests, which matters for a `WebClient` and for default URI variables.
 *
 * @example
 * class Clinic { constructor(readonly pets: InterfaceClient<typeof Pets>) {} }
 */
export type InterfaceClient<Definition extends AnyInterface, Via extends Client = Client> = {
  readonly [Name in keyof Definition["methods"]]: DeclaredCall<
    Definition["shared"],
    MemberOf<Definition["methods"][Name], "method">,
    MemberOf<Definition["methods"][Name], "options">,
    Via
  >;
};

import type { BodyType, StandardSchema } from "@freshet/client-core";
import type { HttpHeadersInit, MediaTypeLike, ParamStyles } from "@freshet/http-core";
import type { Returns } from "./returns.js";

/** What can be declared for a whole interface, and for one method. */
export interface InterfaceOptions {
  /** A URI template. A method's is joined to the interface's, and both to the client's `baseUrl`. */
  readonly url?: string | undefined;
  /** The reply's media types: what a client asks for, and a server offers. A method's overrides. */
  readonly accept?: MediaTypeLike | readonly MediaTypeLike[] | undefined;
  /** The media type of a request that has a body. A method's overrides the interface's. */
  readonly contentType?: MediaTypeLike | undefined;
  /** Headers to send with each call, or a schema for the call's own. Both levels add up. */
  readonly headers?: HttpHeadersInit | StandardSchema | undefined;
  /**
   * How lists and objects are written: one style for `params` and for a form's fields, or a style by
   * name, which also reaches a header, a cookie or a part. A method's overrides the interface's.
   */
  readonly styles?: ParamStyles | undefined;
}

/** What can be declared for a method that sends no body. */
export interface BodilessOptions extends Omit<InterfaceOptions, "contentType"> {
  /** A schema for the call's `path`, which holds the variables of the URL's template. */
  readonly path?: StandardSchema | undefined;
  /** A schema for the call's `cookies`. */
  readonly cookies?: StandardSchema | undefined;
  /** A schema for the call's `params`: the query, or the form of a method that declares no `body`. */
  readonly params?: StandardSchema | undefined;
  /** What a call gives: a body type, `entityOf()`, `streamOf()` or `headersOnly`. Else, nothing. */
  readonly returns?: Returns | undefined;
}

/** What can be declared for one method. */
export interface ExchangeOptions extends BodilessOptions, Pick<InterfaceOptions, "contentType"> {
  /** A schema for the call's `body`, whose output is sent; or another body type, such as `Blob`. */
  readonly body?: BodyType | undefined;
  /** A schema for the call's `parts`, which are sent as a multipart body. */
  readonly parts?: StandardSchema | undefined;
  /** The media types of parts, by name. Under a JSON type, even a list or a string is one JSON part. */
  readonly partTypes?: Readonly<Record<string, MediaTypeLike>> | undefined;
}

/** Inference would let a misspelt option through. */
export type Only<Options, Known> = Options & {
  readonly [Name in Exclude<keyof Options, keyof Known>]: never;
};

/** An option as it was declared, or `undefined`. */
export type Declared<Options, Name extends string> = Name extends keyof Options
  ? Options[Name]
  : undefined;

type UrlOf<Options> = Extract<Declared<Options, "url">, string>;

type OrEmpty<Url extends string> = [Url] extends [never] ? "" : Url;

/** A template with the variables of both levels; `string` if the compiler does not know its text. */
export type TemplateOf<Shared, Options> = string extends UrlOf<Shared> | UrlOf<Options>
  ? string
  : OrEmpty<UrlOf<Options>> extends `${"http" | "https"}://${string}`
    ? UrlOf<Options>
    : `${OrEmpty<UrlOf<Shared>>}${OrEmpty<UrlOf<Options>>}`;

/** Whether requests of this method have no body. */
export type IsBodiless<Method> = [Method] extends [string]
  ? Uppercase<Method> extends "GET" | "HEAD" | "TRACE"
    ? true
    : false
  : false;

/** One flat record, which is what hover text and compile errors then show. */
export type Flat<Members> = { [Name in keyof Members]: Members[Name] } & {};

export type Nothing = Record<never, never>;

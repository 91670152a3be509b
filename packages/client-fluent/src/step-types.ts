import type { RequestCallback, StandardSchema, UriCallback } from "@freshet/client-core";
import type {
  HttpMethodLike,
  ParamStyles,
  QueryParams,
  RequestEntity,
  UriArguments,
} from "@freshet/http-core";
import type { HeaderSteps } from "@freshet/http-core/support";

// The steps that describe a request. Each client arranges them into stages, with its own endings.

/** The steps that stay open until a request ends. */
export interface RequestSteps<Next> extends HeaderSteps<Next> {
  /**
   * Adds query parameters whose lists and objects are written in a style.
   *
   * @example
   * .query({ filter: { kind: "dog" }, ids: [1, 2] }, { filter: "brackets", ids: "comma" })
   */
  query<Fields extends object>(params: Fields, styles: NoInfer<ParamStyles<keyof Fields>>): Next;
  // It comes last, as `Parameters` reads the last signature.
  /** Adds query parameters. A list repeats its name; `null` and `undefined` are left out. */
  query<Shape>(params: QueryParams<Shape>): Next;
  /** Hands a value to the interceptors, as `request.attributes[name]`. It is not sent. */
  attribute(name: string, value: unknown): Next;
  /** Sets the one signal that aborts the call, which then rejects with the signal's reason. */
  signal(signal: AbortSignal | null | undefined): Next;
  /** Replaces the client's `timeout` for this call, in milliseconds. */
  timeout(milliseconds: number | undefined): Next;
  /** Changes the finished request, just before the interceptors get it. */
  httpRequest(callback: RequestCallback): Next;
}

/** It has a name, and shares one signature with the variables, so that their errors are about them. */
type Builder = [build: UriCallback];

/** The step that may come first, once. `Defaults` names the variables that the client supplies. */
export interface UriStep<Next, Defaults extends string> {
  /**
   * Sets the URL. A string is a template, whose variables follow by position or as one record, and
   * are encoded. A `URL` is sent untouched. A function builds the URL, from the base URL or from
   * the template before it.
   *
   * @example
   * client.get().uri("/owners/{owner}/pets{?page}", { owner: "Ann Lee", page: 2 });
   * client.get().uri((builder) => builder.path("/pets").queryParam("tag", "a", "b"));
   * client.get().uri("/pets/{id}", (builder) => builder.queryParam("full", true).build(7));
   */
  uri<Uri extends string | URL = URL>(
    uri: Uri | UriCallback,
    ...variables: UriArguments<Uri, Defaults> | Builder
  ): Next;
}

/** The step that gives a request its body, once. */
export interface BodyStep<Next> {
  /**
   * Sets the body. Strings, bytes, `Blob`s, forms and streams go out as they are. Any other value
   * is written for the content type, and as JSON if none is set.
   */
  body(value: unknown): Next;
  /** Sends the schema's output for this value, such as a view without its private fields. */
  body<Input, Value extends Input>(value: Value, schema: StandardSchema<unknown, Input>): Next;
}

/** The methods that start a request. */
export interface MethodSteps<WithoutBody, WithBody, Complete> {
  /** Starts a GET request. */
  get(): WithoutBody;
  /** Starts a HEAD request. */
  head(): WithoutBody;
  /** Starts a DELETE request. For one with a body, use `method("DELETE")`. */
  delete(): WithoutBody;
  /** Starts an OPTIONS request. */
  options(): WithoutBody;
  /** Starts a POST request. */
  post(): WithBody;
  /** Starts a PUT request. */
  put(): WithBody;
  /** Starts a PATCH request. */
  patch(): WithBody;
  /** Starts a request with any method, which may have a body. */
  method(method: HttpMethodLike): WithBody;
  /** Starts the request that an entity describes. Headers can still be added. */
  request(entity: RequestEntity): Complete;
}

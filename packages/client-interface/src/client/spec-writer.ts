import { form, type StandardSchema } from "@freshet/client-core";
import type { RequestSpec } from "@freshet/client-core/engine";
import { isForm, isJson, isSchema } from "@freshet/client-core/engine";
import {
  HttpEntity,
  HttpHeaders,
  type HttpHeadersInit,
  HttpMethod,
  type HttpMethodLike,
  type MediaType,
  type QueryParams,
} from "@freshet/http-core";
import { encodeQuery } from "@freshet/http-core/support";
import { andThen } from "../and-then.js";
import { type Endpoint, takesBody } from "../definition/endpoint.js";
import { isMultipart } from "../media-types.js";
import { judge, schemaOf } from "../schema.js";
import { type Argument, badField, converting } from "./argument.js";
import { isDeferred } from "./deferred-body.js";
import {
  isRecord,
  multipartOf,
  styledHeaders,
  withCookies,
  withObjectsAsJson,
  withPathAsText,
} from "./write-fields.js";

/** What a call adds to its spec, besides its argument. */
export type Extras = Pick<RequestSpec, "unsubscribed" | "requestCallbacks">;

const NO_VARIABLES = [{}];

/** Describes an endpoint's calls to the engine. What all of them share is worked out once. */
export class SpecWriter {
  readonly #endpoint: Endpoint;
  readonly #headersWithoutBody: HttpHeaders;
  readonly #headersWithBody: HttpHeaders;

  constructor(endpoint: Endpoint) {
    const { headers, accept, contentType } = endpoint;
    this.#endpoint = endpoint;
    this.#headersWithoutBody = headers.withAll({ accept: accept?.join(", ") });
    this.#headersWithBody = this.#headersWithoutBody.withAll({ "content-type": contentType });
  }

  write(argument: Argument, { unsubscribed, requestCallbacks }: Extras): RequestSpec {
    const endpoint = this.#endpoint;
    const { name } = endpoint;
    const { parts, attributes } = argument;
    const isDeclaredPath = endpoint.path && argument.path && argument.url === undefined;
    const path = isDeclaredPath ? withPathAsText(argument.path as object, endpoint) : argument.path;
    const params = endpoint.params ? this.#flat("params", argument.params) : argument.params;
    const method = argument.method === undefined ? endpoint.method : this.#method(argument.method);
    let own = this.#ownHeaders(argument);
    let body = argument.body instanceof HttpEntity ? argument.body.body : argument.body;
    const type = own.has("content-type") ? own.contentType : endpoint.contentType;
    const bodySchema = isDeferred(body) ? this.#schemaForLateBody(type) : undefined;
    let query =
      params == null
        ? ""
        : converting(name, "params", () => encodeQuery(params as QueryParams, endpoint.styles));

    if ((body != null || parts != null) && !takesBody(method))
      throw badField(name, body == null ? "parts" : "body", `A ${method} sends no body.`);
    if (parts != null) {
      if (body != null) throw badField(name, "parts", "Pass either body or parts.");
      body = converting(name, "parts", () => multipartOf(parts, endpoint));
      if (!own.has("content-type") && !isMultipart(type))
        own = own.with("content-type", "multipart/form-data");
    } else if (params != null && isForm(type) && takesBody(method) && !endpoint.body) {
      if (body == null) [body, query] = [this.#form("params", params), ""];
      else if (query)
        throw badField(name, "body", "Under the form content type, params are the body.");
    } else if (!bodySchema) body = this.#prepared(body, type);

    const declared = body == null ? this.#headersWithoutBody : this.#headersWithBody;
    return {
      method,
      uri: (argument.url as string | URL | undefined) ?? endpoint.url,
      uriVariables: path == null ? NO_VARIABLES : [path],
      uriBuilderFactory: argument.uriBuilderFactory,
      query,
      headers: this.#withCookies(declared.withAll(own), argument),
      body,
      bodySchema,
      // On Node.js 20, freezing a spread copy costs a hidden class for each call.
      attributes:
        attributes && Object.freeze(Object.assign({} as Record<string, unknown>, attributes)),
      signal: argument.signal,
      unsubscribed,
      requestCallbacks,
    };
  }

  /** A schema's output, in the form in which the engine sends it as meant. */
  #prepared(body: unknown, type: MediaType | undefined): unknown {
    if (isForm(type))
      return this.#form("body", isSchema(this.#endpoint.body) ? this.#flat("body", body) : body);
    if (!this.#isJsonScalar(body, type)) return body;
    return new HttpEntity(JSON.stringify(body), type ? {} : { "content-type": "application/json" });
  }

  /** The engine waits for a `Mono`'s value, which then has to go the way of any other. */
  #schemaForLateBody(type: MediaType | undefined): StandardSchema | undefined {
    const { body: schema } = this.#endpoint;
    if (!isSchema(schema)) return undefined;
    return schemaOf((value) =>
      andThen(judge(schema, value), (verdict) =>
        verdict.issues ? verdict : { value: this.#prepared(verdict.value, type) },
      ),
    );
  }

  #flat(field: string, fields: unknown): unknown {
    const { name, styles } = this.#endpoint;
    return converting(name, field, () => withObjectsAsJson(fields, styles));
  }

  /** Without styles, a record is left to the client's converters. */
  #form(field: string, fields: unknown): unknown {
    const { name, styles } = this.#endpoint;
    if (styles === undefined || !isRecord(fields) || Symbol.asyncIterator in fields) return fields;
    return converting(name, field, () => form(fields as Record<string, unknown>, styles));
  }

  #method(method: HttpMethodLike): HttpMethod {
    return converting(this.#endpoint.name, "method", () => HttpMethod.valueOf(method));
  }

  #ownHeaders({ headers, body }: Argument): HttpHeaders {
    const base = body instanceof HttpEntity ? body.headers : HttpHeaders.EMPTY;
    if (headers == null) return base;
    return converting(this.#endpoint.name, "headers", () =>
      base.withAll(styledHeaders(headers, this.#endpoint) as HttpHeadersInit),
    );
  }

  #withCookies(headers: HttpHeaders, { cookies }: Argument): HttpHeaders {
    if (!cookies) return headers;
    const endpoint = this.#endpoint;
    return converting(endpoint.name, "cookies", () => withCookies(headers, cookies, endpoint));
  }

  /** The engine takes a string for finished text and `null` for no body. A schema means the value. */
  #isJsonScalar(body: unknown, type: MediaType | undefined): boolean {
    if (body !== null && typeof body !== "string") return false;
    const { bodyKind } = this.#endpoint;
    if (bodyKind !== "schema" && bodyKind !== "json") return false;
    return type ? isJson(type) : body === null || bodyKind === "json";
  }
}

import type { BodyType, StandardSchema } from "@freshet/client-core";
import { isSchema } from "@freshet/client-core/engine";
import { type HttpHeaders, HttpMethod, MediaType, type ParamStyles } from "@freshet/http-core";
import { kindOf } from "@freshet/http-core/support";
import { isMultipart } from "../media-types.js";
import { BODY_TYPES, type BodyKind, kindOfBodyType } from "./body-kind.js";
import type { Exchange } from "./exchange.js";
import { joinUrls } from "./join-urls.js";
import type { ExchangeOptions } from "./options.js";
import { impliedType, type Reply, replyOf } from "./returns.js";
import { concreteType, declared, type SharedOptions, sharedOptionsOf } from "./shared-options.js";

/** A method merged with its interface: all that a client or a server needs to know of it. */
export interface Endpoint {
  readonly name: string;
  readonly method: HttpMethod;
  readonly url: string;
  readonly accept: readonly MediaType[] | undefined;
  readonly contentType: MediaType | undefined;
  /** The fixed headers, without Accept and Content-Type. */
  readonly headers: HttpHeaders;
  readonly headerSchemas: readonly StandardSchema[];
  readonly styles: ParamStyles | undefined;
  readonly path: StandardSchema | undefined;
  readonly cookies: StandardSchema | undefined;
  readonly params: StandardSchema | undefined;
  readonly body: BodyType | undefined;
  readonly bodyKind: BodyKind;
  readonly parts: StandardSchema | undefined;
  readonly partTypes: ReadonlyMap<string, MediaType>;
  readonly reply: Reply;
}

const OWN_OPTIONS = ["params", "body", "parts", "returns", "path", "cookies", "partTypes"];

export function takesBody({ name }: HttpMethod): boolean {
  return name !== "GET" && name !== "HEAD" && name !== "TRACE";
}

/** @throws TypeError for a bad declaration. */
export function endpointOf(name: string, exchange: Exchange, shared: SharedOptions): Endpoint {
  const owner = `${name}()`;
  const { options } = exchange;
  const own = sharedOptionsOf(owner, options, OWN_OPTIONS);
  const method = declared(owner, "method", () => HttpMethod.valueOf(exchange.method));
  const [path, cookies, params, parts] = (["path", "cookies", "params", "parts"] as const).map(
    (option) => declared(owner, option, () => checkedSchema(options[option])),
  );
  const bodyKind = kindOfBodyType(options.body);
  if (!bodyKind) throw new TypeError(`Invalid body of ${owner}. Give one of: ${BODY_TYPES}.`);

  const inherited =
    (parts || bodyKind === "FormData") && !isMultipart(shared.contentType)
      ? MediaType.MULTIPART_FORM_DATA
      : shared.contentType;
  const contentType = own.contentType ?? inherited;
  const conflict = conflictIn(options, method, contentType);
  if (conflict) throw new TypeError(`Invalid options of ${owner}. ${conflict}`);
  const reply = declared(owner, "returns", () => replyOf(options.returns));
  const implied = impliedType(reply);

  return Object.freeze({
    name,
    method,
    url: joinUrls(shared.url, own.url),
    accept: own.accept ?? (implied ? [implied] : shared.accept),
    contentType,
    headers: addedUp(shared.headers, own.headers),
    headerSchemas: [shared.headerSchema, own.headerSchema].filter(isSchema),
    styles: own.styles ?? shared.styles,
    path,
    cookies,
    params,
    body: options.body,
    bodyKind,
    parts,
    partTypes: declared(owner, "partTypes", () => partTypesOf(options)),
    reply,
  });
}

function checkedSchema(schema: unknown): StandardSchema | undefined {
  if (schema === undefined || isSchema(schema)) return schema;
  throw new TypeError("Give a Standard Schema for the whole record, such as z.object({ ... }).");
}

function partTypesOf({ partTypes = {} }: ExchangeOptions): Map<string, MediaType> {
  if (kindOf(partTypes) !== "Object")
    throw new TypeError("Give a record of media types by part name.");
  return new Map(Object.entries(partTypes).map(([part, type]) => [part, concreteType(type)]));
}

function conflictIn(
  { body, parts }: ExchangeOptions,
  method: HttpMethod,
  contentType: MediaType | undefined,
): string | undefined {
  if ((body || parts) && !takesBody(method))
    return `A ${method} sends no body, so remove ${body ? "body" : "parts"}.`;
  if (body && parts) return "Both body and parts would be the body. Keep one.";
  if (parts && !isMultipart(contentType))
    return `Its parts need a multipart contentType, not ${contentType}.`;
  return undefined;
}

function addedUp(shared: HttpHeaders, own: HttpHeaders): HttpHeaders {
  let headers = shared;
  for (const [name, value] of own) {
    if (!shared.getAll(name).includes(value)) headers = headers.withAdded(name, value);
  }
  return headers;
}

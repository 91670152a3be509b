import {
  type BodyOf,
  type BodyType,
  ClientResponse,
  type TransportRequest,
} from "@freshet/client-core";
import { decodeText } from "@freshet/client-core/engine";
import { HttpHeaders } from "@freshet/http-core";
import { UndecidedError } from "../matching/undecided-error.js";
import { wireHeaders } from "../wire-headers.js";

/** A request as a `MockRestServer` received it, after the client's interceptors and converters. */
export interface MockRequest {
  /** The method's name. */
  readonly method: string;
  /** The URL. */
  readonly url: URL;
  /** The headers, with Host and Content-Length. */
  readonly headers: HttpHeaders;
  /** The values of the variables in the template that it matched. */
  readonly variables: Readonly<Record<string, string>>;
  /** A copy of the body's bytes. */
  bytes(): Uint8Array;
  /** The body as text. */
  text(): string;
  /** The body, parsed as JSON. */
  json<Body = unknown>(): NoInfer<Body>;
  /** The body as this type, such as a schema, or `FormData` for its parts. */
  body<Type extends BodyType>(type: Type): Promise<BodyOf<Type>>;
}

/** Without `bytes`, it is an upload that has not arrived in full, and whose body cannot be read. */
export function mockRequestOf(request: TransportRequest, bytes?: Uint8Array): MockRequest {
  const content = (): Uint8Array => {
    if (bytes) return bytes;
    throw new UndecidedError("The upload did not finish.");
  };
  const headers = HttpHeaders.fromWire(wireHeaders(request));
  const text = (): string => decodeText(content(), headers.contentType?.charset);
  return {
    method: request.method,
    url: new URL(request.origin + request.path),
    headers,
    variables: {},
    bytes: () => new Uint8Array(content()),
    text,
    json: () => JSON.parse(text()),
    body: (type) => ClientResponse.of({ headers, body: content() }).body(type),
  };
}

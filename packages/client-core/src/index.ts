export { Form, form } from "./body/converters/form.js";
export { type JsonConverterOptions, jsonConverter } from "./body/converters/json-converter.js";
export type { MessageBody, MessageConverter } from "./body/converters/message-converter.js";
export type {
  EventOptions,
  ReconnectOptions,
  ServerSentEvent,
  StreamOptions,
} from "./body/streams/server-sent-event.js";
export { Multipart, multipart } from "./body/write/multipart.js";
export type { RequestBody } from "./body/write/request-body.js";
export {
  type BodyOf,
  type BodyType,
  type ByteStream,
  type Bytes,
  type ElementType,
  json,
} from "./body-types/body-type.js";
export type { SchemaIssue, StandardSchema } from "./body-types/standard-schema.js";
export { ClientResponse } from "./call/client-response-of.js";
export type { UriCallback } from "./call/request-spec.js";
export type { Client } from "./engine/engine-contract.js";
export type { NextPage, PageOptions } from "./engine/pages/page-options.js";
export { ConversionError, ValidationError } from "./errors/conversion-error.js";
export { LimitError } from "./errors/limit-error.js";
export { RedirectError } from "./errors/redirect-error.js";
export { ResourceAccessError, TimeoutError } from "./errors/resource-access-error.js";
export { HttpClientError, HttpServerError, ResponseError } from "./errors/response-error.js";
export { RestClientError } from "./errors/rest-client-error.js";
export type {
  BodyObserver,
  BodyOutcome,
  ClientRequest,
  ExchangeObserver,
  ResponseHead,
} from "./messages/client-request.js";
export type { ClientResponseInit } from "./messages/client-response.js";
export type {
  ClientOptions,
  ErrorHandler,
  Interceptor,
  RequestCallback,
  ResponseExtractor,
  StatusHandler,
  StatusMatcher,
  StatusRule,
} from "./options/client-options.js";
export type {
  ResponseReceiver,
  Transport,
  TransportExchange,
  TransportRequest,
  TransportUpload,
} from "./transports/transport.js";

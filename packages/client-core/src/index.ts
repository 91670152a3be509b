export {
  type BodyOf,
  type BodyType,
  type ByteStream,
  type Bytes,
  type ElementType,
  json,
} from "./body-type.js";
export type {
  BodyObserver,
  BodyOutcome,
  ClientRequest,
  ExchangeObserver,
  ResponseHead,
} from "./client-request.js";
export type { ClientResponseInit } from "./client-response.js";
export { ClientResponse } from "./client-response-of.js";
export { type JsonConverterOptions, jsonConverter } from "./converters/json-converter.js";
export type { MessageBody, MessageConverter } from "./converters/message-converter.js";
export type { Client } from "./engine-contract.js";
export { ConversionError, ValidationError } from "./errors/conversion-error.js";
export { LimitError } from "./errors/limit-error.js";
export { RedirectError } from "./errors/redirect-error.js";
export { ResourceAccessError, TimeoutError } from "./errors/resource-access-error.js";
export { HttpClientError, HttpServerError, ResponseError } from "./errors/response-error.js";
export { RestClientError } from "./errors/rest-client-error.js";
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
export { Multipart, multipart } from "./request-body/multipart.js";
export type { RequestBody } from "./request-body/request-body.js";
export type { UriCallback } from "./request-spec.js";
export type { SchemaIssue, StandardSchema } from "./standard-schema.js";
export type {
  EventOptions,
  ReconnectOptions,
  ServerSentEvent,
} from "./streams/server-sent-event.js";
export type {
  ResponseReceiver,
  Transport,
  TransportExchange,
  TransportRequest,
  TransportUpload,
} from "./transports/transport.js";

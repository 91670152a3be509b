// One install is enough, for a server too. Both entries list their exports by hand.
export * from "@freshet/client-core";
export * from "@freshet/http-core";
export type { DeclaredCall, InterfaceClient } from "./client/client-types.js";
export { createClient } from "./client/create-client.js";
export {
  deleteExchange,
  type Exchange,
  getExchange,
  httpExchange,
  patchExchange,
  postExchange,
  putExchange,
} from "./definition/exchange.js";
export {
  type AnyInterface,
  type HttpInterface,
  httpInterface,
} from "./definition/http-interface.js";
export type { ExchangeOptions, InterfaceOptions } from "./definition/options.js";
export {
  type EntityOf,
  type EventsOf,
  entityOf,
  eventsOf,
  type HeadersOnly,
  headersOnly,
  type StreamOf,
  streamOf,
} from "./definition/returns.js";
export type { Handlers, OutgoingEvent } from "./server/handler-types.js";
export { implement } from "./server/implement.js";
export type { ImplementOptions } from "./server/settings.js";

// What clients and interceptors are built on. Programs that only make calls need none of it.

export { onAbort, sleep, unlessAborted } from "./async/abort.js";
export { PushQueue } from "./async/push-queue.js";
export { isThenable } from "./async/thenable.js";
export { fieldsOf, isForm, refuseManyFields } from "./body/converters/form-converter.js";
export { refuseHiddenFields } from "./body/converters/hidden-content.js";
export { isJson, isJsonLines, isJsonSequence } from "./body/converters/json-converter.js";
export { checkStreamOptions, listPathOf } from "./body/streams/stream-shape.js";
export { readerOf } from "./body/write/pull-source.js";
export { guardBody, sourcesIn } from "./body/write/source-body.js";
export { isSchema, keysOfIssue } from "./body-types/standard-schema.js";
export { type CallView, callOf } from "./call/call-view.js";
export { AROUND_SEND } from "./call/hop.js";
export { type RequestSpec, specOfEntity } from "./call/request-spec.js";
export { createEngine, EngineClient, engineOf } from "./engine/engine-client.js";
export type { Engine, OptionsWithVariables } from "./engine/engine-contract.js";
export type {
  ManyResults,
  OneResult,
  ResultKind,
  ResultStyle,
  WrapsResults,
} from "./engine/result-style.js";
export { defineError } from "./errors/rest-client-error.js";
export { hasKeptCoding } from "./messages/coded-body.js";
export { checkOptions } from "./options/check-options.js";
export type { StatusCallback } from "./options/client-options.js";
export { ChunkList, concatBytes } from "./text/bytes.js";
export { decodeText } from "./text/decode-text.js";
export { WebStreamCarrier } from "./transports/web-stream-carrier.js";

// What clients and interceptors are built on. Programs that only make calls need none of it.

export { onAbort, sleep, unlessAborted } from "./abort.js";
export { fieldsOf, isForm } from "./converters/form-converter.js";
export { isJson, isJsonLines } from "./converters/json-converter.js";
export { createEngine, EngineClient, engineOf } from "./engine-client.js";
export type { Engine, OptionsWithVariables } from "./engine-contract.js";
export { checkOptions } from "./options/check-options.js";
export { guardBody } from "./request-body/guard-body.js";
export { type RequestSpec, specOfEntity } from "./request-spec.js";
export type {
  ManyResults,
  OneResult,
  ResultKind,
  ResultStyle,
  WrapsResults,
} from "./result-style.js";
export { isSchema } from "./standard-schema.js";
export { decodeText } from "./text/decode-text.js";

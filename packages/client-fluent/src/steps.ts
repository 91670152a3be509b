// The request steps, for clients that end a request in their own way.

export type { ClientBuilder, ClientKind } from "./client-builder.js";
export { type ClientFactory, clientFactory } from "./client-factory.js";
export { MethodStepsBase } from "./method-steps-base.js";
export { RequestStepsBase, withStatusHandler } from "./request-steps-base.js";
export { ResponseStepsBase } from "./response-steps-base.js";
export type { BodyStep, MethodSteps, RequestSteps, UriStep } from "./step-types.js";

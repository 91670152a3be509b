// One install is enough. Both entries list their exports by hand, and hold only what users need.
export * from "@freshet/client-core";
export * from "@freshet/http-core";
export { Flux } from "./flux.js";
export { Mono } from "./mono.js";
export type { ReactiveResponse } from "./reactive-response.js";
export type {
  WebBodyStage,
  WebContentStage,
  WebHeadersStage,
  WebResponseStage,
  WebUriBodyStage,
  WebUriStage,
} from "./stages.js";
export { WebClient, type WebClientBuilder } from "./web-client.js";

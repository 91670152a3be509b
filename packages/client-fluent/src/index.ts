// One install is enough. Both entries list their exports by hand, and hold only what users need.
export * from "@freshet/client-core";
export * from "@freshet/http-core";
export { RestClient, type RestClientBuilder } from "./rest-client.js";
export type {
  BodyStage,
  ContentStage,
  HeadersStage,
  ResponseStage,
  UriBodyStage,
  UriStage,
} from "./stages.js";

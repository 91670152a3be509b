// One install is enough. Both entries list their exports by hand, and hold only what users need.
export * from "@freshet/client-core";
export * from "@freshet/http-core";
export { ExpectationError } from "./failure/expectation-error.js";
export type { MockExpectation } from "./mock-rest-server/mock-expectation.js";
export type { MockReply } from "./mock-rest-server/mock-reply.js";
export type { MockRequest } from "./mock-rest-server/mock-request.js";
export { MockRestServer, type MockRestServerOptions } from "./mock-rest-server/mock-rest-server.js";
export { routeAllCalls } from "./route-all-calls.js";
export type {
  BodyAssertions,
  BodyListAssertions,
  ResponseAssertions,
} from "./web-test-client/response-stages.js";
export { WebTestClient } from "./web-test-client/web-test-client.js";

import type { BodyStep, RequestSteps, UriStep } from "@freshet/client-fluent/steps";
import type { ContentSteps } from "@freshet/http-core/support";
import type { ResponseAssertions } from "./response-stages.js";

/** A request without a body, before its URI. */
export interface TestUriStage<Defaults extends string = never>
  extends UriStep<TestHeadersStage, Defaults>,
    TestHeadersStage {}

/** A request that may have a body, before its URI. */
export interface TestUriBodyStage<Defaults extends string = never>
  extends UriStep<TestBodyStage, Defaults>,
    TestBodyStage {}

/** A request that can take headers, or be sent. */
export interface TestHeadersStage extends RequestSteps<TestHeadersStage>, ExchangeStep {}

/** A request that can take headers and a body, or be sent. */
export interface TestBodyStage
  extends RequestSteps<TestBodyStage>,
    ContentSteps<TestBodyStage>,
    BodyStep<TestContentStage>,
    ExchangeStep {
  /** The same as `body`, under the name that `WebClient` has for it. */
  bodyValue(value: unknown): TestContentStage;
}

/** A request that has its body. It can still take headers, or be sent. */
export interface TestContentStage
  extends RequestSteps<TestContentStage>,
    ContentSteps<TestContentStage>,
    ExchangeStep {}

interface ExchangeStep {
  /** Sends the request, once, and starts a chain of assertions on its reply. Await the chain. */
  exchange(): ResponseAssertions;
}

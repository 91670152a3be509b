import type { RequestSpec } from "@freshet/client-core/engine";
import { RequestStepsBase } from "@freshet/client-fluent/steps";
import { callSiteOf } from "../failure/call-site.js";
import { Chain } from "./chain/chain.js";
import { Reply } from "./chain/reply.js";
import { responseStage } from "./create-stages.js";
import type { TestUriBodyStage } from "./request-stages.js";
import type { ResponseAssertions } from "./response-stages.js";

/** Every stage of a `WebTestClient` request before `exchange()`. */
export class TestRequest extends RequestStepsBase<TestRequest> implements TestUriBodyStage {
  bodyValue(value: unknown): TestRequest {
    return this.body(value);
  }

  exchange(): ResponseAssertions {
    const site = callSiteOf(TestRequest.prototype.exchange);
    return responseStage(Chain.start(Reply.to(this.engine, this.spec), site));
  }

  protected withSpec(spec: RequestSpec): TestRequest {
    return new TestRequest(this.engine, spec);
  }
}

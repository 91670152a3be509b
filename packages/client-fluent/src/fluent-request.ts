import type { ClientRequest, ClientResponse } from "@freshet/client-core";
import type { RequestSpec } from "@freshet/client-core/engine";
import { limitArguments } from "@freshet/http-core/support";
import { FluentResponse } from "./fluent-response.js";
import { RequestStepsBase } from "./request-steps-base.js";
import type { ResponseStage, UriBodyStage } from "./stages.js";

/** Every stage of a `RestClient` request before `retrieve()`. */
export class FluentRequest extends RequestStepsBase<FluentRequest> implements UriBodyStage {
  static {
    limitArguments(FluentRequest.prototype, {
      retrieve: "retrieve().body(type)",
      exchange: "exchange((request, response) => result)",
    });
  }

  retrieve(): ResponseStage {
    return new FluentResponse(this.engine, this.spec);
  }

  exchange<Result>(
    handle: (request: ClientRequest, response: ClientResponse) => Result,
  ): Promise<Awaited<Result>> {
    return this.engine.exchange(this.spec, handle) as Promise<Awaited<Result>>;
  }

  protected withSpec(spec: RequestSpec): FluentRequest {
    return new FluentRequest(this.engine, spec);
  }
}

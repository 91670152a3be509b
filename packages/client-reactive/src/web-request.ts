import type { StandardSchema } from "@freshet/client-core";
import type { RequestSpec } from "@freshet/client-core/engine";
import { RequestStepsBase } from "@freshet/client-fluent/steps";
import { limitArguments } from "@freshet/http-core/support";
import { exchangeToFlux, exchangeToMono } from "./exchanges.js";
import type { Flux } from "./flux.js";
import type { Mono } from "./mono.js";
import type { ReactiveResponse } from "./reactive-response.js";
import type { WebResponseStage, WebUriBodyStage } from "./stages.js";
import { WebResponse } from "./web-response.js";

/** Every stage of a `WebClient` request before `retrieve()`. */
export class WebRequest extends RequestStepsBase<WebRequest> implements WebUriBodyStage {
  static {
    limitArguments(WebRequest.prototype, {
      bodyValue: "headers({ name: value }).bodyValue(value)",
      retrieve: "retrieve().bodyToMono(type)",
      exchangeToMono: "exchangeToMono((response) => response.bodyToMono(type))",
      exchangeToFlux: "exchangeToFlux((response) => response.bodyToFlux(type))",
    });
  }

  bodyValue(value: unknown, schema?: StandardSchema): WebRequest {
    return this.body(value, schema);
  }

  retrieve(): WebResponseStage {
    return new WebResponse(this.engine, this.spec);
  }

  exchangeToMono<Value>(handle: (response: ReactiveResponse) => unknown): Mono<Value> {
    return exchangeToMono(this.engine, this.spec, handle);
  }

  exchangeToFlux<Element>(handle: (response: ReactiveResponse) => unknown): Flux<Element> {
    return exchangeToFlux(this.engine, this.spec, handle);
  }

  protected withSpec(spec: RequestSpec): WebRequest {
    return new WebRequest(this.engine, spec);
  }
}

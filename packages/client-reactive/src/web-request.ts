import type { RequestCallback, StandardSchema } from "@freshet/client-core";
import type { RequestSpec } from "@freshet/client-core/engine";
import { RequestStepsBase } from "@freshet/client-fluent/steps";
import { isObservable, type Observable, type Observer, type Subscription, takeWhile } from "rxjs";
import { exchangeToFlux, exchangeToMono } from "./exchanges.js";
import type { Flux } from "./flux.js";
import { lastValueUnlessAborted } from "./last-value.js";
import type { Mono } from "./mono.js";
import type { ReactiveResponse } from "./reactive-response.js";
import type { WebResponseStage, WebUriBodyStage } from "./stages.js";
import { WebResponse } from "./web-response.js";

/** Every stage of a `WebClient` request before `retrieve()`. */
export class WebRequest extends RequestStepsBase<WebRequest> implements WebUriBodyStage {
  override body(value: unknown, schema?: StandardSchema): WebRequest {
    // A Flux is read as an async iterable, which keeps its back-pressure.
    if (!isObservable(value) || Symbol.asyncIterator in value) return super.body(value, schema);
    if (!("then" in value)) return super.body(stoppable(value), schema);
    const setBody: RequestCallback = async (request) =>
      request.withBody(await lastValueUnlessAborted(value, request.signal));
    return this.withSpec({
      ...this.spec,
      requestCallbacks: [setBody, ...(this.spec.requestCallbacks ?? [])],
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

/** Lets the engine stop a source such as `range()`, which emits before `subscribe` has returned. */
function stoppable(source: Observable<unknown>): object {
  return {
    subscribe: (observer: Observer<unknown> & { readonly closed: boolean }): Subscription =>
      source.pipe(takeWhile(() => !observer.closed)).subscribe(observer),
  };
}

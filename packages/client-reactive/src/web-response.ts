import type {
  BodyType,
  ElementType,
  EventOptions,
  PageOptions,
  ServerSentEvent,
  StatusMatcher,
  StreamOptions,
} from "@freshet/client-core";
import type { RequestSpec, StatusCallback } from "@freshet/client-core/engine";
import { ResponseStepsBase, withStatusHandler } from "@freshet/client-fluent/steps";
import { ResponseEntity } from "@freshet/http-core";
import { limitArguments } from "@freshet/http-core/support";
import { Flux } from "./flux.js";
import { Mono } from "./mono.js";
import { type ReactiveResponse, withReactiveResponse } from "./reactive-response.js";
import type { WebResponseStage } from "./stages.js";

/** The stage after `retrieve()`. Each ending wraps one call to the engine. */
export class WebResponse extends ResponseStepsBase implements WebResponseStage {
  static {
    limitArguments(WebResponse.prototype, {
      onStatus: "onStatus((status) => status === 404 || status === 410, handler)",
      bodyToMono: "bodyToMono(type)",
      bodyToFlux: "bodyToFlux(type, options)",
      bodyToEvents: "bodyToEvents(type, options)",
      pages: "pages(type, options)",
      toEntity: "toEntity(type)",
      toEntityList: "toEntityList(type), or bodyToFlux(type, options)",
      toEntityFlux: "toEntityFlux(type), or bodyToFlux(type, options)",
      toBodilessEntity: "toEntity(type) to read the body",
    });
  }

  onStatus(status: StatusMatcher, handler: StatusCallback<ReactiveResponse>): WebResponseStage {
    const spec = withStatusHandler(this.spec, status, withReactiveResponse(handler));
    return new WebResponse(this.engine, spec);
  }

  bodyToMono<Body>(type?: BodyType): Mono<Body> {
    return this.#mono((spec) => this.engine.body(spec, type));
  }

  bodyToFlux<Element>(type?: ElementType | StreamOptions, options?: StreamOptions): Flux<Element> {
    return new Flux(this.engine.stream(this.spec, type, options));
  }

  bodyToEvents<Data>(
    type?: ElementType | EventOptions,
    options?: EventOptions,
  ): Flux<ServerSentEvent<Data>> {
    return new Flux(this.engine.events(this.spec, type, options));
  }

  pages<Body>(
    type?: BodyType | PageOptions<never>,
    options?: PageOptions<never>,
  ): Flux<ResponseEntity<Body>> {
    return new Flux(this.engine.pages<Body>(this.spec, type, options));
  }

  toEntity<Body>(type?: BodyType): Mono<ResponseEntity<Body>> {
    return this.#mono((spec) => this.engine.entity(spec, type));
  }

  toEntityList<Element>(type?: ElementType): Mono<ResponseEntity<Element[]>> {
    return this.#mono((spec) => this.engine.listEntity(spec, type));
  }

  toEntityFlux<Element>(type?: ElementType): Mono<ResponseEntity<Flux<Element>>> {
    return this.#mono(async (spec) => {
      const { status, statusText, headers, url, body } = await this.engine.streamEntity<Element>(
        spec,
        type,
      );
      return new ResponseEntity({ status, statusText, headers, url, body: new Flux(body) });
    });
  }

  toBodilessEntity(): Mono<ResponseEntity<undefined>> {
    return this.#mono((spec) => this.engine.bodilessEntity(spec));
  }

  #mono<Value>(send: (spec: RequestSpec) => Promise<Value>): Mono<Value> {
    const { spec } = this;
    return new Mono((unsubscribed) => send(unsubscribed ? { ...spec, unsubscribed } : spec));
  }
}

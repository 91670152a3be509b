import type {
  BodyType,
  ElementType,
  EventOptions,
  PageOptions,
  ServerSentEvent,
  StatusHandler,
  StatusMatcher,
  StreamOptions,
} from "@freshet/client-core";
import type { RequestSpec } from "@freshet/client-core/engine";
import { ResponseStepsBase, withStatusHandler } from "@freshet/client-fluent/steps";
import { ResponseEntity } from "@freshet/http-core";
import { Flux } from "./flux.js";
import { Mono } from "./mono.js";
import type { WebResponseStage } from "./stages.js";

/** The stage after `retrieve()`. Each ending wraps one call to the engine. */
export class WebResponse extends ResponseStepsBase implements WebResponseStage {
  onStatus(status: StatusMatcher, handler: StatusHandler): WebResponseStage {
    return new WebResponse(this.engine, withStatusHandler(this.spec, status, handler));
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

import type {
  BodyType,
  ElementType,
  EventOptions,
  PageOptions,
  ResponseExtractor,
  ServerSentEvent,
  StatusMatcher,
  StreamOptions,
} from "@freshet/client-core";
import type { StatusCallback } from "@freshet/client-core/engine";
import type { ResponseEntity } from "@freshet/http-core";
import { limitArguments } from "@freshet/http-core/support";
import { withStatusHandler } from "./request-steps-base.js";
import { ResponseStepsBase } from "./response-steps-base.js";
import type { ResponseStage } from "./stages.js";

/** The stage after `retrieve()`. Each ending is one call to the engine. */
export class FluentResponse extends ResponseStepsBase implements ResponseStage {
  static {
    limitArguments(FluentResponse.prototype, {
      onStatus: "onStatus((status) => status === 404 || status === 410, handler)",
      body: "body(type), and the request's steps before retrieve()",
      optionalBody: "(await optionalBody(type)) ?? fallback",
      requiredBody: "requiredBody(type)",
      toEntity: "toEntity(type)",
      toBodilessEntity: "toEntity(type) to read the body",
      extract: "extract((response) => result)",
      pages: "pages(type, options)",
      stream: "stream(type, options)",
      events: "events(type, options)",
    });
  }

  onStatus(status: StatusMatcher, handler: StatusCallback): ResponseStage {
    return new FluentResponse(this.engine, withStatusHandler(this.spec, status, handler));
  }

  body<Body>(type?: BodyType): Promise<Body> {
    return this.engine.body(this.spec, type);
  }

  optionalBody<Body>(type?: BodyType): Promise<Body | undefined> {
    return this.engine.optionalBody(this.spec, type);
  }

  requiredBody<Body>(type?: BodyType): Promise<Body> {
    return this.engine.requiredBody(this.spec, type);
  }

  toEntity<Body>(type?: BodyType): Promise<ResponseEntity<Body>> {
    return this.engine.entity(this.spec, type);
  }

  toBodilessEntity(): Promise<ResponseEntity<undefined>> {
    return this.engine.bodilessEntity(this.spec);
  }

  extract<Result>(extractor: ResponseExtractor<Result>): Promise<Result> {
    return this.engine.extract(this.spec, extractor);
  }

  pages<Body>(
    type?: BodyType | PageOptions<never>,
    options?: PageOptions<never>,
  ): AsyncIterable<ResponseEntity<Body>> {
    return this.engine.pages(this.spec, type, options);
  }

  stream<Element>(
    type?: ElementType | StreamOptions,
    options?: StreamOptions,
  ): AsyncIterable<Element> {
    return this.engine.stream(this.spec, type, options);
  }

  events<Data>(
    type?: ElementType | EventOptions,
    options?: EventOptions,
  ): AsyncIterable<ServerSentEvent<Data>> {
    return this.engine.events(this.spec, type, options);
  }
}

import { HttpHeaders, type ResponseEntity } from "@freshet/http-core";
import { kindOf } from "@freshet/http-core/support";
import { ElementIterator } from "../body/streams/element-iterator.js";
import type { EventOptions, StreamOptions } from "../body/streams/server-sent-event.js";
import { type StreamShape, streamShape } from "../body/streams/stream-shape.js";
import type { BodyType } from "../body-types/body-type.js";
import { isSchema } from "../body-types/standard-schema.js";
import { OpenCalls } from "../call/open-calls.js";
import { type Ending, runCall } from "../call/pipeline.js";
import type { RequestSpec } from "../call/request-spec.js";
import { forbidsResending } from "../call/resending.js";
import type { ClientRequest } from "../messages/client-request.js";
import type { ClientResponse } from "../messages/client-response.js";
import type { ClientOptions, ResponseExtractor, StatusRule } from "../options/client-options.js";
import { type Settings, settingsOf } from "../options/settings.js";
import { ColdSource, type Connect } from "./cold-source.js";
import {
  acceptForStream,
  bodyEnding,
  headersEnding,
  optionalEnding,
  pageEnding,
  requiredEnding,
  streamEnding,
  toEntity,
} from "./endings.js";
import type { Engine } from "./engine-contract.js";
import type { PageOptions } from "./pages/page-options.js";
import { type Page, PageSource } from "./pages/page-source.js";
import { PROMISES, type ResultStyle } from "./result-style.js";

const ALLOW_NOT_FOUND: StatusRule = { status: 404, handler: () => {} };
const BODILESS = headersEnding((response) => toEntity(undefined, response));

/** Gives each kind of result its ending, and runs it through the pipeline. */
export class CallEngine implements Engine {
  readonly results: ResultStyle;
  readonly #settings: Settings;
  readonly #openCalls: OpenCalls;
  readonly #ownsCalls: boolean;

  constructor(options: ClientOptions, results: ResultStyle = PROMISES, sharedCalls?: OpenCalls) {
    this.results = results;
    this.#settings = settingsOf(options);
    this.#openCalls = sharedCalls ?? new OpenCalls(options.transport);
    this.#ownsCalls = !sharedCalls;
  }

  get options(): ClientOptions {
    return this.#settings.options;
  }

  derive(options: ClientOptions, results?: ResultStyle): Engine {
    return new CallEngine(
      options,
      results,
      options.transport === this.options.transport ? this.#openCalls : undefined,
    );
  }

  async close(): Promise<void> {
    if (this.#ownsCalls) await this.#openCalls.close(this.#settings.timeout);
  }

  body<Body>(spec: RequestSpec, type: BodyType | undefined): Promise<Body> {
    return this.#run(spec, () => bodyEnding(this.#settings, type));
  }

  optionalBody<Body>(spec: RequestSpec, type: BodyType | undefined): Promise<Body | undefined> {
    // The rule for 404 comes after the call's own handlers, and before the client's.
    const statusHandlers = [...(spec.statusHandlers ?? []), ALLOW_NOT_FOUND];
    return this.#run({ ...spec, statusHandlers }, () => optionalEnding(this.#settings, type));
  }

  requiredBody<Body>(spec: RequestSpec, type: BodyType | undefined): Promise<Body> {
    return this.#run(spec, () => requiredEnding(this.#settings, type));
  }

  entity<Body>(spec: RequestSpec, type: BodyType | undefined): Promise<ResponseEntity<Body>> {
    return this.#run(spec, () => bodyEnding(this.#settings, type, toEntity));
  }

  bodilessEntity(spec: RequestSpec): Promise<ResponseEntity<undefined>> {
    return this.#run(spec, () => BODILESS);
  }

  extract<Result>(spec: RequestSpec, extractor: ResponseExtractor<Result>): Promise<Result> {
    return this.#run(spec, () => {
      needFunction(extractor, "extract((response) => result)");
      return headersEnding((response) => extractor(response));
    });
  }

  exchange<Result>(
    spec: RequestSpec,
    handle: (request: ClientRequest, response: ClientResponse) => Result | PromiseLike<Result>,
  ): Promise<Result> {
    return this.#run(spec, () => {
      needFunction(handle, "exchange((request, response) => result)");
      const ending = headersEnding((response, request) => handle(request, response));
      return { ...ending, skipsStatusHandlers: true };
    });
  }

  stream<Element>(
    spec: RequestSpec,
    type: unknown,
    options?: StreamOptions,
  ): AsyncIterable<Element> {
    return this.#cold(spec, false, type, options);
  }

  events<Event>(spec: RequestSpec, type: unknown, options?: EventOptions): AsyncIterable<Event> {
    return this.#cold(spec, true, type, options);
  }

  pages<Body>(
    spec: RequestSpec,
    type: BodyType | PageOptions<never> | undefined,
    options: PageOptions<never> = {},
  ): AsyncIterable<ResponseEntity<Body>> {
    if (kindOf(type) === "Object" && !isSchema(type))
      return this.pages(spec, undefined, type as PageOptions);
    const fetch = (page: RequestSpec): Promise<Page> =>
      this.#run(page, () => ({
        ...pageEnding(this.#settings, type as BodyType | undefined),
        isSequel: page.page !== undefined,
      }));
    return {
      [Symbol.asyncIterator]: () =>
        new ElementIterator(new PageSource(spec, fetch, options as PageOptions), spec.signal),
    };
  }

  streamEntity<Element>(
    spec: RequestSpec,
    type: unknown,
    options?: StreamOptions,
  ): Promise<ResponseEntity<AsyncIterable<Element>>> {
    return this.#run(spec, () => streamEnding(streamShape(false, type, options)));
  }

  eventsEntity<Event>(
    spec: RequestSpec,
    type: unknown,
    options?: EventOptions,
  ): Promise<ResponseEntity<AsyncIterable<Event>>> {
    return this.#run(spec, () => streamEnding(streamShape(true, type, options)));
  }

  listEntity<Element>(spec: RequestSpec, type: unknown): Promise<ResponseEntity<Element[]>> {
    return this.#run(spec, () => {
      const shape = streamShape(false, type, undefined);
      return {
        accept: acceptForStream(shape),
        buffers: true,
        async read(response) {
          const elements: unknown[] = [];
          for await (const element of response.iterate(shape)) elements.push(element);
          return toEntity(elements, response);
        },
      };
    });
  }

  #cold<Element>(
    spec: RequestSpec,
    wantsEvents: boolean,
    type: unknown,
    options: EventOptions | undefined,
  ): AsyncIterable<Element> {
    const connect: Connect = (shape, signal, lastEventId, isSequel) => {
      const headers =
        lastEventId === undefined
          ? spec.headers
          : (spec.headers ?? HttpHeaders.EMPTY).with("last-event-id", lastEventId || []);
      return this.#run({ ...spec, headers, signal }, () => ({
        ...headersEnding(
          (response, { call }) => ({
            status: response.status,
            chunks: response.takeChunks(),
            canReconnect: !forbidsResending(call.effect),
          }),
          acceptForStream(shape),
        ),
        isSequel,
      }));
    };
    const shapeOf = (): StreamShape => streamShape(wantsEvents, type, options);
    return {
      [Symbol.asyncIterator]: () =>
        new ElementIterator(
          new ColdSource(this.#openCalls, connect, shapeOf, spec.signal),
          spec.signal,
        ),
    };
  }

  /** The ending is made here, so that a bad body type rejects like any other fault. */
  #run<Result>(spec: RequestSpec, createEnding: () => Ending): Promise<Result> {
    try {
      return runCall(this.#settings, this.#openCalls, spec, createEnding());
    } catch (error) {
      return Promise.reject(error);
    }
  }
}

/** Calling it would fail too, but only after the request had gone out. */
function needFunction(given: unknown, spelling: string): void {
  if (typeof given !== "function")
    throw new TypeError(`Expected a function, not ${kindOf(given)}. Write ${spelling}.`);
}

import {
  type HeaderValue,
  HttpEntity,
  type HttpHeaders,
  type HttpHeadersInit,
  HttpMethod,
  type HttpMethodLike,
  type QueryValue,
} from "@freshet/http-core";
import {
  encodeQuery,
  partsOfUrl,
  type UrlParts,
  urlOfParts,
  withQuery,
} from "@freshet/http-core/support";
import { platform } from "#platform";
import { contentKindOf, isRawContent } from "../body/content-kind.js";
import type { MessageConverter } from "../body/converters/message-converter.js";
import type { WrittenBody } from "../body/write/request-body.js";
import type { Source, WriteContext } from "../body/write/source-body.js";
import { hasOwnType, writeBody } from "../body/write/write-body.js";
import { hopsUpTo, type SentHop, type Subject } from "../errors/messages.js";
import type { ClientRequest, ExchangeObserver } from "../messages/client-request.js";
import type { Call } from "./call.js";
import type { CallView } from "./call-view.js";
import { pathTemplateOf } from "./path-template.js";
import { type Verdict, verdictOn } from "./resending.js";
import { moved, trusts } from "./trust.js";

export interface RequestState {
  readonly call: Call;
  readonly method: HttpMethod;
  readonly target: UrlParts;
  readonly uriTemplate: string | undefined;
  readonly headers: HttpHeaders;
  readonly body: WrittenBody | undefined;
  /** The Content-Type that followed from the body, where nobody had set one. */
  readonly inferredType: string | undefined;
  readonly attributes: Readonly<Record<string, unknown>>;
  readonly observers: readonly ExchangeObserver[];
  readonly previous: Subject | undefined;
}

/** The engine's `ClientRequest`. Its state is private, so printing it shows no secret. */
export class EngineRequest implements ClientRequest, CallView, Subject, WriteContext {
  readonly #state: RequestState;

  constructor(state: RequestState) {
    this.#state = state;
  }

  get method(): HttpMethod {
    return this.#state.method;
  }

  get url(): URL {
    return urlOfParts(this.#state.target);
  }

  get uriTemplate(): string | undefined {
    return this.#state.uriTemplate;
  }

  get headers(): HttpHeaders {
    return this.#state.headers;
  }

  get body(): WrittenBody | undefined {
    return this.#state.body;
  }

  get attributes(): Readonly<Record<string, unknown>> {
    return this.#state.attributes;
  }

  get signal(): AbortSignal | undefined {
    return this.call.signal;
  }

  get trusted(): boolean {
    return trusts(this.call, this.target.origin);
  }

  withMethod(method: HttpMethodLike): EngineRequest {
    return this.with({ method: HttpMethod.valueOf(method) });
  }

  withUrl(url: URL | string): EngineRequest {
    const target = partsOfUrl(typeof url === "string" ? resolved(url, this.url) : url);
    return this.with(moved(this.call, this, target, "caller"));
  }

  withQueryParam(name: string, value: QueryValue): EngineRequest {
    return this.with({ target: withQuery(this.target, encodeQuery({ [name]: value })) });
  }

  withHeader(name: string, value: HeaderValue): EngineRequest {
    return this.#withOnlyHeaders(this.headers.with(name, value));
  }

  withHeaders(headers: HttpHeadersInit): EngineRequest {
    return this.#withOnlyHeaders(this.headers.withAll(headers));
  }

  withoutHeader(name: string): EngineRequest {
    return this.#withOnlyHeaders(this.headers.without(name));
  }

  withBody(value: unknown): EngineRequest {
    if (value instanceof HttpEntity)
      return this.withBody(undefined).withHeaders(value.headers).withBody(value.body);
    let headers = this.body ? this.headers.without("content-length") : this.headers;
    const type = headers.get("content-type");
    // A Content-Type that was inferred, or is only a default, gives way to the new body's own.
    if (
      type !== undefined &&
      ((type === this.#state.inferredType && !isRawContent(contentKindOf(value))) ||
        (hasOwnType(value) &&
          type === this.call.settings.defaultHeaders.configured.get("content-type")))
    ) {
      headers = headers.without("content-type");
    }
    const written = writeBody(value, headers, this);
    const inferredType = headers.has("content-type")
      ? this.#state.inferredType
      : written.headers.get("content-type");
    return this.with({ body: written.body, headers: written.headers, inferredType });
  }

  withAttribute(name: string, value: unknown): EngineRequest {
    return this.with({ attributes: Object.freeze({ ...this.attributes, [name]: value }) });
  }

  withObserver(observer: ExchangeObserver): EngineRequest {
    return new EngineRequest({ ...this.#state, observers: [...this.observers, observer] });
  }

  /** Faster than `with`, whose argument has many shapes. Most interceptors change only headers. */
  #withOnlyHeaders(headers: HttpHeaders): EngineRequest {
    return new EngineRequest({ ...this.#state, headers });
  }

  // What follows is for the engine, and is no part of `ClientRequest`.

  with(changes: Partial<RequestState>): EngineRequest {
    return new EngineRequest(Object.assign({ ...this.#state }, changes));
  }

  get call(): Call {
    return this.#state.call;
  }

  get canResend(): boolean {
    return this.#verdict === "allowed";
  }

  get canInsist(): boolean {
    return this.#verdict !== "never";
  }

  get #verdict(): Verdict {
    const { isAborted, effect } = this.call;
    return isAborted ? "never" : verdictOn(this, effect);
  }

  get sentCount(): number {
    return this.call.sentCount;
  }

  get pathTemplate(): string | undefined {
    return pathTemplateOf(this.call.spec, this.call.settings);
  }

  sleep(milliseconds: number): Promise<void> {
    return this.call.sleep(milliseconds);
  }

  get earlierHops(): SentHop[] {
    return this.previous ? hopsUpTo(this.previous) : [];
  }

  get timeLeft(): number {
    return this.call.timeLeft;
  }

  waitFor<Result>(work: Promise<Result>): Promise<Result> {
    return this.call.waitFor(work);
  }

  get target(): UrlParts {
    return this.#state.target;
  }

  get observers(): readonly ExchangeObserver[] {
    return this.#state.observers;
  }

  get previous(): Subject | undefined {
    return this.#state.previous;
  }

  get converters(): readonly MessageConverter[] {
    return this.call.settings.converters;
  }

  get maxInMemorySize(): number {
    return this.call.settings.maxInMemorySize;
  }

  ownSource(source: Source): void {
    this.call.ownSource(source);
  }

  fixLengthOfFile(source: object): number | undefined {
    return platform.fixLengthOfFile?.(source);
  }

  get subject(): Subject {
    return this;
  }
}

function resolved(url: string, base: URL): URL {
  try {
    return new URL(url, base);
  } catch {
    // The parser's own error would print both URLs, with their secrets.
    throw new TypeError("withUrl() was given text that is not a valid URL.");
  }
}

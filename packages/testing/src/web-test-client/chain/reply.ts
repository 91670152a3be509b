import {
  type BodyType,
  type ClientRequest,
  ClientResponse,
  ConversionError,
  type ElementType,
  type Interceptor,
  json,
  type StandardSchema,
} from "@freshet/client-core";
import type { Engine, RequestSpec } from "@freshet/client-core/engine";
import { type HttpHeaders, ResponseEntity } from "@freshet/http-core";
import { shownUrl } from "../../failure/secrets.js";
import { bodyExcerpt, TRANSCRIPT_BYTES, transcript } from "../../failure/transcript.js";
import { withExactNumbers } from "../../matching/exact-json.js";
import { RecordedBody } from "./recorded-body.js";

const STREAM_SUBTYPE = /^(?:event-stream|(?:x-)?(?:ndjson|jsonl|json-?lines))$/;

/** In a JSON array, `String` means its strings and not its lines. */
const JSON_STRING: StandardSchema<string> = {
  "~standard": {
    version: 1,
    vendor: "freshet-testing",
    validate: (value) =>
      typeof value === "string" ? { value } : { issues: [{ message: "Expected a string" }] },
  },
};

/** A reply under test. Unlike a `ClientResponse`, it can be read in several ways, and at any time. */
export class Reply {
  readonly status: number;
  readonly statusText: string;
  readonly headers: HttpHeaders;
  readonly url: URL;
  readonly body: RecordedBody;
  readonly #engine: Engine;
  readonly #request: ClientRequest;

  private constructor(
    engine: Engine,
    spec: RequestSpec,
    request: ClientRequest,
    response: ClientResponse,
  ) {
    this.status = response.status;
    this.statusText = response.statusText;
    this.headers = response.headers;
    this.url = response.url;
    this.#engine = engine;
    this.#request = request;
    const { timeout = 30_000, maxInMemorySize = 64 * 1024 * 1024 } = engine.options;
    this.body = new RecordedBody(
      response.stream(),
      { timeout: spec.timeout ?? timeout, maxInMemorySize },
      `${request.method} ${this.url.origin}${this.url.pathname}`,
    );
  }

  /** Sends the request. */
  static to(engine: Engine, spec: RequestSpec): Promise<Reply> {
    // A failure should show the request as the interceptors left it.
    let sent: ClientRequest | undefined;
    const note: Interceptor = (request, next) => {
      sent = request;
      return next(request);
    };
    const interceptors = [...(engine.options.interceptors ?? []), note];
    return engine
      .derive({ ...engine.options, interceptors })
      .exchange(spec, (request, response) => new Reply(engine, spec, sent ?? request, response));
  }

  /** Whether its Content-Type is that of a series of elements, which may never end. */
  get isStream(): boolean {
    return STREAM_SUBTYPE.test(this.headers.contentType?.subtype ?? "");
  }

  bytes(): Promise<Uint8Array> {
    return this.body.whole();
  }

  async value<Body = unknown>(type?: BodyType): Promise<Body> {
    return this.#decode(await this.bytes(), (response) => response.body(type) as Promise<Body>);
  }

  /** The body's JSON, with all its digits. An empty body has none. */
  async json(): Promise<unknown> {
    const value = await this.value(json());
    if (value !== undefined) return this.exact(value);
    const { contentType } = this.headers;
    throw new ConversionError("expected JSON, but the body is empty.", { contentType });
  }

  /** A value that was read from the body, with the digits that its numbers lost on the way. */
  async exact<Value>(value: Value): Promise<Value> {
    if (typeof value === "string" || ArrayBuffer.isView(value)) return value;
    // A converter may have read a charset that is unknown here. Digits are ASCII in nearly all.
    const text = await this.value<string>(String).catch(async () =>
      Buffer.from(await this.bytes()).toString(),
    );
    return withExactNumbers(value, text) as Value;
  }

  async list(type: ElementType | undefined): Promise<unknown[]> {
    const { contentType } = this.headers;
    const isLines = type === String && contentType?.type === "text";
    const isArray = !this.isStream && !isLines;
    // A stream takes a lone value for its only element, which would pass for a list of one.
    if (isArray && !Array.isArray(await this.value(json())))
      throw new ConversionError("expected a list, but got no JSON array.", { contentType });
    // With no type, an array under another label than JSON's would be read as lines or chunks.
    const inArray = type === String ? JSON_STRING : (type ?? json());
    const elementType = isArray ? inArray : type;
    return this.#decode(await this.bytes(), async (response) => {
      const elements: unknown[] = [];
      for await (const element of response.elements(elementType)) elements.push(element);
      return elements;
    });
  }

  elements(type: ElementType | undefined): Promise<AsyncIterable<unknown>> {
    return this.#decode(this.body.take(), (response) => response.elements(type));
  }

  events(type: ElementType | undefined): Promise<AsyncIterable<unknown>> {
    return this.#decode(this.body.take(), (response) => response.events(type));
  }

  entity<Body>(body: Body): ResponseEntity<Body> {
    const { status, statusText, headers, url } = this;
    return new ResponseEntity({ status, statusText, headers, url, body });
  }

  /** The request and the reply, for a failure's message. */
  async transcript(): Promise<string> {
    const { method, url, headers, body } = this.#request;
    const sent = body?.inMemory ? bodyExcerpt(await body.bytes(), headers) : body && "(a stream)";
    const { bytes, isAll } = await this.body.start(TRANSCRIPT_BYTES);
    const received = bodyExcerpt(bytes, this.headers) + (isAll ? "" : "\n(not read to its end)");
    return [
      transcript(">", `${method} ${shownUrl(url)}`, headers, sent ?? ""),
      transcript("<", `${this.status} ${this.statusText}`, this.headers, received),
    ].join("\n\n");
  }

  /** Plays the body back to the client's converters. Nothing is sent. */
  #decode<Result>(
    body: Uint8Array | ReadableStream<Uint8Array>,
    read: (response: ClientResponse) => Result | Promise<Result>,
  ): Promise<Result> {
    const { messageConverters, maxInMemorySize, idleTimeout, transport } = this.#engine.options;
    const headers = this.headers.filter((name) => name === "content-type");
    const interceptors = [async () => ClientResponse.of({ headers, body })];
    const { method, signal } = this.#request;
    return this.#engine
      .derive({ messageConverters, maxInMemorySize, idleTimeout, transport, interceptors })
      .exchange({ method, uri: this.url, signal }, (_, response) => read(response));
  }
}

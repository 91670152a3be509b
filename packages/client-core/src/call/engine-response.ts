import type { HeaderValue, HttpHeaders } from "@freshet/http-core";
import { reasonPhrase, urlOfParts } from "@freshet/http-core/support";
import { type BodyContext, NO_CALL } from "../body/body-context.js";
import { BufferedMessage } from "../body/read/buffered-message.js";
import type { ResponseBody } from "../body/read/response-body.js";
import { statusError } from "../body/read/status-error.js";
import { bodySource } from "../body/streams/body-source.js";
import { ElementIterator } from "../body/streams/element-iterator.js";
import type { EventOptions } from "../body/streams/server-sent-event.js";
import { type StreamShape, streamShape } from "../body/streams/stream-shape.js";
import type { ChunkStream } from "../body/streams/text-source.js";
import {
  type BodyKind,
  type BodyType,
  type ByteStream,
  type Bytes,
  bodyKindOf,
} from "../body-types/body-type.js";
import { withCallerStack } from "../errors/for-caller.js";
import { LimitError } from "../errors/limit-error.js";
import { misuse, type Subject } from "../errors/messages.js";
import type { ResponseError } from "../errors/response-error.js";
import type { ClientResponse } from "../messages/client-response.js";
import { asBytes } from "../text/bytes.js";
import type { EngineRequest } from "./engine-request.js";
import { clientClosed } from "./open-calls.js";

/** A registered symbol, so that the engine can take over a response from another copy of itself. */
export const BODY: unique symbol = Symbol.for("freshet.responseBody");

/** The engine's `ClientResponse`. */
export class EngineResponse implements ClientResponse, BodyContext {
  readonly status: number;
  readonly statusText: string;
  readonly headers: HttpHeaders;
  readonly #body: ResponseBody;
  readonly #request: EngineRequest | undefined;

  constructor(
    status: number,
    statusText: string,
    headers: HttpHeaders,
    body: ResponseBody,
    request: EngineRequest | undefined,
  ) {
    this.status = status;
    this.statusText = statusText || (reasonPhrase(status) ?? "");
    this.headers = headers;
    this.#body = body;
    this.#request = request;
  }

  get url(): URL {
    return this.#request
      ? urlOfParts({ ...this.#request.target, userinfo: "" })
      : new URL("about:blank");
  }

  text(): Promise<string> {
    return this.body(String);
  }

  bytes(): Promise<Bytes> {
    return this.body(Uint8Array);
  }

  async body<Body>(type?: BodyType): Promise<Body> {
    try {
      return (await this.read(bodyKindOf(type), type)) as Body;
    } catch (error) {
      throw withCallerStack(error);
    }
  }

  stream(): ByteStream {
    return byteStream(this.takeChunks());
  }

  elements<Element>(type?: unknown, options?: EventOptions): AsyncIterable<Element> {
    return this.iterate(streamShape(false, type, options));
  }

  events<Event>(type?: unknown, options?: EventOptions): AsyncIterable<Event> {
    return this.iterate(streamShape(true, type, options));
  }

  release(): void {
    this.#body.release();
  }

  async createError(): Promise<ResponseError> {
    try {
      await this.#body.buffer(this);
    } catch (error) {
      // A body that is too large, or already gone, must not hide the status.
      if (!(error instanceof LimitError) && this.#body.isBuffering) throw error;
    }
    return statusError(this, this.#body.received(), this);
  }

  withHeader(name: string, value: HeaderValue): ClientResponse {
    const headers = this.headers.with(name, value);
    return new EngineResponse(this.status, this.statusText, headers, this.#body, this.#request);
  }

  // What follows is for the engine, and is no part of `ClientResponse`.

  get [BODY](): ResponseBody {
    return this.#body;
  }

  /** The request that it answers. A response made by hand has none. */
  get request(): EngineRequest | undefined {
    return this.#request;
  }

  get converters(): BodyContext["converters"] {
    return (this.#request ?? NO_CALL).converters;
  }

  get maxInMemorySize(): number {
    return (this.#request ?? NO_CALL).maxInMemorySize;
  }

  get subject(): Subject | undefined {
    return this.#request && answered(this.#request, this);
  }

  /** The body's value; a promise of it only if there is something to wait for. */
  read(kind: BodyKind, type: BodyType | undefined): unknown {
    if (kind === "ReadableStream") return this.stream();
    const { contentType } = this.headers;
    const { buffered } = this.#body;
    if (buffered) return new BufferedMessage(buffered, contentType, this).read(kind, type);
    return this.#body
      .buffer(this)
      .then((bytes) => new BufferedMessage(bytes, contentType, this).read(kind, type));
  }

  iterate<Element>(shape: StreamShape): AsyncIterable<Element> {
    const source = bodySource(this.takeChunks(), shape);
    let isIterated = false;
    return {
      [Symbol.asyncIterator]: () => {
        if (isIterated) throw misuse(this.subject, "the reply's stream can be read only once.");
        isIterated = true;
        return new ElementIterator(source, this.#request?.signal);
      },
    };
  }

  takeChunks(): ChunkStream {
    const request = this.#request;
    const body = this.#body;
    const read = body.takeStream(this);
    if (request?.call.openCalls.isClosed) body.abort(clientClosed(this.subject));
    return {
      contentType: this.headers.contentType,
      context: this,
      // The call stops listening to its signal at the last byte, so later reads check it themselves.
      read: () => (request?.signal?.aborted ? Promise.reject(request.signal.reason) : read()),
      close: () => body.release(),
    };
  }
}

/** A request with its reply, for an error to be about. */
export function answered(
  { method, target, headers, body, previous }: Subject,
  reply: Subject["reply"],
): Subject {
  return { method, target, headers, body, previous, reply };
}

/** A web stream that reads nothing ahead, so its reader's pace reaches the socket. */
function byteStream({ read, close }: ChunkStream): ByteStream {
  const source: UnderlyingDefaultSource<Uint8Array> = {
    async pull(controller) {
      const chunk = await read();
      if (chunk) controller.enqueue(asBytes(chunk));
      else controller.close();
    },
    cancel: close,
  };
  return new ReadableStream(source, { highWaterMark: 0 }) as ByteStream;
}

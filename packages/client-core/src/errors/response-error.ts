import type { HttpHeaders, ProblemDetail } from "@freshet/http-core";
import type { BodyOf, BodyType } from "../body-types/body-type.js";
import { defineError, RestClientError } from "./rest-client-error.js";

interface ErrorReply {
  readonly status: number;
  readonly statusText: string;
  readonly headers: HttpHeaders;
  readonly bodyText: string;
  readonly problem: ProblemDetail | undefined;
  body(type?: BodyType): Promise<unknown>;
}

/**
 * The server answered with an error status. To make one in a test, call
 * `ClientResponse.of({ status }).createError()`.
 */
export class ResponseError extends RestClientError {
  static {
    defineError(ResponseError, "ResponseError");
  }

  /** The status code. */
  override readonly status: number;
  /** The reason phrase. */
  readonly statusText: string;
  // Private, so that printing the error shows no Set-Cookie and nothing that the server echoed.
  readonly #reply: ErrorReply;

  constructor(message: string, reply: ErrorReply) {
    super(message);
    this.status = reply.status;
    this.statusText = reply.statusText;
    this.#reply = reply;
  }

  /** The reply's headers. They are not printed. */
  override get headers(): HttpHeaders {
    return this.#reply.headers;
  }

  /** The reply's body as text, cut at 1 MiB. */
  get bodyText(): string {
    return this.#reply.bodyText;
  }

  /** The reply's body, if it is `application/problem+json`. */
  get problem(): ProblemDetail | undefined {
    return this.#reply.problem;
  }

  /** Reads the reply's body as this type. */
  bodyAs<Type extends BodyType>(type: Type): Promise<BodyOf<Type>>;
  /** Reads the reply's body by its Content-Type. */
  bodyAs<Body = unknown>(type?: BodyType<Body>): Promise<NoInfer<Body>>;
  bodyAs(type?: BodyType): Promise<unknown> {
    return this.#reply.body(type);
  }
}

/** The server answered with a 4xx status. */
export class HttpClientError extends ResponseError {
  static {
    defineError(HttpClientError, "HttpClientError");
  }
}

/** The server answered with a 5xx status. */
export class HttpServerError extends ResponseError {
  static {
    defineError(HttpServerError, "HttpServerError");
  }
}

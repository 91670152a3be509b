import type { HeaderValue, HttpHeadersInit, MediaTypeLike, QueryValue } from "@freshet/http-core";
import type { MockReply } from "./mock-reply.js";
import type { MockRequest } from "./mock-request.js";

/**
 * A request that a `MockRestServer` expects. Each step adds to this same expectation and returns
 * it, and throws at once for a bad argument.
 */
export interface MockExpectation {
  /** The query has these parameters, and perhaps others. `undefined` asks for one to be absent. */
  query(params: Readonly<Record<string, QueryValue | RegExp>> | URLSearchParams): this;
  /** The header has this value, or the pattern is found in it. */
  header(name: string, value: HeaderValue | RegExp): this;
  /** Each of these headers has its value, which must not be `undefined`. */
  headers(headers: HttpHeadersInit): this;
  /** The header is absent. */
  headerDoesNotExist(name: string): this;
  /** Content-Type is this type. Parameters that you leave out do not count. */
  contentType(type: MediaTypeLike): this;
  /** The request has this cookie. */
  cookie(name: string, value: string): this;
  /**
   * The body is this text or these bytes, has this pattern in it, or fits this schema. Any other
   * value is compared with the whole of its JSON or its form.
   */
  body(expected: unknown): this;
  /** The body has this text in it; or its JSON or form has these properties, and perhaps others. */
  bodyContaining(part: string | object): this;
  /** The body's JSON has this value at the path. The value must not be `undefined`. */
  jsonPath(path: string, expected: unknown): this;
  /** The callback neither throws nor returns `false`. It must not be asynchronous. */
  andExpect(callback: (request: MockRequest) => unknown): this;

  /** It comes just this often. The default is once for each of its replies. */
  times(count: number): this;
  /** It comes this often or more. `atLeast(0)` allows any number. */
  atLeast(count: number): this;
  /** It comes this often or less. */
  atMost(count: number): this;
  /** It comes once or more. */
  manyTimes(): this;
  /** It does not come. A request that its checks cannot rule out is refused as well. */
  never(): this;

  /**
   * Answers with this reply, or with what the function makes of the request. Several replies are
   * given in turn, and the last repeats. Without any, the answer is an empty 200.
   *
   * @example
   * server.expect("GET", "/pets/{id}")
   *   .andRespond({ error: "ECONNRESET" })
   *   .andRespond(({ variables }) => ({ body: { id: Number(variables.id) } }));
   */
  andRespond(reply: MockReply | ((request: MockRequest) => MockReply | Promise<MockReply>)): this;
}

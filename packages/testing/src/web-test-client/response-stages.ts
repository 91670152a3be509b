import type { BodyOf, BodyType, ElementType, ServerSentEvent } from "@freshet/client-core";
import type { ResponseEntity } from "@freshet/http-core";
import type { BodyChecks, ListChecks } from "./assertions/body.js";
import type { CookieAssertions } from "./assertions/cookie.js";
import type { HeaderAssertions } from "./assertions/header.js";
import type { JsonPathAssertions } from "./assertions/json-path.js";
import type { StatusAssertions } from "./assertions/status.js";

/** What every link of a chain offers. Awaiting it rejects with the first assertion that failed. */
export interface ChainSteps extends Promise<void> {
  /** Goes on to check the status. */
  expectStatus(): StatusAssertions<ResponseAssertions>;
  /** Goes on to check a header. */
  expectHeader(): HeaderAssertions<ResponseAssertions>;
  /** Goes on to check a cookie that the reply sets. */
  expectCookie(): CookieAssertions<ResponseAssertions>;
  /**
   * Runs every check that these functions make, and fails with all that failed.
   *
   * @example
   * .expectAll((reply) => reply.expectStatus().isOk(), (reply) => reply.expectBody().json({ id: 7 }))
   */
  expectAll(...groups: ((reply: ResponseAssertions) => unknown)[]): ResponseAssertions;
  /**
   * Reads the whole body as this type, and so checks it against a schema.
   *
   * @example
   * .expectBody(Pet).value((pet) => expect(pet.age).toBeGreaterThan(0))
   */
  expectBody<Type extends BodyType>(type: Type): BodyAssertions<BodyOf<Type>>;
  /** Reads the whole body. Its value is what the Content-Type makes it. */
  expectBody<Body = unknown>(): BodyAssertions<NoInfer<Body>>;
  /** Reads a JSON array, NDJSON or events to their end, and checks each element with this type. */
  expectBodyList<Type extends ElementType>(type: Type): BodyListAssertions<BodyOf<Type>>;
  /** Reads a JSON array, NDJSON or events to their end. */
  expectBodyList<Element = unknown>(): BodyListAssertions<NoInfer<Element>>;
}

/** A reply, and the assertions made on it so far. Await it. */
export interface ResponseAssertions extends ChainSteps {
  /**
   * Ends the chain with the reply, whose body is a stream of elements of this type. Leaving the loop
   * hangs up. For one whole value, use `expectBody(type).returnResult()`.
   *
   * @example
   * const { body } = await client.get().uri("/visits").exchange().returnResult(Visit);
   * for await (const visit of body) if (visit.id === 3) break;
   */
  returnResult<Type extends ElementType>(
    type: Type,
  ): Promise<ResponseEntity<AsyncIterable<BodyOf<Type>>>>;
  /**
   * Ends the chain with the reply, whose body is what the Content-Type makes it: an async iterable
   * for NDJSON and server-sent events, and else the whole value.
   */
  returnResult<Body = unknown>(): Promise<ResponseEntity<NoInfer<Body>>>;
  /** Ends the chain with the reply's server-sent events. Their data is a string, or of this type. */
  returnEvents<Type extends ElementType = StringConstructor>(
    type?: Type,
  ): Promise<ResponseEntity<AsyncIterable<ServerSentEvent<BodyOf<Type>>>>>;
}

/** A reply whose body has been read. Await it. */
export interface BodyAssertions<Body = unknown>
  extends ChainSteps,
    BodyChecks<Body, BodyAssertions<Body>> {
  /**
   * Goes on to check one place in a JSON body. A path with `*`, `..`, a slice or a filter gives the
   * list of its matches.
   *
   * @example
   * .jsonPath("$.pets[0].name").isEqualTo("Rex").jsonPath("$.pets[*].id").isEqualTo([1, 2])
   */
  jsonPath<Value = unknown>(path: string): JsonPathAssertions<Value, BodyAssertions<Body>>;
  /** Ends the chain with the status, the headers and the body. */
  returnResult(): Promise<ResponseEntity<Body>>;
}

/** A reply whose elements have been read. Await it. */
export interface BodyListAssertions<Element = unknown>
  extends ChainSteps,
    ListChecks<Element, BodyListAssertions<Element>> {
  /** Ends the chain with the status, the headers and the elements. */
  returnResult(): Promise<ResponseEntity<Element[]>>;
}

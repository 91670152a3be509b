import type { Transport } from "@freshet/client-core";
import {
  HttpMethod,
  type HttpMethodLike,
  type UriValue,
  type UriVariables,
} from "@freshet/http-core";
import { refuseUnknownOptions } from "@freshet/http-core/support";
import { callSiteOf, lineOf, thrownAt } from "../failure/call-site.js";
import { ExpectationError } from "../failure/expectation-error.js";
import { neverRouted } from "../route-all-calls.js";
import { expectationSteps } from "./expectation-steps.js";
import { ExpectedRequest } from "./expected-request.js";
import type { MockExpectation } from "./mock-expectation.js";
import type { MockRequest } from "./mock-request.js";
import { RequestLedger } from "./request-ledger.js";
import { serve } from "./serve.js";
import { urlPattern } from "./url-pattern.js";

/** Options of a {@link MockRestServer}. */
export interface MockRestServerOptions {
  /** Lets requests come in any order. By default each expectation waits for those before it. */
  readonly ignoreExpectOrder?: boolean | undefined;
}

/**
 * Stands in for the network under any Freshet client. The client's interceptors, converters and
 * limits all run, and no socket is opened.
 *
 * @example
 * const server = new MockRestServer();
 * server.expect("GET", "/pets/1").andRespond({ body: { id: 1 } });
 * const client = RestClient.create({ baseUrl: "http://pets.test", transport: server.transport });
 * await client.get().uri("/pets/1").retrieve().body();
 * server.verify();
 */
export class MockRestServer {
  /** Give this to a client as its `transport`. */
  readonly transport: Transport = neverRouted({
    send: (request, receiver) => serve(this.#ledger, request, receiver),
    close: async () => {},
  });
  readonly #isOrdered: boolean;
  #ledger: RequestLedger;

  /** @throws TypeError for an unknown option. */
  constructor(options: MockRestServerOptions = {}) {
    refuseUnknownOptions(options, ["ignoreExpectOrder"], { owner: "MockRestServer" });
    this.#isOrdered = !options.ignoreExpectOrder;
    this.#ledger = new RequestLedger(this.#isOrdered);
  }

  /** The requests received since the last reset, whether they were expected or not. */
  get requests(): readonly MockRequest[] {
    return [...this.#ledger.requests];
  }

  /**
   * Expects a request. A path fits any origin, and a URL without a query fits any query. A
   * template's variables fit any value, unless their values follow.
   *
   * @example
   * server.expect("PUT", "/pets/{id}", 7).body({ name: "Rex" }).andRespond({ status: 204 });
   */
  expect(
    method: HttpMethodLike,
    url: string | URL | RegExp,
    ...variables: readonly UriValue[] | readonly [UriVariables]
  ): MockExpectation {
    const expectation = new ExpectedRequest(
      HttpMethod.valueOf(method).name,
      urlPattern(url, variables),
      lineOf(callSiteOf(MockRestServer.prototype.expect)),
    );
    this.#ledger.expectations.push(expectation);
    return expectationSteps(expectation);
  }

  /**
   * Checks that every expected request came, and no other, even one whose error was swallowed.
   *
   * @throws ExpectationError
   */
  verify(): void {
    const problems = this.#ledger.problems();
    if (problems.length === 0) return;
    const site = callSiteOf(MockRestServer.prototype.verify);
    throw thrownAt(new ExpectationError(problems.join("\n\n")), site);
  }

  /** Forgets all expectations and requests. Clients that have the transport go on working. */
  reset(): void {
    this.#ledger = new RequestLedger(this.#isOrdered);
  }
}

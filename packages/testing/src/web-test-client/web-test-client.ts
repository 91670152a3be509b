import type { RequestListener, Server } from "node:http";
import type { Client, ClientOptions, Transport } from "@freshet/client-core";
import type { OptionsWithVariables } from "@freshet/client-core/engine";
import {
  type ClientBuilder,
  type ClientKind,
  clientFactory,
  type MethodSteps,
} from "@freshet/client-fluent/steps";
import { kindOf } from "@freshet/http-core/support";
import { neverRouted } from "../route-all-calls.js";
import { type FetchHandler, handlerTransport } from "./bindings/handler-transport.js";
import { listenerTransport } from "./bindings/listener-transport.js";
import type { TestHeadersStage, TestUriBodyStage, TestUriStage } from "./request-stages.js";
import { TestRequest } from "./test-request.js";

/**
 * Sends requests to a server under test, and checks its replies. The request steps are those of
 * `RestClient`. No status is an error, and redirects are not followed unless you ask.
 *
 * @example
 * const client = WebTestClient.bindToListener(app);
 * await client.get().uri("/pets/{id}", 7).exchange()
 *   .expectStatus().isOk()
 *   .expectBody().jsonPath("$.name").isEqualTo("Rex");
 */
export interface WebTestClient<Defaults extends string = never>
  extends MethodSteps<TestUriStage<Defaults>, TestUriBodyStage<Defaults>, TestHeadersStage>,
    Client<Defaults> {
  /** A builder that starts from this client's options, as to add a user's credentials. */
  mutate(): ClientBuilder<WebTestClientKind, Defaults>;
}

interface WebTestClientKind extends ClientKind {
  readonly client: WebTestClient<this["defaults"]>;
}

/** A client's options, which may name default URI variables, less those that a binding sets. */
type BindingOptions<Variable extends string, Fixed extends keyof ClientOptions> = Omit<
  OptionsWithVariables<Variable, string | URL>,
  Fixed
>;

interface WebTestClientFactory {
  /**
   * A client for a running server.
   *
   * @throws TypeError or UriTemplateError for a bad URL or option.
   */
  bindToServer<Variable extends string = never>(
    baseUrl: string | URL,
    options?: BindingOptions<Variable, "baseUrl">,
  ): WebTestClient<Variable>;
  /**
   * A client for an Express app, any other Node.js request listener, or an `http.Server` that need
   * not be listening. Each request gets a loopback port while it lasts, so there is none to close.
   */
  bindToListener<Variable extends string = never>(
    listener: RequestListener | Server,
    options?: BindingOptions<Variable, "transport">,
  ): WebTestClient<Variable>;
  /**
   * A client for a function from `Request` to `Response`, or for an object with such a `fetch`, as
   * a Hono app is. No socket is opened.
   */
  bindToFetch<Variable extends string = never>(
    handler: FetchHandler | { readonly fetch: FetchHandler },
    options?: BindingOptions<Variable, "transport">,
  ): WebTestClient<Variable>;
}

const clients = clientFactory<WebTestClientKind>(
  (engine, spec) => new TestRequest(engine, { ...spec, isNeverRouted: true }),
);

/** Makes {@link WebTestClient}s. */
export const WebTestClient: WebTestClientFactory = {
  bindToServer(baseUrl, options) {
    if (typeof baseUrl !== "string" && kindOf(baseUrl) !== "URL")
      throw new TypeError(`bindToServer() takes the server's URL, not ${kindOf(baseUrl)}.`);
    return create({ ...options, baseUrl });
  },
  bindToListener: (listener, options) => inProcess(listenerTransport(listener), options),
  bindToFetch: (handler, options) => inProcess(handlerTransport(handler), options),
};

function inProcess(transport: Transport, options: ClientOptions = {}): never {
  return create({
    ...options,
    baseUrl: options.baseUrl ?? "http://localhost",
    transport: neverRouted(transport),
  });
}

function create(options: ClientOptions): never {
  // A redirect is a reply to check, and no test waits five minutes for a stream.
  const { maxRedirects = 0, idleTimeout = 30_000 } = options;
  return clients.create({ ...options, maxRedirects, idleTimeout }) as never;
}

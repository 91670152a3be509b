import type { Client } from "@freshet/client-core";
import type { ClientBuilder, ClientKind } from "./client-builder.js";
import { type ClientFactory, clientFactory } from "./client-factory.js";
import { FluentRequest } from "./fluent-request.js";
import type { HeadersStage, UriBodyStage, UriStage } from "./stages.js";
import type { MethodSteps } from "./step-types.js";

/**
 * A fluent HTTP client. Each step offers only what is valid next, and nothing is sent before the
 * last. `Defaults` names its default URI variables.
 *
 * @example
 * const client = RestClient.create("https://clinic.example/api");
 * const pet = await client.get().uri("/pets/{id}", 42).retrieve().body(Pet);
 */
export interface RestClient<Defaults extends string = never>
  extends MethodSteps<UriStage<Defaults>, UriBodyStage<Defaults>, HeadersStage>,
    Client<Defaults> {
  /** A builder that starts from this client's options. What it builds shares this client's pool. */
  mutate(): RestClientBuilder<Defaults>;
}

/** Collects the options of a {@link RestClient}. */
export type RestClientBuilder<Defaults extends string = never> = ClientBuilder<
  RestClientKind,
  Defaults
>;

interface RestClientKind extends ClientKind {
  readonly client: RestClient<this["defaults"]>;
}

/** Makes {@link RestClient}s. */
export const RestClient: ClientFactory<RestClientKind> = /* @__PURE__ */ clientFactory(
  (engine, spec) => new FluentRequest(engine, spec),
);

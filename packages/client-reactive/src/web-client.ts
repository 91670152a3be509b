import type { Client } from "@freshet/client-core";
import type { ResultKind, ResultStyle, WrapsResults } from "@freshet/client-core/engine";
import {
  type ClientBuilder,
  type ClientFactory,
  type ClientKind,
  clientFactory,
  type MethodSteps,
} from "@freshet/client-fluent/steps";
import { Flux } from "./flux.js";
import { Mono } from "./mono.js";
import { type ReactiveResponse, withReactiveResponse } from "./reactive-response.js";
import type { WebHeadersStage, WebUriBodyStage, WebUriStage } from "./stages.js";
import { WebRequest } from "./web-request.js";

/**
 * An HTTP client whose results are cold RxJS Observables: a `Mono` for one value, and a `Flux` for
 * many. Its request steps are those of `RestClient`. `Defaults` names its default URI variables.
 *
 * @example
 * const client = WebClient.create("https://clinic.example/api");
 * client.get().uri("/visits").retrieve().bodyToFlux(Visit).pipe(take(10)).subscribe(show);
 */
export interface WebClient<Defaults extends string = never>
  extends MethodSteps<WebUriStage<Defaults>, WebUriBodyStage<Defaults>, WebHeadersStage>,
    Client<Defaults>,
    WrapsResults<ReactiveResults> {
  /** A builder that starts from this client's options. What it builds shares this client's pool. */
  mutate(): WebClientBuilder<Defaults>;
}

/** Collects the options of a {@link WebClient}. */
export type WebClientBuilder<Defaults extends string = never> = ClientBuilder<
  WebClientKind,
  Defaults
>;

interface WebClientKind extends ClientKind {
  readonly client: WebClient<this["defaults"]>;
  readonly response: ReactiveResponse;
}

interface ReactiveResults extends ResultKind {
  readonly one: Mono<this["value"]>;
  readonly many: Flux<this["value"]>;
}

const RESULTS: ResultStyle = {
  one: (run) => new Mono(run),
  many: (elements) => new Flux(elements),
};

/** Makes {@link WebClient}s. */
export const WebClient: ClientFactory<WebClientKind> = /* @__PURE__ */ clientFactory(
  (engine, spec) => new WebRequest(engine, spec),
  RESULTS,
  withReactiveResponse,
);

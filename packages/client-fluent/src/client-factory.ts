import type { Client, ClientOptions } from "@freshet/client-core";
import {
  createEngine,
  type Engine,
  type OptionsWithVariables,
  type RequestSpec,
  type ResultStyle,
} from "@freshet/client-core/engine";
import { limitArguments, type UriVariableNames } from "@freshet/http-core/support";
import type { ClientBuilder, ClientKind, ClientOf } from "./client-builder.js";
import { type AdaptHandler, createBuilder } from "./create-builder.js";
import { MethodStepsBase } from "./method-steps-base.js";

/** The ways to make a client of one kind. */
export interface ClientFactory<Kind extends ClientKind> {
  /**
   * A client with the whole configuration of another, such as a `RestTemplate`. It shares that
   * client's pool, which only that client closes.
   */
  create<Defaults extends string = never>(client: Client<Defaults>): ClientOf<Kind, Defaults>;
  /**
   * A client with this base URL. Without one, each call names an absolute URL.
   *
   * @throws UriTemplateError for a bad base URL.
   */
  create<Base extends string | URL = string | URL>(
    baseUrl?: Base,
  ): ClientOf<Kind, UriVariableNames<Base>>;
  /**
   * A client with these options.
   *
   * @throws TypeError or UriTemplateError for a bad option.
   */
  create<Variable extends string = never, Base extends string | URL = string | URL>(
    options: OptionsWithVariables<Variable, Base>,
  ): ClientOf<Kind, Variable | UriVariableNames<Base>>;
  /**
   * A client with these options. If their type hides the names of the default URI variables, give
   * those as the type argument.
   *
   * @throws TypeError or UriTemplateError for a bad option.
   */
  create<Variable extends string = never, Base extends string | URL = string | URL>(
    options?: ClientOptions & { readonly baseUrl?: Base | undefined },
  ): ClientOf<Kind, NoInfer<Variable> | UriVariableNames<Base>>;
  /** A builder with a step for each option. */
  builder(): ClientBuilder<Kind>;
}

/**
 * Makes the `create` and `builder` of a client whose requests are described by `start`'s steps.
 *
 * @param results How the client wraps results, if not as promises and async iterables.
 * @param adapt Wraps each status handler that a builder is given.
 */
export function clientFactory<Kind extends ClientKind>(
  start: (engine: Engine, spec: RequestSpec) => unknown,
  results?: ResultStyle,
  adapt?: AdaptHandler,
): ClientFactory<Kind> {
  class StepsClient extends MethodStepsBase<unknown> {
    static {
      limitArguments(StepsClient.prototype, { mutate: "mutate().timeout(milliseconds).build()" });
    }

    readonly #engine: Engine;

    constructor(engine: Engine) {
      super(engine, (spec) => start(engine, spec));
      this.#engine = engine;
    }

    mutate(): ClientBuilder<Kind> {
      return createBuilder(
        this.#engine.options,
        (options) => new StepsClient(this.#engine.derive(options, results)),
        adapt,
      );
    }
  }
  const create = (source?: string | URL | ClientOptions | Client): never =>
    new StepsClient(createEngine(source, results)) as never;
  return limitArguments<ClientFactory<Kind>>(
    { create, builder: () => createBuilder({}, create, adapt) },
    {
      create: "create({ baseUrl, ...options })",
      builder: "builder().baseUrl(url), or create(client).mutate()",
    },
  );
}

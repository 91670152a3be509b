import type { Engine, RequestSpec } from "@freshet/client-core/engine";
import { watchAwaits } from "./unused-stage.js";

/** The stage after `retrieve()`. A subclass adds the steps that end the call. */
export abstract class ResponseStepsBase {
  static {
    watchAwaits(ResponseStepsBase.prototype, (stage) =>
      #spec in stage && !stage.#isUsed ? stage.#spec : undefined,
    );
  }

  readonly #engine: Engine;
  readonly #spec: RequestSpec;
  #isUsed = false;

  constructor(engine: Engine, spec: RequestSpec) {
    this.#engine = engine;
    this.#spec = spec;
  }

  /** The engine that runs the call. */
  protected get engine(): Engine {
    return this.#engine;
  }

  /** The call so far. */
  protected get spec(): RequestSpec {
    this.#isUsed = true;
    return this.#spec;
  }
}

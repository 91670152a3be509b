import {
  type Engine,
  EngineClient,
  type RequestSpec,
  specOfEntity,
} from "@freshet/client-core/engine";
import { HttpMethod, type HttpMethodLike, type RequestEntity } from "@freshet/http-core";
import { limitArguments, quoteTemplate } from "@freshet/http-core/support";
import type { MethodSteps } from "./step-types.js";

/** With every field present, all specs have one shape, which makes copying them cheap. */
const BLANK: Record<keyof RequestSpec, undefined> = {
  method: undefined,
  uri: undefined,
  uriVariables: undefined,
  uriCallback: undefined,
  uriBuilderFactory: undefined,
  query: undefined,
  queryStyles: undefined,
  headers: undefined,
  body: undefined,
  bodySchema: undefined,
  attributes: undefined,
  signal: undefined,
  unsubscribed: undefined,
  timeout: undefined,
  requestCallbacks: undefined,
  statusHandlers: undefined,
  isNeverRouted: undefined,
  isBackground: undefined,
  page: undefined,
  failure: undefined,
};

/** A client that starts requests: `get()`, `post()` and the rest. */
export class MethodStepsBase<Steps>
  extends EngineClient
  implements MethodSteps<Steps, Steps, Steps>
{
  static {
    limitArguments(MethodStepsBase.prototype, {
      get: (uri) => `get().uri(${shown(uri)})`,
      head: (uri) => `head().uri(${shown(uri)})`,
      delete: (uri) => `delete().uri(${shown(uri)})`,
      options: (uri) => `options().uri(${shown(uri)})`,
      post: (uri) => `post().uri(${shown(uri)}).body(value)`,
      put: (uri) => `put().uri(${shown(uri)}).body(value)`,
      patch: (uri) => `patch().uri(${shown(uri)}).body(value)`,
      method: (_, uri) => `method(name).uri(${shown(uri)})`,
      request: "method(name).uri(url).headers(headers).body(value), or pass one RequestEntity",
    });
  }

  readonly #start: (spec: RequestSpec) => Steps;

  /** @param start Makes the object that takes a request's next steps. */
  constructor(engine: Engine, start: (spec: RequestSpec) => Steps) {
    super(engine);
    this.#start = start;
  }

  get(): Steps {
    return this.method(HttpMethod.GET);
  }

  head(): Steps {
    return this.method(HttpMethod.HEAD);
  }

  delete(): Steps {
    return this.method(HttpMethod.DELETE);
  }

  options(): Steps {
    return this.method(HttpMethod.OPTIONS);
  }

  post(): Steps {
    return this.method(HttpMethod.POST);
  }

  put(): Steps {
    return this.method(HttpMethod.PUT);
  }

  patch(): Steps {
    return this.method(HttpMethod.PATCH);
  }

  method(method: HttpMethodLike): Steps {
    return this.#start({ ...BLANK, method });
  }

  request(entity: RequestEntity): Steps {
    return this.#start({ ...BLANK, ...specOfEntity(entity) });
  }
}

function shown(uri: unknown): string {
  return typeof uri === "string" ? quoteTemplate(uri) : "url";
}

import type {
  RequestCallback,
  StandardSchema,
  StatusHandler,
  StatusMatcher,
  UriCallback,
} from "@freshet/client-core";
import {
  checkOptions,
  type Engine,
  guardBody,
  type RequestSpec,
  refuseHiddenFields,
  type StatusCallback,
} from "@freshet/client-core/engine";
import { HttpHeaders, type ParamStyles, type QueryParams } from "@freshet/http-core";
import {
  EDIT_HEADERS,
  encodeQuery,
  HeaderStepsBase,
  kindOf,
  limitArguments,
  refuseSurplus,
} from "@freshet/http-core/support";
import type { RequestSteps } from "./step-types.js";
import { watchAwaits } from "./unused-stage.js";

const BUILD_WITH_VARIABLES = "uri((builder) => builder.path(template).build(variables))";

/**
 * Implements every step that describes a request; a subclass adds those that end it. One class
 * serves all the stages, which exist only in the types. Each step returns a new instance.
 */
export abstract class RequestStepsBase<Next>
  extends HeaderStepsBase<Next>
  implements RequestSteps<Next>
{
  static {
    watchAwaits(RequestStepsBase.prototype, (stage) =>
      #spec in stage && !stage.#isUsed ? stage.#spec : undefined,
    );
    limitArguments(RequestStepsBase.prototype, {
      query: "query({ name: value })",
      attribute: "attribute(name, value) once for each",
      signal: "signal(AbortSignal.any([first, second]))",
      timeout: "timeout(milliseconds)",
      httpRequest: "httpRequest(first).httpRequest(second)",
      body: "headers({ name: value }).body(value)",
    });
  }

  readonly #engine: Engine;
  readonly #spec: RequestSpec;
  #isUsed = false;

  constructor(engine: Engine, spec: RequestSpec) {
    super();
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

  /** An instance of the subclass for this spec. */
  protected abstract withSpec(spec: RequestSpec): Next;

  uri(uri: string | URL | UriCallback, ...variables: readonly unknown[]): Next {
    const [first] = variables;
    if (typeof uri === "function") {
      refuseSurplus("uri", [uri, ...variables], 1, BUILD_WITH_VARIABLES);
      return this.withSpec({ ...this.spec, uriCallback: uri });
    }
    const own = uri instanceof URL ? new URL(uri) : uri;
    if (typeof first === "function") {
      refuseSurplus("uri", [uri, ...variables], 2, BUILD_WITH_VARIABLES);
      return this.withSpec({ ...this.spec, uri: own, uriCallback: first as UriCallback });
    }
    // A loop may change its record before a cold call is sent.
    const isRecord = variables.length === 1 && first?.constructor === Object;
    return this.withSpec({
      ...this.spec,
      uri: own,
      uriVariables: isRecord ? [{ ...first }] : variables,
    });
  }

  query(params: object, styles?: ParamStyles): Next {
    return this.#tried(({ query, queryStyles }) => {
      if (typeof params === "string")
        throw new TypeError("query() takes no string. Write query({ name: value }).");
      const added = encodeQuery(params as QueryParams, styles);
      if (added === "" && kindOf(params) === "Object") refuseHiddenFields(params);
      return {
        query: query && added ? `${query}&${added}` : query || added,
        queryStyles: styles ? [styles, ...(queryStyles ?? [])] : queryStyles,
      };
    });
  }

  attribute(name: string, value: unknown): Next {
    if (typeof name === "object" || typeof name === "function")
      return this.#failed(new TypeError("attribute() takes a name. Write attribute(name, value)."));
    return this.#tried(({ attributes }) => ({
      attributes: Object.freeze({ ...attributes, [name]: value }),
    }));
  }

  signal(signal: AbortSignal | null | undefined): Next {
    if (!signal || typeof signal.throwIfAborted === "function")
      return this.withSpec({ ...this.spec, signal: signal ?? undefined });
    return this.#failed(new TypeError(`signal() takes an AbortSignal, not ${kindOf(signal)}.`));
  }

  timeout(milliseconds: number | undefined): Next {
    return this.#tried(() => {
      checkOptions({ timeout: milliseconds });
      return { timeout: milliseconds };
    });
  }

  httpRequest(callback: RequestCallback): Next {
    if (typeof callback !== "function") {
      const spelling = "httpRequest((request) => request.withHeader(name, value))";
      return this.#failed(new TypeError(`httpRequest() takes a function. Write ${spelling}.`));
    }
    return this.#tried(({ requestCallbacks = [] }) => ({
      requestCallbacks: [...requestCallbacks, callback],
    }));
  }

  body(value: unknown, schema?: StandardSchema): Next {
    guardBody(value);
    return this.withSpec({ ...this.spec, body: value, bodySchema: schema });
  }

  protected [EDIT_HEADERS](edit: (headers: HttpHeaders) => HttpHeaders): Next {
    return this.#tried(({ headers = HttpHeaders.EMPTY }) => ({ headers: edit(headers) }));
  }

  #tried(change: (spec: RequestSpec) => Partial<RequestSpec>): Next {
    try {
      // One spread copies a known shape at once, where a second would go field by field.
      return this.withSpec(Object.assign({ ...this.spec }, change(this.spec)));
    } catch (error) {
      return this.#failed(error);
    }
  }

  #failed(error: unknown): Next {
    return this.withSpec(withFailure(this.spec, error));
  }
}

/** The spec with one more status handler, after those it has. */
export function withStatusHandler(
  spec: RequestSpec,
  status: StatusMatcher,
  handler: StatusCallback,
): RequestSpec {
  const statusHandlers = [
    ...(spec.statusHandlers ?? []),
    { status, handler: handler as StatusHandler },
  ];
  const isValid =
    (Number.isInteger(status) || typeof status === "function") && typeof handler === "function";
  if (isValid) return { ...spec, statusHandlers };
  return withFailure(
    spec,
    new TypeError("onStatus() takes a status code or a test, and a handler."),
  );
}

/** Steps do not throw. The first fault is kept, and the last step rejects with it. */
function withFailure(spec: RequestSpec, error: unknown): RequestSpec {
  return { ...spec, failure: spec.failure ?? { error } };
}

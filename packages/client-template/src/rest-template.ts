import type {
  BodyOf,
  BodyType,
  ClientOptions,
  RequestCallback,
  ResponseExtractor,
} from "@freshet/client-core";
import {
  createEngine,
  type Engine,
  EngineClient,
  type OptionsWithVariables,
  type RequestSpec,
  specOfEntity,
} from "@freshet/client-core/engine";
import {
  type HttpHeaders,
  HttpMethod,
  type HttpMethodLike,
  type RequestEntity,
  type ResponseEntity,
  type UriArguments,
} from "@freshet/http-core";
import { kindOf, refuseSurplus } from "@freshet/http-core/support";

/**
 * An HTTP client with one method for each kind of call. A `url` is a template, whose variables
 * come last, by position or as one record; or a `URL`, which is sent untouched. A 4xx or 5xx
 * rejects. `Defaults` names the default URI variables.
 *
 * @example
 * const template = new RestTemplate({ baseUrl: "https://clinic.example/api" });
 * const pet = await template.getForObject("/pets/{id}", Pet, 42);
 */
export class RestTemplate<Defaults extends string = never> extends EngineClient<Defaults> {
  readonly #engine: Engine;

  /** @throws TypeError or UriTemplateError for a bad option. */
  constructor(options: OptionsWithVariables<Defaults, string | URL>);
  /** @throws TypeError or UriTemplateError for a bad option. */
  constructor(options?: ClientOptions);
  constructor(...given: [options?: ClientOptions | undefined]) {
    refuseSurplus("RestTemplate", given, 1, "new RestTemplate({ baseUrl, ...options })");
    const engine = createEngine(given[0]);
    super(engine);
    this.#engine = engine;
  }

  /**
   * Sends a GET, and reads the body as this type.
   *
   * @example
   * template.getForObject("/owners/{owner}/pets{?page}", json<Pet[]>(), { owner: 7, page: 2 });
   */
  getForObject<Type extends BodyType, Uri extends string | URL = string | URL>(
    url: Uri,
    type: Type,
    ...variables: UriArguments<Uri, Defaults>
  ): Promise<BodyOf<Type>>;
  /** Sends a GET, and reads the body by its Content-Type. */
  getForObject<Body = unknown, Uri extends string | URL = string | URL>(
    url: Uri,
    type?: BodyType<Body>,
    ...variables: UriArguments<Uri, Defaults>
  ): Promise<NoInfer<Body>>;
  getForObject(
    url: string | URL,
    type?: BodyType,
    ...variables: readonly unknown[]
  ): Promise<unknown> {
    return this.#engine.body(specOf(HttpMethod.GET, url, variables), type);
  }

  /** Sends a GET, and gives status, headers and the body as this type. */
  getForEntity<Type extends BodyType, Uri extends string | URL = string | URL>(
    url: Uri,
    type: Type,
    ...variables: UriArguments<Uri, Defaults>
  ): Promise<ResponseEntity<BodyOf<Type>>>;
  /** Sends a GET, and gives status, headers and the body by its Content-Type. */
  getForEntity<Body = unknown, Uri extends string | URL = string | URL>(
    url: Uri,
    type?: BodyType<Body>,
    ...variables: UriArguments<Uri, Defaults>
  ): Promise<ResponseEntity<NoInfer<Body>>>;
  getForEntity(
    url: string | URL,
    type?: BodyType,
    ...variables: readonly unknown[]
  ): Promise<unknown> {
    return this.#engine.entity(specOf(HttpMethod.GET, url, variables), type);
  }

  /** Sends a POST, and reads the reply's body as this type. */
  postForObject<Type extends BodyType, Uri extends string | URL = string | URL>(
    url: Uri,
    body: unknown,
    type: Type,
    ...variables: UriArguments<Uri, Defaults>
  ): Promise<BodyOf<Type>>;
  /** Sends a POST, and reads the reply's body by its Content-Type. */
  postForObject<Body = unknown, Uri extends string | URL = string | URL>(
    url: Uri,
    body: unknown,
    type?: BodyType<Body>,
    ...variables: UriArguments<Uri, Defaults>
  ): Promise<NoInfer<Body>>;
  postForObject(
    url: string | URL,
    body: unknown,
    type?: BodyType,
    ...variables: readonly unknown[]
  ): Promise<unknown> {
    return this.#engine.body(specOf(HttpMethod.POST, url, variables, body), type);
  }

  /** Sends a POST, and gives status, headers and the body as this type. */
  postForEntity<Type extends BodyType, Uri extends string | URL = string | URL>(
    url: Uri,
    body: unknown,
    type: Type,
    ...variables: UriArguments<Uri, Defaults>
  ): Promise<ResponseEntity<BodyOf<Type>>>;
  /** Sends a POST, and gives status, headers and the body by its Content-Type. */
  postForEntity<Body = unknown, Uri extends string | URL = string | URL>(
    url: Uri,
    body: unknown,
    type?: BodyType<Body>,
    ...variables: UriArguments<Uri, Defaults>
  ): Promise<ResponseEntity<NoInfer<Body>>>;
  postForEntity(
    url: string | URL,
    body: unknown,
    type?: BodyType,
    ...variables: readonly unknown[]
  ): Promise<unknown> {
    return this.#engine.entity(specOf(HttpMethod.POST, url, variables, body), type);
  }

  /** Sends a PATCH, and reads the reply's body as this type. */
  patchForObject<Type extends BodyType, Uri extends string | URL = string | URL>(
    url: Uri,
    body: unknown,
    type: Type,
    ...variables: UriArguments<Uri, Defaults>
  ): Promise<BodyOf<Type>>;
  /** Sends a PATCH, and reads the reply's body by its Content-Type. */
  patchForObject<Body = unknown, Uri extends string | URL = string | URL>(
    url: Uri,
    body: unknown,
    type?: BodyType<Body>,
    ...variables: UriArguments<Uri, Defaults>
  ): Promise<NoInfer<Body>>;
  patchForObject(
    url: string | URL,
    body: unknown,
    type?: BodyType,
    ...variables: readonly unknown[]
  ): Promise<unknown> {
    return this.#engine.body(specOf(HttpMethod.PATCH, url, variables, body), type);
  }

  /** Sends a POST, and gives the reply's Location, resolved against the request's URL. */
  async postForLocation<Uri extends string | URL>(
    url: Uri,
    body: unknown,
    ...variables: UriArguments<Uri, Defaults>
  ): Promise<URL | undefined> {
    return (await this.#engine.bodilessEntity(specOf(HttpMethod.POST, url, variables, body)))
      .location;
  }

  /** Sends a HEAD, and gives the reply's headers. */
  async headForHeaders<Uri extends string | URL>(
    url: Uri,
    ...variables: UriArguments<Uri, Defaults>
  ): Promise<HttpHeaders> {
    return (await this.#engine.bodilessEntity(specOf(HttpMethod.HEAD, url, variables))).headers;
  }

  /** Sends an OPTIONS, and gives the methods in the reply's Allow. */
  async optionsForAllow<Uri extends string | URL>(
    url: Uri,
    ...variables: UriArguments<Uri, Defaults>
  ): Promise<HttpMethod[]> {
    return (await this.#engine.bodilessEntity(specOf(HttpMethod.OPTIONS, url, variables))).headers
      .allow;
  }

  /** Sends a PUT. The reply's body is not read. */
  async put<Uri extends string | URL>(
    url: Uri,
    body: unknown,
    ...variables: UriArguments<Uri, Defaults>
  ): Promise<void> {
    await this.#engine.bodilessEntity(specOf(HttpMethod.PUT, url, variables, body));
  }

  /** Sends a DELETE. The reply's body is not read. */
  async delete<Uri extends string | URL>(
    url: Uri,
    ...variables: UriArguments<Uri, Defaults>
  ): Promise<void> {
    await this.#engine.bodilessEntity(specOf(HttpMethod.DELETE, url, variables));
  }

  /** Sends the request that an entity describes, and reads the reply's body as this type. */
  exchange<Type extends BodyType>(
    request: RequestEntity,
    type: Type,
  ): Promise<ResponseEntity<BodyOf<Type>>>;
  /** Sends the request that an entity describes, and reads the reply's body by its Content-Type. */
  exchange<Body = unknown>(
    request: RequestEntity,
    type?: BodyType<Body>,
  ): Promise<ResponseEntity<NoInfer<Body>>>;
  /** Sends any method, with an `HttpEntity`, a body or `null`, and reads the reply as this type. */
  exchange<Type extends BodyType, Uri extends string | URL = string | URL>(
    url: Uri,
    method: HttpMethodLike,
    entity: unknown,
    type: Type,
    ...variables: UriArguments<Uri, Defaults>
  ): Promise<ResponseEntity<BodyOf<Type>>>;
  /** Sends any method, with an `HttpEntity`, a body or `null`, and reads the reply by its Content-Type. */
  exchange<Body = unknown, Uri extends string | URL = string | URL>(
    url: Uri,
    method: HttpMethodLike,
    entity: unknown,
    type?: BodyType<Body>,
    ...variables: UriArguments<Uri, Defaults>
  ): Promise<ResponseEntity<NoInfer<Body>>>;
  exchange(target: string | URL | RequestEntity, ...rest: readonly unknown[]): Promise<unknown> {
    if (typeof target !== "string" && !(target instanceof URL)) {
      refuseSurplus("exchange", [target, ...rest], 2, "RequestEntity.get(template, variables)");
      return this.#engine.entity(specOfEntity(target), rest[0] as BodyType | undefined);
    }
    const [method, entity, type, ...variables] = rest as [HttpMethodLike, unknown, BodyType?];
    if (/^(?:GET|HEAD|DELETE)$/i.test(String(method)) && isOptionsOfOthers(entity)) {
      throw new TypeError(
        "exchange() would send these options as the body. Write new HttpEntity(body, headers), and put the query in the URL's template.",
      );
    }
    return this.#engine.entity(specOf(method, target, variables, entity), type);
  }

  /**
   * Sends any method. `requestCallback` changes the request, and `extractor` makes the result from
   * a reply that is no error. Either may be `null`.
   *
   * @example
   * template.execute("/pets/{id}", "PUT", (request) => request.withBody(pet), ({ status }) => status, 7);
   */
  execute<Result = undefined, Uri extends string | URL = string | URL>(
    url: Uri,
    method: HttpMethodLike,
    requestCallback: RequestCallback | null | undefined,
    extractor: ResponseExtractor<Result> | null | undefined,
    ...variables: UriArguments<Uri, Defaults>
  ): Promise<Result> {
    const requestCallbacks = requestCallback ? [requestCallback] : undefined;
    const spec = { ...specOf(method, url, variables), requestCallbacks };
    return this.#engine.extract(spec, extractor ?? (() => undefined as Result));
  }
}

/** What axios takes in this place. */
function isOptionsOfOthers(entity: unknown): boolean {
  if (entity?.constructor !== Object) return false;
  const { headers } = entity as Record<string, unknown>;
  const isOption = (name: string): boolean =>
    /^(?:headers|params|data|body|timeout|signal)$/.test(name);
  return kindOf(headers) === "Object" && Object.keys(entity).every(isOption);
}

function specOf(
  method: HttpMethodLike,
  uri: string | URL,
  uriVariables: readonly unknown[],
  body?: unknown,
): RequestSpec {
  return { method, uri, uriVariables, body };
}

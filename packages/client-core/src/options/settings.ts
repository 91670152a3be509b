import { UriBuilderFactory } from "@freshet/http-core";
import { type UrlParts, UrlResolver } from "@freshet/http-core/support";
import { DEFAULT_MAX_IN_MEMORY_SIZE } from "../body/body-context.js";
import { BUILT_IN_CONVERTERS } from "../body/converters/built-in-converters.js";
import type { MessageConverter } from "../body/converters/message-converter.js";
import { checkOptions } from "./check-options.js";
import type { ClientOptions, Interceptor, RequestCallback, StatusRule } from "./client-options.js";
import { DefaultHeaders } from "./default-headers.js";

/** A client's options, checked, completed with defaults, and worked out once for all its calls. */
export interface Settings {
  /** A copy of what was given, for deriving other clients. */
  readonly options: ClientOptions;
  readonly resolver: UrlResolver;
  readonly uriBuilderFactory: UriBuilderFactory;
  /** Without a base URL, a client trusts the origin that each call names. */
  readonly hasBaseUrl: boolean;
  readonly base: UrlParts | undefined;
  readonly trustedOrigins: ReadonlySet<string | undefined>;
  readonly defaultHeaders: DefaultHeaders;
  readonly initializers: readonly RequestCallback[];
  readonly interceptors: readonly Interceptor[];
  readonly networkInterceptors: readonly Interceptor[];
  readonly statusHandlers: readonly StatusRule[];
  readonly converters: readonly MessageConverter[];
  /** Accept for a body that is read with a schema, and for one that is read with no type. */
  readonly accept: { readonly schema: string; readonly any: string };
  readonly timeout: number;
  readonly totalTimeout: number;
  readonly idleTimeout: number;
  readonly maxInMemorySize: number;
  readonly maxRedirects: number;
}

export function settingsOf(given: ClientOptions): Settings {
  checkOptions(given);
  const defaultHeaders = new DefaultHeaders(given);
  const options = { ...detached(given), defaultHeaders: defaultHeaders.configured };
  const { baseUrl, defaultUriVariables, encodingMode } = options;
  const uriBuilderFactory =
    options.uriBuilderFactory ??
    new UriBuilderFactory({ baseUrl, defaultUriVariables, encodingMode });
  const factoryOptions = uriBuilderFactory.options ?? {};
  const resolver = new UrlResolver(options);
  const base = (options.uriBuilderFactory ? new UrlResolver(factoryOptions) : resolver)
    .baseAuthority;
  const converters = convertersOf(options);
  const readable = [...new Set(converters.flatMap(({ accept }) => accept ?? []))];
  return {
    options,
    resolver,
    uriBuilderFactory,
    hasBaseUrl: (baseUrl ?? factoryOptions.baseUrl) !== undefined,
    base,
    trustedOrigins: new Set([
      base?.origin,
      resolver.baseAuthority?.origin,
      ...(options.trustedOrigins ?? []).map((origin) => new URL(origin).origin),
    ]),
    defaultHeaders,
    initializers: options.initializers ?? [],
    interceptors: options.interceptors ?? [],
    networkInterceptors: options.networkInterceptors ?? [],
    statusHandlers: options.statusHandlers ?? [],
    converters,
    accept: { schema: readable.join(", ") || "*/*", any: [...readable, "*/*;q=0.8"].join(", ") },
    timeout: options.timeout ?? 30_000,
    totalTimeout: options.totalTimeout ?? Infinity,
    idleTimeout: options.idleTimeout ?? 300_000,
    maxInMemorySize: options.maxInMemorySize ?? DEFAULT_MAX_IN_MEMORY_SIZE,
    maxRedirects: options.maxRedirects ?? 10,
  };
}

/** A client must not change when the lists and records that it was made from do. */
function detached(options: ClientOptions): ClientOptions {
  const copies = Object.entries(options).map(([name, value]) => {
    if (Array.isArray(value)) return [name, [...value]];
    if (value instanceof URL) return [name, new URL(value)];
    return [
      name,
      name === "defaultCookies" || name === "defaultUriVariables" ? { ...value } : value,
    ];
  });
  return Object.fromEntries(copies);
}

function convertersOf({ messageConverters = [] }: ClientOptions): readonly MessageConverter[] {
  if (typeof messageConverters !== "function")
    return [...messageConverters, ...BUILT_IN_CONVERTERS];
  const converters = messageConverters([...BUILT_IN_CONVERTERS]);
  checkOptions({ messageConverters: converters ?? null });
  return [...converters];
}

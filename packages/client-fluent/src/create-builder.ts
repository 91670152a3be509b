import type { ClientOptions, MessageConverter } from "@freshet/client-core";
import { HttpHeaders } from "@freshet/http-core";
import type { ClientBuilder, ClientKind } from "./client-builder.js";

type Converters = ClientOptions["messageConverters"];

/** A builder that starts from `options`, and hands the result to `create`. */
export function createBuilder<Kind extends ClientKind, Defaults extends string>(
  options: ClientOptions,
  create: (options: ClientOptions) => unknown,
): ClientBuilder<Kind, Defaults> {
  const step = (change: () => ClientOptions): never => {
    try {
      return createBuilder({ ...options, ...change() }, create) as never;
    } catch (error) {
      // Steps do not throw, so the fault waits for `build`.
      return createBuilder(options, () => {
        throw error;
      }) as never;
    }
  };
  const set = (change: ClientOptions): never => step(() => change);
  const {
    initializers = [],
    interceptors = [],
    networkInterceptors = [],
    statusHandlers = [],
    trustedOrigins = [],
  } = options;
  const headers = HttpHeaders.from(options.defaultHeaders);

  return {
    baseUrl: (baseUrl) => set({ baseUrl }),
    defaultUriVariables: (variables) =>
      set({ defaultUriVariables: { ...options.defaultUriVariables, ...variables } }),
    defaultHeader: (name, value) => step(() => ({ defaultHeaders: headers.with(name, value) })),
    defaultHeaders: (added) => step(() => ({ defaultHeaders: headers.withAll(added) })),
    defaultCookie: (name, value) =>
      set({ defaultCookies: { ...options.defaultCookies, [name]: value } }),
    defaultCookies: (cookies) => set({ defaultCookies: { ...options.defaultCookies, ...cookies } }),
    trustedOrigins: (origins) => set({ trustedOrigins: trustedOrigins.concat(origins) }),
    encodingMode: (encodingMode) => set({ encodingMode }),
    uriBuilderFactory: (uriBuilderFactory) => set({ uriBuilderFactory }),
    initializer: (added) => set({ initializers: [...initializers, added] }),
    interceptor: (added) => set({ interceptors: [...interceptors, added] }),
    interceptors: (edit) => step(() => ({ interceptors: edit([...interceptors]) ?? null })),
    networkInterceptor: (added) => set({ networkInterceptors: [...networkInterceptors, added] }),
    networkInterceptors: (edit) =>
      step(() => ({ networkInterceptors: edit([...networkInterceptors]) ?? null })),
    statusHandler: (status, handler) =>
      set({ statusHandlers: [...statusHandlers, { status, handler }] }),
    errorHandler: (errorHandler) => set({ errorHandler }),
    messageConverters: (change) =>
      set({
        messageConverters: (builtIn) =>
          applied(change, applied(options.messageConverters, builtIn)),
      }),
    transport: (transport) => set({ transport }),
    timeout: (timeout) => set({ timeout }),
    totalTimeout: (totalTimeout) => set({ totalTimeout }),
    idleTimeout: (idleTimeout) => set({ idleTimeout }),
    maxInMemorySize: (maxInMemorySize) => set({ maxInMemorySize }),
    maxRedirects: (maxRedirects) => set({ maxRedirects }),
    decompress: (decompress) => set({ decompress }),
    build: () => create(options) as never,
  };
}

function applied(
  change: Converters,
  converters: readonly MessageConverter[],
): readonly MessageConverter[] {
  return typeof change === "function" ? change(converters) : [change ?? [], converters].flat();
}

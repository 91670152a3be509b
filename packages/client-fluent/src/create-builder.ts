import type { ClientOptions, MessageConverter, StatusHandler } from "@freshet/client-core";
import type { StatusCallback } from "@freshet/client-core/engine";
import { HttpHeaders, type UriVariables } from "@freshet/http-core";
import { kindOf, limitArguments } from "@freshet/http-core/support";
import type { ClientBuilder, ClientKind } from "./client-builder.js";

type Converters = ClientOptions["messageConverters"];

const SPELLINGS: Readonly<Record<keyof ClientBuilder<ClientKind>, string>> = {
  baseUrl: "baseUrl(url).defaultUriVariables(variables)",
  defaultUriVariables: "defaultUriVariables({ name: value })",
  defaultHeader: "defaultHeader(name, [first, second]) to repeat a header",
  defaultHeaders: "defaultHeaders({ name: value })",
  defaultCookie: "defaultCookie(name, value)",
  defaultCookies: "defaultCookies({ name: value })",
  trustedOrigins: "trustedOrigins([first, second])",
  encodingMode: "encodingMode(mode)",
  uriBuilderFactory: "uriBuilderFactory(factory)",
  initializer: "initializer(first).initializer(second)",
  interceptor: "interceptor(first).interceptor(second)",
  interceptors: "interceptor(first).interceptor(second)",
  networkInterceptor: "networkInterceptor(first).networkInterceptor(second)",
  networkInterceptors: "networkInterceptor(first).networkInterceptor(second)",
  statusHandler: "statusHandler((status) => status === 404 || status === 410, handler)",
  errorHandler: "errorHandler({ hasError, handleError })",
  messageConverters: "messageConverters([first, second])",
  transport: "transport(transport), with its options given where it is made",
  timeout: "timeout(milliseconds)",
  totalTimeout: "totalTimeout(milliseconds)",
  idleTimeout: "idleTimeout(milliseconds)",
  maxInMemorySize: "maxInMemorySize(bytes)",
  maxRedirects: "maxRedirects(count)",
  decompress: "decompress(false)",
  build: "each option as a step before build()",
};

/** Lets a kind of client give its status handlers a response of its own. */
export type AdaptHandler = (handler: never) => StatusCallback;

/** A builder that starts from `options`, and hands the result to `create`. */
export function createBuilder<Kind extends ClientKind, Defaults extends string>(
  options: ClientOptions,
  create: (options: ClientOptions) => unknown,
  adapt: AdaptHandler = (handler) => handler,
): ClientBuilder<Kind, Defaults> {
  const step = (change: () => ClientOptions): never => {
    try {
      return createBuilder({ ...options, ...change() }, create, adapt) as never;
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

  const builder: ClientBuilder<Kind, Defaults> = {
    baseUrl: (baseUrl) => set({ baseUrl }),
    defaultUriVariables: (variables) =>
      step(() => ({
        defaultUriVariables: merged<UriVariables>(
          "defaultUriVariables",
          options.defaultUriVariables,
          variables,
        ),
      })),
    defaultHeader: (name, value) => step(() => ({ defaultHeaders: headers.with(name, value) })),
    defaultHeaders: (added) => step(() => ({ defaultHeaders: headers.withAll(added) })),
    defaultCookie: (name, value) =>
      set({ defaultCookies: { ...options.defaultCookies, [name]: value } }),
    defaultCookies: (cookies) =>
      step(() => ({ defaultCookies: merged("defaultCookies", options.defaultCookies, cookies) })),
    trustedOrigins: (origins) => set({ trustedOrigins: trustedOrigins.concat(origins) }),
    encodingMode: (encodingMode) => set({ encodingMode }),
    uriBuilderFactory: (uriBuilderFactory) => set({ uriBuilderFactory }),
    initializer: (added) => set({ initializers: [...initializers, added] }),
    interceptor: (added) => set({ interceptors: [...interceptors, added] }),
    interceptors: (edit) =>
      step(() => ({ interceptors: edited("interceptor", interceptors, edit) })),
    networkInterceptor: (added) => set({ networkInterceptors: [...networkInterceptors, added] }),
    networkInterceptors: (edit) =>
      step(() => ({
        networkInterceptors: edited("networkInterceptor", networkInterceptors, edit),
      })),
    statusHandler: (status, handler) =>
      set({
        statusHandlers: [
          ...statusHandlers,
          { status, handler: adapt(handler as never) as StatusHandler },
        ],
      }),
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
  return limitArguments(builder, SPELLINGS);
}

/** A spread would take nothing from a `Map` or a function, and letters from a string. */
function merged<Values extends object>(
  name: string,
  earlier: Values | undefined,
  added: Values,
): Values {
  if (added === undefined || added === null || kindOf(added) === "Object")
    return { ...earlier, ...added };
  throw new TypeError(`${name}() takes no ${kindOf(added)}. Write ${name}({ name: value }).`);
}

function edited<Item>(
  name: string,
  items: readonly Item[],
  edit: (items: readonly Item[]) => readonly Item[],
): readonly Item[] {
  // `null` fails the check of the options, where `undefined` would pass for an empty list.
  if (typeof edit === "function") return edit([...items]) ?? null;
  throw new TypeError(`${name}s() takes a function. Write ${name}(first).${name}(second).`);
}

function applied(
  change: Converters,
  converters: readonly MessageConverter[],
): readonly MessageConverter[] {
  return typeof change === "function" ? change(converters) : [change ?? [], converters].flat();
}

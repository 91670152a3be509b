import { CLIENT, FLUENT_SPECIFIERS, TEMPLATE } from "../names.js";
import { TEMPLATE_METHODS } from "../template-methods.js";

/*
 * Freshet as the analysis sees it. These declarations stand in for the installed packages, so the
 * result is the same before an install, after it, and after the dependency has been swapped.
 */

/** The path of the module that declares `RestTemplate`. */
export const TEMPLATE_MODULE = "/freshet-migrate/template.d.ts";
/** The path of the module whose one constant has the type that untyped places are given. */
export const INFERRED_MODULE = "/freshet-migrate/inferred.d.ts";
const SHARED_MODULE = "/freshet-migrate/shared.d.ts";
const CLIENTS_MODULE = "/freshet-migrate/clients.d.ts";

const GLOBALS = "/freshet-migrate/globals.d.ts";

const methods = [...TEMPLATE_METHODS.keys()].map(
  (name) => `${name}(...args: any[]): Promise<any>;`,
);
const requires = [...FLUENT_SPECIFIERS.keys()].map(
  (id) => `declare function require(id: "${id}"): typeof import("${id}");`,
);

/** The text of each declaration file, by path. */
export const DECLARATIONS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    [TEMPLATE_MODULE]: `
      export * from "@freshet/client-core";
      export class ${TEMPLATE}<Defaults extends string = never> {
        #defaults: Defaults;
        constructor(options?: { defaultUriVariables?: Record<Defaults, unknown> });
        ${methods.join("\n")}
        close(): Promise<void>;
        [Symbol.asyncDispose](): Promise<void>;
      }`,
    [INFERRED_MODULE]: `export const inferred: import("@freshet/client-template").${TEMPLATE}<any>;`,
    [SHARED_MODULE]: `
      export interface Client<Defaults = never> { close(): Promise<void>; }
      export type RequestCallback = (request: any) => any;
      export type ResponseExtractor<Result = unknown> = (response: any) => Result;
      export class HttpMethod {
        #name: string;
        ${["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS", "TRACE"]
          .map((name) => `static readonly ${name}: HttpMethod;`)
          .join("\n")}
        static valueOf(name: string): HttpMethod;
      }
      export class HttpEntity<Body = unknown> { constructor(body: any, headers?: any); }
      export class RequestEntity<Body = unknown> {
        #body: Body;
        constructor(...args: any[]);
        ${["get", "head", "post", "put", "patch", "delete", "options", "method"]
          .map((name) => `static ${name}(...args: any[]): RequestEntityBuilder;`)
          .join("\n")}
      }
      export interface RequestEntityBuilder {
        [step: string]: (...args: any[]) => RequestEntityBuilder;
        body(...args: any[]): RequestEntity<any>;
        build(): RequestEntity<any>;
      }
      export function json<Body>(): object;
      export function multipart(parts: any): object;`,
    [CLIENTS_MODULE]: `
      export * from "@freshet/client-core";
      export interface ${CLIENT}<Defaults = never> {}
      export const ${CLIENT}: { create(from?: any): any };
      export const WebClient: { create(from?: any): any };
      export function createClient(declaration: any, client: any): any;`,
    // TypeScript files, unlike JavaScript ones, get no type from `require` by themselves.
    [GLOBALS]: `${requires.join("\n")}\ndeclare function require(id: string): any;`,
  }),
);

/** The declaration file that stands in for a package, if one does. */
export function declarationFor(specifier: string): string | undefined {
  if (FLUENT_SPECIFIERS.has(specifier)) return TEMPLATE_MODULE;
  const name = /^@freshet\/(?:suite\/)?([\w-]+)$/.exec(specifier)?.[1] ?? "";
  if (["http-core", "client-core"].includes(name)) return SHARED_MODULE;
  if (["client-fluent", "client-reactive", "client-interface"].includes(name))
    return CLIENTS_MODULE;
  return undefined;
}

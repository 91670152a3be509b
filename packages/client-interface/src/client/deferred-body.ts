import { HttpEntity } from "@freshet/http-core";

/** Whether a body is a `Mono`, whose value the engine awaits and validates. */
export function isDeferred(body: unknown): boolean {
  const value = (body instanceof HttpEntity ? body.body : body) as
    | { readonly then?: unknown; readonly subscribe?: unknown }
    | undefined;
  return typeof value?.then === "function" && typeof value.subscribe === "function";
}

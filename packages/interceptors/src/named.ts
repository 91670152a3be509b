import type { Interceptor } from "@freshet/client-core";

/** Sets the name that errors call an interceptor by. A bundler would change a declared one. */
export function named(name: string, interceptor: Interceptor): Interceptor {
  return Object.defineProperty(interceptor, "name", { value: name });
}

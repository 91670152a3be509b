/**
 * Makes `instanceof type` hold for instances from another copy of the package, as when a program
 * loads both the ESM and the CommonJS build. Subclasses keep the ordinary check.
 */
export function brand(type: { readonly prototype: object }, name: string): void {
  const key = Symbol.for(`freshet.${name}`);
  Object.defineProperty(type.prototype, key, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: unknown, candidate: Record<symbol, unknown> | null | undefined): boolean {
      return this === type
        ? candidate?.[key] === true
        : Function.prototype[Symbol.hasInstance].call(this, candidate);
    },
  });
}

/** The method that Node.js calls to print an object. */
export const INSPECT: unique symbol = Symbol.for("nodejs.util.inspect.custom");

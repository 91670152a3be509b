import type { Check } from "@freshet/http-core/support";
import { kindOf } from "@freshet/http-core/support";

export const isFunction = (value: unknown): boolean => typeof value === "function";

export function listOf<Item>(isValid: (item: Item) => boolean): (value: unknown) => boolean {
  return (value) => Array.isArray(value) && value.every(isValid);
}

export function having(method: string): (value: Record<string, unknown> | null) => boolean {
  return (value) => isFunction(value?.[method]);
}

/** For an option that is checked where it is parsed. */
export const ANY: Check = [() => true, ""];
export const RECORD: Check = [(value) => kindOf(value) === "Object", "a record"];
export const FUNCTION: Check = [isFunction, "a function"];
export const BOOLEAN: Check = [(value) => typeof value === "boolean", "true or false"];

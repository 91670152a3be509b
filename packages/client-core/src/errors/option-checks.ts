import { kindOf, refuseUnknownOptions } from "@freshet/http-core/support";

/** A test of an option's value, and the words for what passes it. */
export type Check = readonly [isValid: (value: never) => boolean, expected: string];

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

/**
 * Refuses a misspelt or mistyped option, which would otherwise be ignored until it matters.
 *
 * @param kind Whose options they are, such as `"client"`.
 */
export function checkAgainst(
  checks: Readonly<Record<string, Check>>,
  options: object,
  kind: string,
): void {
  refuseUnknownOptions(options, Object.keys(checks), { kind });
  for (const [name, value] of Object.entries(options)) {
    const [isValid, expected] = checks[name] as Check;
    if (value !== undefined && !isValid(value as never))
      throw new TypeError(`Invalid ${name}: expected ${expected}.`);
  }
}

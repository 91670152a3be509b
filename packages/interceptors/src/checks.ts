import { kindOf, refuseUnknownOptions } from "@freshet/http-core/support";

/** A test for an argument, and the words for what passes it. */
export type Check = readonly [isValid: (value: unknown) => boolean, expected: string];

export const FUNCTION: Check = [(value) => typeof value === "function", "a function"];

export const COUNT: Check = [
  (value) => Number.isInteger(value) && (value as number) >= 0,
  "a whole number from 0",
];

export const DURATION: Check = [
  (value) => typeof value === "number" && value >= 0,
  "milliseconds, from 0",
];

export const METHODS: Check = [
  (value) =>
    isListOf(value, (method) => typeof method === "string" || hasMethods(method, "equals")),
  "a list of HTTP methods",
];

export function oneOf(...choices: readonly string[]): Check {
  const expected = choices.map((choice) => `"${choice}"`).join(" or ");
  return [(value) => choices.includes(value as string), expected];
}

export function isListOf(value: unknown, isValid: (item: unknown) => boolean): boolean {
  return Array.isArray(value) && value.every(isValid);
}

export function hasMethods(value: unknown, ...names: readonly string[]): boolean {
  return names.every((name) => typeof Object(value)[name] === "function");
}

/** The message leaves the value out, as it may be a secret. */
export function check(
  owner: string,
  name: string,
  value: unknown,
  [isValid, expected]: Check,
): void {
  if (!isValid(value)) throw new TypeError(`Invalid ${name} for ${owner}(): expected ${expected}.`);
}

/** Refuses a misspelt or mistyped option, which would otherwise be ignored until it matters. */
export function checkOptions<Options extends object>(
  owner: string,
  options: Options,
  checks: Readonly<Record<keyof Options, Check>>,
): void {
  check(owner, "options", options, [(value) => kindOf(value) === "Object", "a record"]);
  refuseUnknownOptions(options, Object.keys(checks), { owner: `${owner}()` });
  for (const [name, value] of Object.entries(options)) {
    if (value !== undefined) check(owner, name, value, checks[name as keyof Options]);
  }
}

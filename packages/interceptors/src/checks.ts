import {
  type Check as CheckOf,
  checkAgainst,
  checkValue,
  kindOf,
} from "@freshet/http-core/support";

export type Check = CheckOf<unknown>;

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

export function check(owner: string, name: string, value: unknown, test: Check): void {
  checkValue(name, value, test, { owner: `${owner}()` });
}

export function checkOptions<Options extends object>(
  owner: string,
  options: Options,
  checks: Readonly<Record<keyof Options, Check>>,
): void {
  check(owner, "options", options, [(value) => kindOf(value) === "Object", "a record"]);
  checkAgainst(checks, options, { owner: `${owner}()` });
}

import { kindOf } from "../kind-of.js";
import { UriTemplateError } from "./uri-template-error.js";

/** One piece of text in a URL. A `Date` becomes ISO 8601. */
export type UriScalar = string | number | boolean | bigint | Date;

/** What a URI variable can hold: a scalar, a list of them, or a record of them. */
export type UriValue =
  | UriScalar
  | readonly (UriScalar | null | undefined)[]
  | Readonly<Record<string, UriScalar | null | undefined>>;

/** URI variables by name. */
export type UriVariables = Readonly<Record<string, UriValue | null | undefined>>;

/** Whether `value` is a bag of named values, as opposed to an object that prints as text. */
export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null) return true;
  // The text of `HttpHeaders` is for logs, and is no value to send.
  return kindOf(value) === "Object" && ("toRecord" in value || String(value) === "[object Object]");
}

export function isPresent<Value>(value: Value): value is NonNullable<Value> {
  return value !== undefined && value !== null;
}

/** The text of a scalar, or of an object with its own `toString`, such as a database id. */
export function scalarText(name: string, value: unknown): string {
  if (typeof value === "string") return value;
  if (typeof value === "number") return String(value);
  const kind = kindOf(value);
  if (kind === "Date") {
    if (!Number.isNaN(Number(value))) return (value as Date).toISOString();
  } else if (!/Array|Function|Symbol/.test(kind) && !isRecord(value)) {
    const text = String(value);
    if (!text.startsWith("[object ")) return text;
  }
  throw new UriTemplateError(
    `Cannot put "${name}" in a URL or a form: expected a string, a number, a boolean or a valid Date, not ${kind === "Date" ? "an invalid one" : kind}.`,
  );
}

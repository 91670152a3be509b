// Reads the keywords of one schema that involve no other schema.

import { isTrue, type JsonObject, listOf, textOf, textsOf } from "../document/json.js";
import type { Bounds, Direction, Literal } from "./shape.js";

/** The names of other languages' types turn up in real documents. */
const TYPE_SPELLINGS: ReadonlyMap<string, string> = new Map([
  ["int", "integer"],
  ["long", "integer"],
  ["float", "number"],
  ["double", "number"],
  ["bool", "boolean"],
]);

/** The types that a schema declares, or else the one that its keywords imply. `null` is left out. */
export function typesOf(schema: JsonObject): string[] {
  const declared = textsOf(schema.type).map((type) => type.toLowerCase());
  if (declared.length > 0)
    return declared
      .filter((type) => type !== "null")
      .map((type) => TYPE_SPELLINGS.get(type) ?? type);
  const { properties, additionalProperties, patternProperties, required } = schema;
  if (properties || additionalProperties || patternProperties || Array.isArray(required))
    return ["object"];
  if (schema.items || schema.prefixItems) return ["array"];
  return isBinary(schema) ? ["string"] : [];
}

export function declaresNull({ type }: JsonObject): boolean {
  // YAML reads an unquoted `null` as the value.
  const isNull = (each: unknown): boolean => each === null || each === "null";
  return Array.isArray(type) ? type.some(isNull) : isNull(type);
}

export function isNullable(schema: JsonObject): boolean {
  return isTrue(schema.nullable) || isTrue(schema["x-nullable"]) || declaresNull(schema);
}

export function isBinary({ format, contentMediaType, contentEncoding }: JsonObject): boolean {
  if (format === "binary" || format === "file") return true;
  const type = textOf(contentMediaType);
  return type !== undefined && !contentEncoding && !/^text\/|json|jwt/.test(type);
}

export function directionOf(schema: JsonObject): Direction | undefined {
  if (isTrue(schema.readOnly) === isTrue(schema.writeOnly)) return undefined;
  return isTrue(schema.readOnly) ? "reply" : "request";
}

/** The values of `const` or `enum`, if they can be literal types. */
export function literalsOf(schema: JsonObject): Literal[] | undefined {
  const values = schema.const === undefined ? listOf(schema.enum) : [schema.const];
  if (values.length === 0) return undefined;
  const [type, otherType] = typesOf(schema);
  if (type === "array" || !values.every(isLiteral)) return undefined;
  return otherType ? [...values] : values.map((value) => asDeclared(value, type));
}

/** Where a value's quotes go against the declared type, the type is what the server goes by. */
function asDeclared(value: Literal, type: string | undefined): Literal {
  if (value === null) return value;
  if (type === "string") return String(value);
  if (typeof value !== "string") return value;
  if (type === "boolean" && /^(?:true|false)$/.test(value)) return value === "true";
  const isNumber = (type === "integer" || type === "number") && /^-?\d+(?:\.\d+)?$/.test(value);
  return isNumber ? Number(value) : value;
}

function isLiteral(value: unknown): value is Literal {
  return value === null || /^(?:string|boolean)$/.test(typeof value) || Number.isFinite(value);
}

export function lengthBounds(min: unknown, max: unknown): Bounds {
  return { min: finite(min) || undefined, max: finite(max) };
}

/** Before 3.1, `exclusiveMinimum` is a flag on `minimum`. */
export function numberBounds(schema: JsonObject): Bounds {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum } = schema;
  return {
    min: exclusiveMinimum === true ? undefined : finite(minimum),
    gt: finite(exclusiveMinimum === true ? minimum : exclusiveMinimum),
    max: exclusiveMaximum === true ? undefined : finite(maximum),
    lt: finite(exclusiveMaximum === true ? maximum : exclusiveMaximum),
  };
}

function finite(value: unknown): number | undefined {
  return Number.isFinite(value) ? (value as number) : undefined;
}

import {
  IN_PATH,
  IN_QUERY,
  IN_QUERY_PARAMETER,
  IN_RESERVED,
  IN_VALUE,
  ON_WIRE,
  percentEncode,
} from "./percent-encoding.js";
import type { Operator } from "./template-syntax.js";

/**
 * What gets percent-encoded in a template and its values, as in Spring. In every mode, what a
 * request line cannot carry (spaces, controls, non-ASCII) is encoded.
 *
 * - `"template-and-values"`: the template's own text, `%` included, and values strictly.
 * - `"values-only"`: values strictly; the template counts as encoded.
 * - `"uri-component"`: both, but only what is illegal in their part of the URL.
 * - `"none"`: both count as encoded.
 */
export type EncodingMode = "template-and-values" | "values-only" | "uri-component" | "none";

export const ENCODING_MODES: readonly EncodingMode[] = [
  "template-and-values",
  "values-only",
  "uri-component",
  "none",
];

export type Component = "authority" | "path" | "query" | "fragment";

export function encodeLiteral(text: string, component: Component, mode: EncodingMode): string {
  if (component === "authority") return text;
  if (mode === "values-only" || mode === "none") return percentEncode(text, ON_WIRE);
  if (component !== "query") return percentEncode(text, component === "path" ? IN_PATH : IN_QUERY);
  // Only a parameter's first `=` separates its name from its value.
  return percentEncode(text, IN_QUERY).replace(
    /=([^&]*)/g,
    (_, value: string) => `=${value.replaceAll("=", "%3D")}`,
  );
}

/** The characters to escape in a variable's value. */
export function escapedInValue(
  operator: Operator,
  component: Component,
  mode: EncodingMode,
): RegExp {
  if (mode === "none") return ON_WIRE;
  if (operator === "+" || operator === "#") return IN_RESERVED;
  if (mode !== "uri-component" || component === "authority") return IN_VALUE;
  return { path: IN_PATH, query: IN_QUERY_PARAMETER, fragment: IN_QUERY }[component];
}

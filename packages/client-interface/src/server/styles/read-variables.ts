import { type Shape, shapeAt, takes } from "../../conversion/shape.js";
import { parseForm } from "../parse-form.js";
import { normalPath } from "../route-pattern.js";
import type { Match } from "../routes.js";
import { type Variable, variablesOf } from "../template-variables.js";
import type { Pair } from "../text-fields.js";
import { fromItems, splitAssignments } from "./read-styles.js";

/** The escapes that keep a separator within an item. */
const SEPARATOR_ESCAPES = /%(2[5CEF]|3D)/gi;

/** A template's variables, with a list or a record wherever `shape` asks for one. */
export function readVariables(
  { endpoint, pattern, variables }: Match,
  url: URL,
  shape: Shape,
): Record<string, unknown> {
  const fields = new Map<string, unknown>(Object.entries(variables));
  const query: Pair[] = parseForm(url.search.slice(1), undefined);
  for (const variable of variablesOf(endpoint.url)) {
    const { name, operator } = variable;
    const expected = shapeAt(shape, name);
    const text = fields.get(name);
    if (typeof text !== "string" || !(takes(expected, "array") || takes(expected, "object")))
      continue;
    // Matching decodes once, so what is escaped twice can still be told from a separator.
    const escaped = /[?&]/.test(operator)
      ? undefined
      : pattern.match(normalPath(url).replace(SEPARATOR_ESCAPES, "%25$1"), url)?.[name];
    const inQuery =
      operator === "?" || operator === "&" ? query.find(([key]) => key === name)?.items : undefined;
    const pieces =
      (!variable.isExploded && inQuery) || split(String(escaped ?? text), variable, expected);
    const items = escaped
      ? pieces.map((piece) => piece.replace(SEPARATOR_ESCAPES, decodeURIComponent))
      : pieces;
    fields.set(name, fromItems(name, items, expected) ?? text);
  }
  return Object.fromEntries(fields);
}

function split(text: string, { operator, isExploded }: Variable, shape: Shape): readonly string[] {
  if (!isExploded) return text.split(",");
  if (/[;?&]/.test(operator)) return [text];
  return splitAssignments(text.split(/[/.]/.test(operator) ? operator : ","), shape);
}

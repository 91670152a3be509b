import {
  type Bounds,
  type ObjectShape,
  type Shape,
  type TupleShape,
  unionOf,
} from "../shapes/shape.js";
import { type Scope, visibleFields } from "./scope.js";
import { compact, literalText, quoted, valueKey } from "./text.js";

/** What other languages' patterns have, and JavaScript would read as something else. */
const FOREIGN_SYNTAX = /\\[pPAZzQhR]|\[:\w+:\]|&&|^\/.*\/[a-z]*$/;

/** A shape as a Zod 4 schema. It gives back the value that it was given, with nothing added or lost. */
export function zodText(shape: Shape, scope: Scope): string {
  switch (shape.kind) {
    case "string":
      return `z.string()${boundsText(shape.bounds)}${patternText(shape.pattern, scope)}`;
    case "number":
      return `z.number()${boundsText(shape.bounds)}`;
    case "integer":
      return `z.int()${boundsText(shape.bounds)}`;
    case "binary":
      return scope.view.carriesFiles ? `z.instanceof(${scope.global("Blob")})` : "z.string()";
    case "literal":
      return shape.value === null ? "z.null()" : `z.literal(${literalText(shape.value)})`;
    case "named":
      return scope.nameOf(shape.type);
    case "list":
      return `z.array(${zodText(shape.item, scope)})${boundsText(shape.bounds)}`;
    case "tuple":
      return tupleText(shape, scope);
    case "object":
      return objectText(shape, scope);
    case "intersection":
      return shape.members
        .map((member) => zodText(member, scope))
        .reduce((all, member) => `${all}.and(${member})`);
    case "union":
      return unionText(shape.members, scope);
    default:
      return `z.${shape.kind}()`;
  }
}

function boundsText(bounds: Bounds = {}): string {
  return Object.entries(bounds)
    .map(([check, limit]) => (limit === undefined ? "" : `.${check}(${limit})`))
    .join("");
}

/** A pattern that JavaScript cannot read is not checked, since it would refuse good values. */
function patternText(pattern: string | undefined, scope: Scope): string {
  if (pattern === undefined) return "";
  const hasProperties = /\\p\{/i.test(pattern);
  if (FOREIGN_SYNTAX.test(pattern.replace(/\\p\{/gi, ""))) return "";
  try {
    new RegExp(pattern, hasProperties ? "u" : "");
  } catch {
    return "";
  }
  return `.regex(new ${scope.global("RegExp")}(${quoted(pattern)}${hasProperties ? ', "u"' : ""}))`;
}

function unionText(members: readonly Shape[], scope: Scope): string {
  const present = members.filter(({ kind }) => kind !== "undefined");
  if (present.length < members.length) return `${zodText(unionOf(present), scope)}.optional()`;
  const values = members.filter((member) => member.kind !== "literal" || member.value !== null);
  if (values.length < members.length) return `${zodText(unionOf(values), scope)}.nullable()`;
  const texts = members.flatMap((member) =>
    member.kind === "literal" && typeof member.value === "string" ? quoted(member.value) : [],
  );
  if (texts.length === members.length) return `z.enum(${compact("[]", texts)})`;
  const choices = members.map((member) => zodText(member, scope));
  return `z.union(${compact("[]", choices)})`;
}

function tupleText({ items, requiredCount, rest }: TupleShape, scope: Scope): string {
  const members = items.map(
    (item, index) => zodText(item, scope) + (index < requiredCount ? "" : ".optional()"),
  );
  const others = rest.kind === "never" ? "" : `, ${zodText(rest, scope)}`;
  return `z.tuple(${compact("[]", members)}${others})`;
}

function objectText(shape: ObjectShape, scope: Scope): string {
  const fields = visibleFields(shape, scope);
  const members = compact(
    "{}",
    fields.map(
      ({ name, shape: value, isRequired }) =>
        `${valueKey(name)}: ${zodText(value, scope)}${isRequired ? "" : ".optional()"}`,
    ),
  );
  const { rest } = shape;
  // A field of the other direction is not asked for, but is no error either.
  if (!rest || rest.kind === "unknown" || fields.length < shape.fields.length)
    return `z.looseObject(${members})`;
  if (rest.kind === "never") return `z.strictObject(${members})`;
  if (fields.length === 0) return `z.record(z.string(), ${zodText(rest, scope)})`;
  return `z.object(${members}).catchall(${zodText(rest, scope)})`;
}

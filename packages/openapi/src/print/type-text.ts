import {
  childrenOf,
  type ObjectShape,
  type Shape,
  type TupleShape,
  UNDEFINED,
  UNKNOWN,
  unionOf,
} from "../shapes/shape.js";
import { type Scope, visibleFields } from "./scope.js";
import { comment, compact, fitsLine, indented, literalText, typeKey } from "./text.js";

/** A shape as a TypeScript type. A long union starts on a new line. */
export function typeText(shape: Shape, scope: Scope): string {
  switch (shape.kind) {
    case "integer":
      return "number";
    case "binary":
      return scope.view.carriesFiles ? scope.global("Blob") : "string";
    case "literal":
      return literalText(shape.value);
    case "named":
      return scope.nameOf(shape.type);
    case "list":
      return `${operand(shape.item, scope)}[]`;
    case "tuple":
      return tupleText(shape, scope);
    case "object":
      return objectText(shape, scope);
    case "intersection":
      return shape.members.map((member) => operand(member, scope)).join(" & ");
    case "union": {
      const members = [...new Set(shape.members.map((member) => typeText(member, scope)))];
      const line = members.join(" | ");
      if (fitsLine(line) || members.length <= 2) return line;
      return members.map((member) => `\n  | ${indented(indented(member)).trimStart()}`).join("");
    }
    default:
      return shape.kind;
  }
}

/** Puts a type after `name:` or `type Name =`. */
export function declaration(head: string, type: string): string {
  return type.startsWith("\n") ? head + type : `${head} ${type}`;
}

function operand(shape: Shape, scope: Scope): string {
  const text = typeText(shape, scope);
  if (!("members" in shape)) return text;
  return text.startsWith("\n") ? `(${text}\n)` : `(${text})`;
}

function tupleText({ items, requiredCount, rest }: TupleShape, scope: Scope): string {
  const members = items.map(
    (item, index) => operand(item, scope) + (index < requiredCount ? "" : "?"),
  );
  if (rest.kind !== "never") members.push(`...${operand(rest, scope)}[]`);
  return compact("[]", members);
}

function objectText(shape: ObjectShape, scope: Scope): string {
  const fields = visibleFields(shape, scope);
  const members = fields.map(({ name, shape: value, isRequired, hover }) =>
    declaration(
      `${comment(hover)}${typeKey(name)}${isRequired ? "" : "?"}:`,
      typeText(value, scope),
    ),
  );
  const rest = shape.rest ?? (shape.fields.length === 0 ? UNKNOWN : undefined);
  if (rest && (rest.kind !== "never" || shape.fields.length === 0)) {
    // TypeScript applies an index signature to the named fields too.
    const named = fields.flatMap((field) => [
      hasObject(field.shape) ? UNKNOWN : field.shape,
      ...(field.isRequired ? [] : [UNDEFINED]),
    ]);
    members.push(declaration("[key: string]:", typeText(unionOf([rest, ...named]), scope)));
  }
  return members.length === 0 ? "object" : compact("{}", members, ";");
}

/** Spelling such a type out twice at each level would double the text at each level. */
function hasObject(shape: Shape): boolean {
  return shape.kind === "object" || childrenOf(shape).some(hasObject);
}

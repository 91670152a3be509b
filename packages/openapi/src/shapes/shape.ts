import type { Hover } from "../document/hover.js";

/** What a schema allows, in the terms that both TypeScript and Zod can express. */
export type Shape =
  | { readonly kind: "unknown" | "never" | "undefined" | "boolean" | "binary" }
  | { readonly kind: "literal"; readonly value: Literal }
  | { readonly kind: "string"; readonly bounds?: Bounds; readonly pattern?: string | undefined }
  | { readonly kind: "number" | "integer"; readonly bounds: Bounds }
  | { readonly kind: "list"; readonly item: Shape; readonly bounds: Bounds }
  | TupleShape
  | ObjectShape
  | { readonly kind: "union" | "intersection"; readonly members: readonly Shape[] }
  | { readonly kind: "named"; readonly type: NamedType };

export type Literal = string | number | boolean | null;

/** Limits on a number, or on a length. `gt` and `lt` leave the limit itself out. */
export type Bounds = Readonly<Partial<Record<"min" | "max" | "gt" | "lt", number | undefined>>>;

export interface TupleShape {
  readonly kind: "tuple";
  readonly items: readonly Shape[];
  readonly requiredCount: number;
  readonly rest: Shape;
}

export interface ObjectShape {
  readonly kind: "object";
  readonly fields: readonly Field[];
  /** What other fields hold: `never` if there may be none, and `undefined` if nothing is said. */
  readonly rest?: Shape | undefined;
}

export interface Field {
  readonly name: string;
  readonly shape: Shape;
  readonly isRequired: boolean;
  /** For a `readOnly` or `writeOnly` field, the only direction in which it travels. */
  readonly onlyIn?: Direction | undefined;
  readonly hover?: Hover;
}

export type Direction = "request" | "reply";

/** Where a value is used, which decides what its type says. */
export interface View {
  readonly direction: Direction;
  /** Whether binary data can be a `Blob` there. In JSON it cannot. */
  readonly carriesFiles: boolean;
}

/** A type that is exported. */
export interface NamedType {
  readonly name: string;
  readonly shape: Shape;
  readonly hover: Hover;
  /** Set if it belongs to one operation. A schema of the document can be seen in any view. */
  readonly view?: View;
}

export const UNKNOWN: Shape = { kind: "unknown" };
export const NEVER: Shape = { kind: "never" };
export const UNDEFINED: Shape = { kind: "undefined" };
export const STRING: Shape = { kind: "string" };
export const BINARY: Shape = { kind: "binary" };
export const NULL: Shape = { kind: "literal", value: null };
export const ANY_OBJECT: Shape = { kind: "object", fields: [] };

export function literal(value: Literal): Shape {
  return { kind: "literal", value };
}

export function objectWith(name: string, shape: Shape): Shape {
  return { kind: "object", fields: [{ name, shape, isRequired: true }] };
}

export function unionOf(shapes: readonly Shape[]): Shape {
  return combined("union", shapes, NEVER, UNKNOWN);
}

export function intersectionOf(shapes: readonly Shape[]): Shape {
  // "Any object" adds nothing to another member, and its index signature would let typos through.
  const telling = shapes.filter((shape) => shape.kind !== "unknown" && !isBareObject(shape));
  return combined("intersection", telling.length > 0 ? telling : shapes, UNKNOWN, NEVER);
}

export function isBareObject(shape: Shape): boolean {
  if (shape.kind !== "object" || shape.fields.length > 0) return false;
  return !shape.rest || shape.rest.kind === "unknown" || shape.rest.kind === "never";
}

/** The shapes directly inside one. A named type is not entered. */
export function childrenOf(shape: Shape): readonly Shape[] {
  if (shape.kind === "list") return [shape.item];
  if (shape.kind === "tuple") return [...shape.items, shape.rest];
  if (shape.kind === "object") return [...shape.fields.map((f) => f.shape), shape.rest ?? NEVER];
  return "members" in shape ? shape.members : [];
}

/** The plain shapes that a value may have or must have, through names, unions and intersections. */
export function facetsOf(shape: Shape, seen = new Set<NamedType>()): Shape[] {
  if ("members" in shape) return shape.members.flatMap((member) => facetsOf(member, seen));
  if (shape.kind !== "named") return [shape];
  return seen.has(shape.type) ? [] : facetsOf(shape.type.shape, seen.add(shape.type));
}

/** The fields that a value of this shape may have. */
export function fieldsOf(shape: Shape): Field[] {
  return facetsOf(shape).flatMap((facet) => (facet.kind === "object" ? facet.fields : []));
}

/** Whether a value of this shape, if it is not null, can only be of one of these kinds. */
export function isOnly(shape: Shape, ...kinds: Shape["kind"][]): boolean {
  const facets = facetsOf(shape).filter((facet) => facet !== NULL);
  return facets.length > 0 && facets.every(({ kind }) => kinds.includes(kind));
}

function combined(
  kind: "union" | "intersection",
  shapes: readonly Shape[],
  neutral: Shape,
  absorbing: Shape,
): Shape {
  if (shapes.length <= 1) return shapes[0] ?? neutral;
  const distinct = new Map<unknown, Shape>();
  for (const shape of shapes.flatMap((each) => (each.kind === kind ? each.members : each))) {
    if (shape.kind === absorbing.kind) return absorbing;
    if (shape.kind !== neutral.kind) distinct.set(identityOf(shape), shape);
  }
  const members = [...distinct.values()];
  return members.length > 1 ? { kind, members } : (members[0] ?? neutral);
}

function identityOf(shape: Shape): unknown {
  if (shape.kind === "named") return shape.type;
  return shape.kind === "literal" ? shape.value : shape;
}

import type { Hover } from "../document/hover.js";
import { Circles } from "./circles.js";
import { intersectionOf, type NamedType, NEVER, type Shape, UNKNOWN, unionOf } from "./shape.js";

type TypeCircles = Readonly<Record<"written" | "extended", Circles<Shape | SchemaType>>>;

/**
 * A schema of the document, as a named type.
 *
 * A type may refer to itself inside an object or a list, but not through unions and intersections
 * alone. Documents do that, as when a parent is one of its children and each child extends the
 * parent. Such circles are cut here, in two steps.
 */
export class SchemaType implements NamedType {
  /** The circles among one document's types: as they are written, and after step one. */
  static circles(): TypeCircles {
    const by = (shapeOf: (type: SchemaType) => Shape): Circles<Shape | SchemaType> =>
      new Circles((node) => {
        if (node instanceof SchemaType) return [shapeOf(node)];
        const type = schemaTypeOf(node);
        return type ? [type] : "members" in node ? node.members : [];
      });
    return { written: by((type) => type.#asWritten), extended: by((type) => type.#extended) };
  }

  readonly name: string;
  readonly hover: Hover;
  readonly #convert: () => Shape;
  readonly #circles: TypeCircles;
  #written: Shape | undefined;
  #withBases: Shape | undefined;
  #shape: Shape | undefined;

  constructor(name: string, hover: Hover, convert: () => Shape, circles: TypeCircles) {
    this.#circles = circles;
    this.name = name;
    this.hover = hover;
    this.#convert = convert;
  }

  get shape(): Shape {
    this.#shape ??= this.#withoutCircularChoices(this.#extended, new Set([this]));
    return this.#shape;
  }

  get #asWritten(): Shape {
    this.#written ??= this.#convert();
    return this.#written;
  }

  get #extended(): Shape {
    this.#withBases ??= this.#withoutCircularParents(this.#asWritten, new Set([this]), false);
    return this.#withBases;
  }

  /** Step one. A child takes its parent's own fields, and not the choice that it is a member of. */
  #withoutCircularParents(shape: Shape, seen: Set<NamedType>, isInherited: boolean): Shape {
    if (!this.#circles.written.joins(shape, this)) return shape;
    if (shape.kind === "intersection")
      return intersectionOf(
        shape.members.map((member) => this.#withoutCircularParents(member, seen, isInherited)),
      );
    if (shape.kind === "union" && isInherited) return this.#commonPart(shape.members, seen);
    if (shape.kind === "union") return this.#nullableChild(shape, seen);
    const parent = schemaTypeOf(shape);
    if (!parent || seen.has(parent)) return UNKNOWN;
    return this.#withoutCircularParents(parent.#asWritten, seen.add(parent), true);
  }

  /** `nullable` wraps a parent in a union with `null`, which is no choice among children. */
  #commonPart(members: readonly Shape[], seen: Set<NamedType>): Shape {
    const only = soleValue(members);
    return only ? this.#withoutCircularParents(only, seen, true) : UNKNOWN;
  }

  #nullableChild(union: Shape & { members: readonly Shape[] }, seen: Set<NamedType>): Shape {
    const only = soleValue(union.members);
    if (only?.kind !== "intersection") return union;
    const child = this.#withoutCircularParents(only, seen, false);
    return unionOf(union.members.map((member) => (member === only ? child : member)));
  }

  /** Step two. A choice that leads back to itself adds nothing to the other choices. */
  #withoutCircularChoices(shape: Shape, seen: Set<NamedType>): Shape {
    if (!this.#circles.extended.joins(shape, this)) return shape;
    if ("members" in shape) {
      const members = shape.members.map((member) => this.#withoutCircularChoices(member, seen));
      return shape.kind === "union" ? unionOf(members) : intersectionOf(members);
    }
    const other = schemaTypeOf(shape);
    if (!other || seen.has(other)) return NEVER;
    return this.#withoutCircularChoices(other.#extended, seen.add(other));
  }
}

function schemaTypeOf(shape: Shape): SchemaType | undefined {
  return shape.kind === "named" && shape.type instanceof SchemaType ? shape.type : undefined;
}

function soleValue(members: readonly Shape[]): Shape | undefined {
  // A union holds `null` at most once.
  if (members.length > 2) return undefined;
  const values = members.filter((member) => member.kind !== "literal" || member.value !== null);
  return values.length === 1 ? values[0] : undefined;
}

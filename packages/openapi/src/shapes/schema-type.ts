import type { Hover } from "../document/hover.js";
import { intersectionOf, type NamedType, NEVER, type Shape, UNKNOWN, unionOf } from "./shape.js";

/**
 * A schema of the document, as a named type.
 *
 * A type may refer to itself inside an object or a list, but not through unions and intersections
 * alone. Documents do that, as when a parent is one of its children and each child extends the
 * parent. Such circles are cut here, in two steps.
 */
export class SchemaType implements NamedType {
  readonly name: string;
  readonly hover: Hover;
  readonly #convert: () => Shape;
  #written: Shape | undefined;
  #withBases: Shape | undefined;
  #shape: Shape | undefined;

  constructor(name: string, hover: Hover, convert: () => Shape) {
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
    if (!this.#isReachedFrom(shape, (type) => type.#asWritten)) return shape;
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
    if (!this.#isReachedFrom(shape, (type) => type.#extended)) return shape;
    if ("members" in shape) {
      const members = shape.members.map((member) => this.#withoutCircularChoices(member, seen));
      return shape.kind === "union" ? unionOf(members) : intersectionOf(members);
    }
    const other = schemaTypeOf(shape);
    if (!other || seen.has(other)) return NEVER;
    return this.#withoutCircularChoices(other.#extended, seen.add(other));
  }

  #isReachedFrom(start: Shape, shapeOf: (type: SchemaType) => Shape): boolean {
    const shapes = new Set([start]);
    for (const shape of shapes) {
      const type = schemaTypeOf(shape);
      if (type === this) return true;
      if (type) shapes.add(shapeOf(type));
      if ("members" in shape) for (const member of shape.members) shapes.add(member);
    }
    return false;
  }
}

function schemaTypeOf(shape: Shape): SchemaType | undefined {
  return shape.kind === "named" && shape.type instanceof SchemaType ? shape.type : undefined;
}

function soleValue(members: readonly Shape[]): Shape | undefined {
  const values = members.filter((member) => member.kind !== "literal" || member.value !== null);
  return values.length === 1 ? values[0] : undefined;
}

import type { Field, NamedType, ObjectShape, View } from "../shapes/shape.js";

/** What a shape is printed in. */
export interface Scope {
  readonly view: View;
  /** How this file refers to a named type. */
  nameOf(type: NamedType): string;
  /** How this file refers to a global such as `Blob`, which a schema's name may hide. */
  global(name: string): string;
}

export function visibleFields({ fields }: ObjectShape, { view }: Scope): Field[] {
  return fields.filter(({ onlyIn = view.direction }) => onlyIn === view.direction);
}

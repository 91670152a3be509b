import { type JsonObject, objectOf, textOf } from "../document/json.js";
import type { Target } from "../document/references.js";
import { literalsOf, typesOf } from "./keywords.js";
import type { Lineage } from "./lineage.js";
import { literal, objectWith, type Shape, UNKNOWN, unionOf } from "./shape.js";

interface Discriminator {
  readonly property: string;
  /** The values that the mapping gives to each schema. */
  readonly mapped: ReadonlyMap<string, { readonly target: Target; readonly values: string[] }>;
}

/** The schemas that a parent with a discriminator stands for. */
interface Family {
  readonly subtypes: ReadonlyMap<string, Target>;
  /** For each schema, the subtypes that are it or extend it. */
  readonly heirs: ReadonlyMap<JsonObject, Target[]>;
  /** The pointers in the parent's `oneOf` or `anyOf`, if it has one. */
  readonly choices: ReadonlySet<string> | undefined;
}

/** Works out the literal types by which TypeScript can tell the members of a union apart. */
export class Discriminators {
  readonly #lineage: Lineage;
  readonly #known = new Map<JsonObject, Discriminator>();
  readonly #families = new Map<JsonObject, Family>();

  constructor(lineage: Lineage) {
    this.#lineage = lineage;
  }

  /** The schemas that a parent without `oneOf` stands for. */
  subtypesOf(parent: JsonObject): Target[] {
    return [...this.#familyOf(parent).subtypes.values()];
  }

  hasMapping(parent: JsonObject): boolean {
    return (this.#of(parent)?.mapped.size ?? 0) > 0;
  }

  /** What a member of the parent's union must say besides its own shape. */
  tagOf(parent: JsonObject, member: Target): Shape {
    const extendsParent = this.#lineage.layersOf(member.value).indexOf(parent) > 0;
    return extendsParent ? UNKNOWN : this.#tag(parent, member, [member]);
  }

  /** What a schema must say because of those that it extends. It may be any of its own subtypes. */
  inheritedTags(child: Target): Shape[] {
    const parents = this.#lineage
      .layersOf(child.value)
      .slice(1)
      .filter(
        (parent) => parent.discriminator && this.#familyOf(parent).subtypes.has(child.pointer),
      )
      .filter((parent) => !this.#isWrapper(child, parent));
    // If one parent's mapping names the child, another's silence must not add a second value.
    const naming = parents.filter((parent) => this.#of(parent)?.mapped.has(child.pointer));
    return (naming.length > 0 ? naming : parents).map((parent) =>
      this.#tag(parent, child, this.#familyOf(parent).heirs.get(objectOf(child.value)) ?? []),
    );
  }

  /** A schema that refers to a union, and is not one of its members, is no subtype. */
  #isWrapper(child: Target, parent: JsonObject): boolean {
    const { choices } = this.#familyOf(parent);
    return choices ? !choices.has(child.pointer) : objectOf(child.value).$ref !== undefined;
  }

  #familyOf(parent: JsonObject): Family {
    const known = this.#families.get(parent);
    if (known) return known;
    const mapped = [...(this.#of(parent)?.mapped.values() ?? [])].map(({ target }) => target);
    const all = [...mapped, ...this.#lineage.descendantsOf(parent)];
    const subtypes = new Map(all.map((each) => [each.pointer, each]));
    const heirs = new Map<JsonObject, Target[]>();
    for (const subtype of subtypes.values()) {
      for (const layer of this.#lineage.layersOf(subtype.value))
        if (!heirs.get(layer)?.push(subtype)) heirs.set(layer, [subtype]);
    }
    const members = parent.oneOf ?? parent.anyOf;
    const pointerOf = (member: unknown): string | [] =>
      this.#lineage.targetOf(objectOf(member).$ref)?.pointer ?? [];
    const choices = Array.isArray(members) ? new Set(members.flatMap(pointerOf)) : undefined;
    this.#families.set(parent, { subtypes, heirs, choices });
    return { subtypes, heirs, choices };
  }

  #tag(parent: JsonObject, member: Target, bearers: readonly Target[]): Shape {
    const discriminator = this.#of(parent);
    if (!discriminator) return UNKNOWN;
    const { property, mapped } = discriminator;
    const values = bearers.flatMap((each) => mapped.get(each.pointer)?.values ?? ownValue(each));
    const layers = this.#lineage.layersOfProperty(member.value, property);
    const allowed = layers.map(literalsOf).find(Boolean);
    if (allowed) {
      // The member's own enum is what the server sends, whatever its schema is called.
      const narrowed = allowed.filter((value) => values.includes(String(value)));
      const narrows = narrowed.length > 0 && narrowed.length < allowed.length;
      return narrows ? objectWith(property, unionOf(narrowed.map(literal))) : UNKNOWN;
    }
    const isText = layers.flatMap(typesOf).every((type) => type === "string");
    // A member that is a union itself is told by its own members, unless the mapping names it.
    const { oneOf, anyOf } = objectOf(member.value);
    const isGroup = (oneOf || anyOf) && !mapped.has(member.pointer);
    const isObject = typesOf(objectOf(member.value)).every((type) => type === "object");
    if (!isText || isGroup || !isObject) return UNKNOWN;
    return objectWith(property, unionOf(values.map(literal)));
  }

  #of(parent: JsonObject): Discriminator | undefined {
    const known = this.#known.get(parent);
    if (known) return known;
    // Swagger 2.0 gives only the property's name.
    const { propertyName = parent.discriminator, mapping } = objectOf(parent.discriminator);
    const property = textOf(propertyName);
    if (property === undefined) return undefined;
    const mapped = new Map<string, { target: Target; values: string[] }>();
    for (const [value, ref] of Object.entries(objectOf(mapping))) {
      const target = this.#lineage.targetOf(ref);
      if (!target) continue;
      if (!mapped.get(target.pointer)?.values.push(value))
        mapped.set(target.pointer, { target, values: [value] });
    }
    this.#known.set(parent, { property, mapped });
    return { property, mapped };
  }
}

function ownValue({ keys, value }: Target): string {
  const schema = objectOf(value);
  const stated = schema["x-discriminator-value"] ?? schema["x-ms-discriminator-value"];
  return textOf(stated) ?? keys.at(-1) ?? "";
}

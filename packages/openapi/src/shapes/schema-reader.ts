import { hoverOf } from "../document/hover.js";
import { isObject, type JsonObject, listOf, objectOf, textOf, textsOf } from "../document/json.js";
import type { Target } from "../document/references.js";
import type { Discriminators } from "./discriminators.js";
import {
  declaresNull,
  directionOf,
  isBinary,
  isNullable,
  lengthBounds,
  literalsOf,
  numberBounds,
  typesOf,
} from "./keywords.js";
import type { Lineage } from "./lineage.js";
import {
  BINARY,
  type Field,
  intersectionOf,
  literal,
  NEVER,
  NULL,
  type Shape,
  UNKNOWN,
  unionOf,
} from "./shape.js";

/** Turns a JSON Schema, of any version that OpenAPI has used, into a shape. */
export class SchemaReader {
  readonly #lineage: Lineage;
  readonly #discriminators: Discriminators;
  readonly #follow: (ref: string) => Shape;

  constructor(lineage: Lineage, discriminators: Discriminators, follow: (ref: string) => Shape) {
    this.#lineage = lineage;
    this.#discriminators = discriminators;
    this.#follow = follow;
  }

  /** @param whole The schema that this one is a member of, which may declare what this one requires. */
  read(schema: unknown, whole: unknown = schema): Shape {
    if (!isObject(schema)) return schema === false ? NEVER : UNKNOWN;
    if (schema.$ref || schema.allOf || schema.oneOf || schema.anyOf || isNullable(schema))
      return this.#combined(schema, whole, []);
    return this.#own(schema, whole);
  }

  readNamed(target: Target): Shape {
    const schema = target.value;
    if (!isObject(schema)) return this.read(schema);
    const tags = this.#discriminators.inheritedTags(target);
    return this.#combined(schema, schema, [...tags, this.#subtypes(schema, target)]);
  }

  #combined(schema: JsonObject, whole: unknown, further: readonly Shape[]): Shape {
    const layers = listOf(schema.allOf).map((member) => objectOf(member));
    // `allOf: [Pet, { nullable: true }]` means "or null".
    const allowsNull = (layer: JsonObject): boolean =>
      isNullable(layer) &&
      this.read({ ...layer, nullable: false, "x-nullable": false }) === UNKNOWN;
    const borrowed = intersectionOf([
      typeof schema.$ref === "string" ? this.#follow(schema.$ref) : UNKNOWN,
      ...layers.map((layer) => this.read(layer, whole)),
      this.#choice(schema, listOf(schema.oneOf), whole),
      this.#choice(schema, listOf(schema.anyOf), whole),
    ]);
    // Beside other schemas a bare `type` says nothing new, or in a flawed document, something wrong.
    const isBare = borrowed !== UNKNOWN && !hasStructure(schema);
    const own = isBare ? UNKNOWN : this.#own(schema, whole);
    const shape = intersectionOf([borrowed, own, ...further]);
    return isNullable(schema) || layers.some(allowsNull) ? unionOf([shape, NULL]) : shape;
  }

  #choice(parent: JsonObject, members: readonly unknown[], whole: unknown): Shape {
    if (members.length === 0) return UNKNOWN;
    return unionOf(
      members.map((member) => {
        const shape = this.read(member, whole);
        const target = this.#lineage.targetOf(objectOf(member).$ref);
        if (!target || !parent.discriminator) return shape;
        return intersectionOf([shape, this.#discriminators.tagOf(parent, target)]);
      }),
    );
  }

  /** A discriminator without `oneOf` makes its schema stand for all that extend it. */
  #subtypes(parent: JsonObject, self: Target): Shape {
    if (!parent.discriminator || parent.oneOf || parent.anyOf) return UNKNOWN;
    const subtypes = this.#discriminators.subtypesOf(parent);
    if (subtypes.length === 0) return UNKNOWN;
    // Without a mapping, the parent's own name is a value too.
    const family = this.#discriminators.hasMapping(parent) ? subtypes : [...subtypes, self];
    const members = family.flatMap((member) => {
      const tag = this.#discriminators.tagOf(parent, member);
      if (member.pointer !== self.pointer)
        return intersectionOf([this.#follow(member.pointer), tag]);
      return tag === UNKNOWN ? [] : tag;
    });
    return members.length > 0 ? unionOf(members) : UNKNOWN;
  }

  #own(schema: JsonObject, whole: unknown): Shape {
    const values = literalsOf(schema);
    if (values) return unionOf(values.map((value) => (value === null ? NULL : literal(value))));
    const types = typesOf(schema);
    if (types.length === 0) return declaresNull(schema) ? NULL : UNKNOWN;
    return unionOf(types.map((type) => this.#ofType(type, schema, whole)));
  }

  #ofType(type: string, schema: JsonObject, whole: unknown): Shape {
    switch (type) {
      case "string": {
        const bounds = lengthBounds(schema.minLength, schema.maxLength);
        return isBinary(schema) ? BINARY : { kind: type, bounds, pattern: textOf(schema.pattern) };
      }
      case "file":
        return BINARY;
      case "number":
      case "integer":
        return { kind: type, bounds: numberBounds(schema) };
      case "boolean":
        return { kind: type };
      case "array":
        return this.#list(schema);
      case "object":
        return this.#object(schema, whole);
      default:
        return UNKNOWN;
    }
  }

  #list(schema: JsonObject): Shape {
    const bounds = lengthBounds(schema.minItems, schema.maxItems);
    const [leading, rest] = Array.isArray(schema.items)
      ? [schema.items, schema.additionalItems]
      : [listOf(schema.prefixItems), schema.items];
    const items = leading.map((item) => this.read(item));
    // Before 3.1 there are no tuples, and a list of one schema is a slip for that schema.
    const isSlip = Array.isArray(schema.items) && items.length === 1 && rest === undefined;
    if (items.length === 0 || isSlip)
      return { kind: "list", item: items[0] ?? this.read(rest), bounds };
    const isFull = (bounds.max ?? Number.POSITIVE_INFINITY) <= items.length;
    const requiredCount = bounds.min ?? 0;
    return { kind: "tuple", items, requiredCount, rest: isFull ? NEVER : this.read(rest) };
  }

  #object(schema: JsonObject, whole: unknown): Shape {
    const properties = new Map(Object.entries(objectOf(schema.properties)));
    const required = new Set(Array.isArray(schema.required) ? textsOf(schema.required) : []);
    const rest = this.#rest(schema);
    const fields = [...new Set([...properties.keys(), ...required])].map((name): Field => {
      const property = properties.get(name);
      const layers = [
        ...this.#lineage.layersOf(property),
        ...(whole === schema && !schema.allOf ? [] : this.#lineage.layersOfProperty(whole, name)),
      ];
      return {
        name,
        shape: this.read(property),
        isRequired: required.has(name) || objectOf(property).required === true,
        onlyIn: layers.map(directionOf).find(Boolean),
        hover: hoverOf(objectOf(property)),
      };
    });
    return { kind: "object", fields, rest };
  }

  #rest(schema: JsonObject): Shape | undefined {
    const others = schema.additionalProperties ?? schema.unevaluatedProperties;
    const patterned = Object.values(objectOf(schema.patternProperties));
    if (others === undefined && patterned.length === 0) return undefined;
    return unionOf([...patterned, others ?? false].map((each) => this.read(each)));
  }
}

function hasStructure(schema: JsonObject): boolean {
  const { properties, required, additionalProperties, items, prefixItems } = schema;
  return Boolean(
    properties ||
      Array.isArray(required) ||
      isObject(additionalProperties) ||
      items ||
      prefixItems ||
      literalsOf(schema),
  );
}

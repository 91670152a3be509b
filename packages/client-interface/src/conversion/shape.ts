import type { StandardSchema } from "@freshet/client-core";
import { boundsOf, regExpOf } from "./bounds.js";
import { type JsonSchema, jsonSchemaOf, type Subschema, typeNameOf } from "./json-schema.js";

/** What a schema takes at one place: one variant, or several for a union. Shapes may form cycles. */
export type Shape = readonly Variant[];

export interface Variant {
  readonly type: (typeof TYPES)[number];
  /** The only values allowed, for a literal or an enum. */
  readonly values: readonly unknown[] | undefined;
  isInBounds(value: unknown): boolean;
  /** An object's named fields, or a tuple's items by index. */
  readonly members: ReadonlyMap<string, Shape>;
  readonly required: ReadonlySet<string>;
  /** The shape of any other field or item, if the schema has one. */
  otherMember(key: string): Shape | undefined;
}

/** A schema's shape, with what holds for all of it. */
export interface Description {
  readonly shape: Shape;
  /** Whether some place in it has no description. */
  readonly hasGaps: boolean;
  /** Whether it has a date, a bigint or an inherited name, which parsed JSON does not get right. */
  readonly exceedsJson: boolean;
}

/** Where a text fits two types equally well, the earlier wins. */
const TYPES = [
  "unknown",
  "string",
  "number",
  "boolean",
  "bigint",
  "date",
  "file",
  "object",
  "array",
  "null",
] as const;

/** Schemas that all apply to one value, with no reference or union left to follow. */
type Conjunction = readonly JsonSchema[];

const descriptions = new WeakMap<StandardSchema, Description>();

/** Asks a schema what it takes, once. */
export function describe(schema: StandardSchema): Description {
  const description = descriptions.get(schema) ?? compile(jsonSchemaOf(schema));
  descriptions.set(schema, description);
  return description;
}

/** Whether every object seems to have a field of this name, as with `constructor`. */
export function isInherited(name: string): boolean {
  return name in Object.prototype;
}

function compile(root: Subschema): Description {
  const ids = new Map<Subschema, number>();
  const shapes = new Map<string, Variant[]>();

  function shapeOf(nodes: readonly Subschema[]): Shape {
    for (const node of nodes) if (!ids.has(node)) ids.set(node, ids.size);
    const key = [...new Set(nodes.map((node) => ids.get(node)))].sort().join();
    const known = shapes.get(key);
    if (known) return known;
    // It is listed before it is filled, so that a recursive schema finds itself.
    const shape: Variant[] = [];
    shapes.set(key, shape);
    shape.push(...expand(nodes, root).flatMap((all) => variantsOf(all, shapeOf)));
    return shape.sort((one, other) => TYPES.indexOf(one.type) - TYPES.indexOf(other.type));
  }

  const shape = shapeOf([root]);
  const variants = [...shapes.values()].flat();
  return {
    shape,
    hasGaps: variants.some(({ type }) => type === "unknown"),
    exceedsJson: variants.some(
      ({ type, members, required }) =>
        type === "date" || type === "bigint" || [...members.keys(), ...required].some(isInherited),
    ),
  };
}

/** The ways to satisfy all of `nodes`. `open` holds the schemas that led here. */
function expand(
  nodes: readonly Subschema[],
  root: Subschema,
  open: Conjunction = [],
): Conjunction[] {
  const waysOf = (node: Subschema): Conjunction[] => {
    if (node === true) return [[]];
    if (node === false || open.includes(node) || allowsAll(node.not)) return [];
    const { $ref, allOf = [], anyOf, oneOf } = node;
    const inner = (all: readonly Subschema[]): Conjunction[] => expand(all, root, [...open, node]);
    const unions = [anyOf, oneOf].map((union) => union?.flatMap((one) => inner([one])) ?? [[]]);
    return combined([[[node]], inner($ref ? [...allOf, resolve($ref, root)] : allOf), ...unions]);
  };
  return combined(nodes.map(waysOf));
}

function combined(choices: readonly Conjunction[][]): Conjunction[] {
  return choices.reduce(
    (ways, next) => ways.flatMap((way) => next.map((more) => [...way, ...more])),
    [[]],
  );
}

function allowsAll(node: Subschema | undefined): boolean {
  return node === true || (typeof node === "object" && Object.keys(node).length === 0);
}

/** A reference that leads out of the document describes nothing. */
function resolve(reference: string, root: Subschema): Subschema {
  const [start, ...steps] = reference.split("/");
  const keys = steps.map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
  const found = keys.reduce((parent, key) => Object(parent)[key], root);
  return start === "#" ? (found ?? true) : true;
}

function variantsOf(
  nodes: Conjunction,
  shapeOf: (nodes: readonly Subschema[]) => Shape,
): Variant[] {
  const values = nodes.map(valuesOf).find(Boolean);
  const bounds = nodes.map(boundsOf);
  return typesOf(nodes).map((type) => {
    const isList = type === "array";
    const named = new Map<string, Subschema[]>();
    for (const { prefixItems, properties } of nodes) {
      for (const [key, node] of Object.entries((isList ? prefixItems : properties) ?? {}))
        named.set(key, [...(named.get(key) ?? []), node]);
    }
    const patterned = nodes
      .flatMap(({ patternProperties = {} }) => (isList ? [] : Object.entries(patternProperties)))
      .map(([pattern, node]) => [regExpOf(pattern), shapeOf([node])] as const);
    const others = nodes.flatMap((node) => (isList ? node.items : node.additionalProperties) ?? []);
    const rest = isList || others.length > 0 ? shapeOf(others) : undefined;
    return {
      type,
      values,
      isInBounds: (value) => bounds.every((isWithin) => isWithin(value)),
      members: new Map(Array.from(named, ([key, all]) => [key, shapeOf(all)])),
      required: new Set(nodes.flatMap(({ required = [] }) => required)),
      otherMember: (key) => patterned.find(([pattern]) => pattern?.test(key))?.[1] ?? rest,
    };
  });
}

function valuesOf(node: JsonSchema): readonly unknown[] | undefined {
  return "const" in node ? [node.const] : node.enum;
}

/** The types that every node allows. */
function typesOf(nodes: Conjunction): Variant["type"][] {
  const lists = nodes.flatMap((node) => {
    const names =
      node.format === "binary" ? "file" : (node.type ?? valuesOf(node)?.map(typeNameOf));
    return names ? [[names].flat().map((name) => (name === "integer" ? "number" : name))] : [];
  });
  if (lists.length === 0) return ["unknown"];
  return TYPES.filter((type) => lists.every((names) => names.includes(type)));
}

/** What any member of a union takes under this key. */
export function shapeAt(shape: Shape, key: string): Shape {
  return [
    ...new Set(
      shape.flatMap(({ members, otherMember }) => members.get(key) ?? otherMember(key) ?? []),
    ),
  ];
}

export function takes(shape: Shape, type: Variant["type"]): boolean {
  return shape.some((variant) => variant.type === type);
}

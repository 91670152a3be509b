import { kindOf } from "@freshet/http-core/support";
import { bigintIn, booleanIn, dateIn, headerItemsIn, jsonIn, numberIn } from "./parse-text.js";
import { isInherited, type Shape, type Variant } from "./shape.js";

/**
 * Where a value comes from. JSON has lost only its dates and bigints. The others hold text and
 * files, in records and lists of any depth. An `"item"` is text within a list.
 */
export type Source = "json" | "text" | "header" | "item";

/** A value as a schema wants it. What could not be converted is left for the schema to refuse. */
export interface Reading {
  readonly value: unknown;
  /** How badly it fits. In a union, the cheapest reading wins. */
  readonly cost: number;
  /** Whether the description leaves another reading open; for a record, of which fields. */
  readonly doubt: boolean | ReadonlySet<string>;
}

/** Each is so much worse than the one before that no likely number of those adds up to it. */
const [CONVERTED, UNDECLARED, OUT_OF_BOUNDS, WRONG_TYPE, WRONG_LITERAL] = [1, 1e3, 1e6, 1e9, 1e12];

const PARSERS = { number: numberIn, boolean: booleanIn, bigint: bigintIn, date: dateIn };

/** Gives `value` the types that `shape` describes. It validates nothing, and never changes `value`. */
export function convert(shape: Shape, value: unknown, source: Source): Reading {
  return new Conversion().read(shape, value, source);
}

class Conversion {
  /** Each member of a union reads what lies below it, which would take exponential time. */
  readonly #ofUnions = new Map<Shape, Map<unknown, Reading>>();

  read(shape: Shape, value: unknown, source: Source): Reading {
    if (shape.length < 2 || typeof value !== "object") return this.#choose(shape, value, source);
    const known = this.#ofUnions.get(shape) ?? new Map<unknown, Reading>();
    this.#ofUnions.set(shape, known);
    const reading = known.get(value) ?? this.#choose(shape, value, source);
    known.set(value, reading);
    return reading;
  }

  #choose(shape: Shape, value: unknown, source: Source): Reading {
    const readings = shape.map((variant) => this.#asVariant(variant, value, source));
    return cheapest(readings) ?? misfit(shape, value);
  }

  #asVariant(variant: Variant, value: unknown, source: Source): Reading | undefined {
    const reading = this.#asType(variant, value, source);
    if (!reading) return undefined;
    if (!isContainer(reading.value) && variant.values?.includes(reading.value) === false)
      return undefined;
    return variant.isInBounds(reading.value) ? reading : dearer(reading, OUT_OF_BOUNDS);
  }

  #asType(variant: Variant, value: unknown, source: Source): Reading | undefined {
    const { type } = variant;
    const text = typeof value === "string" && source !== "json" ? value : undefined;
    switch (type) {
      case "unknown":
        return { value, cost: 0, doubt: true };
      case "object":
        if (text !== undefined) return this.#asJson(variant, jsonIn(text));
        return kindOf(value) === "Object"
          ? this.#record(variant, value as object, source)
          : undefined;
      case "array": {
        if (Array.isArray(value)) return this.#list(variant, value, source);
        if (source === "json") return undefined;
        if (source === "item") return this.#asJson(variant, text && jsonIn(text, "["));
        const items = source === "header" && text ? headerItemsIn(text) : [value];
        return dearer(this.#list(variant, items, source), CONVERTED);
      }
      default: {
        if (kindOf(value).toLowerCase() === type) return { value, cost: 0, doubt: false };
        const scalar = scalarIn(value, type, source);
        return scalar === undefined ? undefined : { value: scalar, cost: CONVERTED, doubt: false };
      }
    }
  }

  #asJson(variant: Variant, parsed: unknown): Reading | undefined {
    const reading = this.#asType(variant, parsed, "json");
    return reading && dearer(reading, CONVERTED);
  }

  #list({ members, otherMember }: Variant, items: readonly unknown[], source: Source): Reading {
    let cost = 0;
    let doubt = false;
    const value = items.map((item, index) => {
      const shape = members.get(String(index)) ?? otherMember("") ?? [];
      const reading = this.read(shape, item, source === "json" ? source : "item");
      cost = Math.max(cost, reading.cost);
      doubt ||= reading.doubt !== false;
      return reading.value;
    });
    return { value, cost, doubt };
  }

  #record(variant: Variant, record: object, source: Source): Reading {
    const { members, required, otherMember } = variant;
    const declared = [...members.keys(), ...required];
    const spelled = (name: string): string => (source === "header" ? name.toLowerCase() : name);
    const given = new Map(Object.entries(record));
    const names = new Map([...given.keys(), ...declared].map((name) => [spelled(name), name]));
    const fields: [string, unknown][] = [];
    const doubts = new Set<string>();
    let [declaredCost, otherCost] = [0, 0];
    for (const [key, name] of names) {
      const shape = members.get(name) ?? otherMember(name);
      const sent = given.get(key);
      // The members of an object within a header are no headers, and keep their case.
      const isText = source === "item" || (source === "header" && kindOf(sent) === "Object");
      const { value, cost, doubt } = shape
        ? this.#field(shape, sent, required.has(name), isText ? "text" : source)
        : { value: sent, cost: UNDECLARED, doubt: false };
      if (value !== undefined) fields.push([key, value]);
      if (doubt) doubts.add(key);
      if (members.has(name)) declaredCost += cost;
      else otherCost = Math.max(otherCost, cost);
    }
    const value = Object.fromEntries(fields);
    // A schema would take what an object inherits for the field that was left out.
    if (declared.some((name) => isInherited(name) && !Object.hasOwn(value, name)))
      Object.setPrototypeOf(value, null);
    return { value, cost: declaredCost + otherCost, doubt: doubts.size > 0 && doubts };
  }

  #field(shape: Shape, sent: unknown, isRequired: boolean, source: Source): Reading {
    const absent: Reading = { value: undefined, cost: 0, doubt: false };
    if (sent === undefined && !isRequired) return absent;
    if (source === "json" || (sent !== undefined && sent !== ""))
      return this.read(shape, sent, source);
    // An empty list and `null` are sent as nothing at all, and a form's blank field as empty text.
    const readings = shape.map((variant) => {
      if (variant.type === "null") return { value: null, cost: 2 * CONVERTED, doubt: false };
      return this.#asVariant(variant, sent ?? (variant.type === "array" ? [] : undefined), source);
    });
    if (!isRequired && shape.length > 0) readings.unshift(dearer(absent, 2 * CONVERTED));
    return cheapest(readings) ?? misfit(shape, sent);
  }
}

/** A check that no description shows, such as a refinement, may yet favour a rival. */
function cheapest(readings: readonly (Reading | undefined)[]): Reading | undefined {
  const [best, ...rivals] = readings
    .filter((reading) => reading !== undefined)
    .sort((one, other) => one.cost - other.cost);
  const isContested = rivals.some(({ value, cost }) => cost < WRONG_TYPE && value !== best?.value);
  return best && isContested ? { ...best, doubt: true } : best;
}

/** Literals tell the members of a union apart, so a wrong one weighs most. */
function misfit(shape: Shape, value: unknown): Reading {
  const isLiteral = shape.length > 0 && shape.every(({ values }) => values);
  return { value, cost: isLiteral ? WRONG_LITERAL : WRONG_TYPE, doubt: false };
}

function dearer(reading: Reading, cost: number): Reading {
  return { ...reading, cost: reading.cost + cost };
}

function scalarIn(value: unknown, type: Variant["type"], source: Source): unknown {
  if (type === "bigint" && Number.isSafeInteger(value)) return BigInt(value as number);
  const isLost = source !== "json" || type === "date" || type === "bigint";
  if (typeof value !== "string" || !isLost || !(type in PARSERS)) return undefined;
  return PARSERS[type as keyof typeof PARSERS](value);
}

function isContainer(value: unknown): boolean {
  return typeof value === "object" && value !== null;
}

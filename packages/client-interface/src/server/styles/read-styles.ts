import type { ParamStyle } from "@freshet/http-core";
import { SEPARATORS } from "@freshet/http-core/support";
import { refuseDeepJson } from "../../conversion/json-depth.js";
import { type Shape, shapeAt, takes } from "../../conversion/shape.js";
import { refusal } from "../problem.js";
import { addTo, oneOrList, type Pair } from "../text-fields.js";
import { type Leaf, readBrackets, splitBrackets } from "./read-brackets.js";

/** Each key in brackets may become an object. */
const MAX_KEYS = 100_000;

export type StyleOf = (name: string) => ParamStyle | undefined;

/**
 * Undoes the styles that a client wrote these fields in. What it gives is still text, in the lists
 * and records that `shape` asks for.
 *
 * @throws ProblemDetail for a field that is not in its style.
 */
export function readStyles(
  pairs: readonly Pair[],
  styleOf: StyleOf,
  shape: Shape,
): Record<string, unknown> {
  const declared = new Set(shape.flatMap(({ members }) => [...members.keys()]));
  const spread = [...declared].filter(
    (name) => styleOf(name) === "repeat" && takes(shapeAt(shape, name), "object"),
  );
  const nested = new Map<string, Leaf[]>();
  const flat = new Map<string, Pair[]>();
  let keyCount = 0;

  for (const pair of pairs) {
    const [name, value] = pair;
    const [field, keys] = declared.has(name) ? [name, []] : splitBrackets(name);
    const owner = declared.has(name) ? undefined : ownerOf(name, spread, shape);
    if (styleOf(field) === "brackets") {
      keyCount += keys.length;
      if (keyCount > MAX_KEYS)
        throw refusal(400, `The fields have more than ${MAX_KEYS} keys in brackets.`);
      addTo(nested, field, [keys, value]);
    } else if (owner !== undefined) addTo(nested, owner, [[name], value]);
    else addTo(flat, name, pair);
  }
  const fields = new Map<string, unknown>();
  for (const [name, own] of flat)
    fields.set(name, readFlat(name, own, styleOf(name), shapeAt(shape, name)));
  for (const [name, leaves] of nested)
    fields.set(name, readBrackets(name, leaves, shapeAt(shape, name)));
  // An object whose members are all left out leaves no trace.
  for (const name of spread) {
    if (!fields.has(name) && shape.every(({ required }) => required.has(name)))
      fields.set(name, {});
  }
  return Object.fromEntries(fields);
}

/** The object in the style `"repeat"` that has this member; else the first that takes any. */
function ownerOf(name: string, spread: readonly string[], shape: Shape): string | undefined {
  const objects = (field: string): Shape =>
    shapeAt(shape, field).filter(({ type }) => type === "object");
  return (
    spread.find((field) => objects(field).some(({ members }) => members.has(name))) ??
    spread.find((field) => objects(field).some(({ otherMember }) => otherMember(name)?.length))
  );
}

function readFlat(
  name: string,
  pairs: readonly Pair[],
  style: ParamStyle | undefined,
  shape: Shape,
): unknown {
  const values = pairs.map(([, value]) => value);
  const separator = style && SEPARATORS[style];
  if (values.some((value) => typeof value !== "string")) return oneOrList(values);
  if (style === "json") return oneOrList(values.map((text) => parsed(name, text as string)));
  if (!separator) return oneOrList(values);
  const items = pairs.flatMap(
    (pair) => (separator === "," && pair.items) || (pair[1] as string).split(separator),
  );
  return fromItems(name, items, shape) ?? oneOrList(values);
}

/** The list or the object that items come to, or `undefined` where the schema takes neither. */
export function fromItems(name: string, items: readonly string[], shape: Shape): unknown {
  const mayBeList = takes(shape, "array") || takes(shape, "unknown") || shape.length === 0;
  // One item stays text, which the conversion makes a list if only that will do.
  if (items.length < 2) return undefined;
  if (mayBeList) return items;
  if (!takes(shape, "object")) return undefined;
  if (items.length % 2 === 0)
    return Object.fromEntries(
      items.flatMap((key, index) => (index % 2 ? [] : [[key, items[index + 1]]])),
    );
  if (shape.some(({ type }) => type !== "object")) return undefined;
  throw refusal(400, `The parameter "${name}" needs a value after each name.`);
}

/** For an object that was written as `R=1,G=2`: its names and values in turn. */
export function splitAssignments(items: readonly string[], shape: Shape): readonly string[] {
  if (!takes(shape, "object") || !items.every((item) => item.includes("="))) return items;
  return items.flatMap((item) => [
    item.slice(0, item.indexOf("=")),
    item.slice(item.indexOf("=") + 1),
  ]);
}

function parsed(name: string, text: string): unknown {
  refuseDeepJson(text);
  try {
    return JSON.parse(text);
  } catch {
    throw refusal(400, `The parameter "${name}" is not valid JSON.`);
  }
}

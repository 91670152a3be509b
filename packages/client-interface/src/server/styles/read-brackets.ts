import { type Shape, shapeAt, takes } from "../../conversion/shape.js";
import { refusal } from "../problem.js";
import { addTo, oneOrList } from "../text-fields.js";

const MAX_DEPTH = 32;
const MAX_INDEX = 9999;

/** A value, and the keys that are still to be followed to its place. `[]` gives an empty key. */
export type Leaf = readonly [keys: readonly string[], value: unknown];

/** The field that `a[b][0]` belongs to, and its keys. Any other name has none. */
export function splitBrackets(name: string): [field: string, keys: string[]] {
  const start = name.indexOf("[");
  if (start < 1 || !name.endsWith("]")) return [name, []];
  const keys = name.slice(start + 1, -1).split("][");
  return keys.some((key) => /[[\]]/.test(key)) ? [name, []] : [name.slice(0, start), keys];
}

/**
 * Builds a field from its leaves. Digits are indexes or keys, as the schema wants.
 *
 * @throws ProblemDetail for leaves that contradict each other, or pass a limit.
 */
export function readBrackets(field: string, leaves: readonly Leaf[], shape: Shape): unknown {
  const invalid = (reason: string): unknown => refusal(400, `The parameter "${field}" ${reason}.`);
  if (leaves.some(([keys]) => keys.length > MAX_DEPTH))
    throw invalid(`is nested more than ${MAX_DEPTH} deep`);

  function build(here: readonly Leaf[], expected: Shape): unknown {
    const groups = new Map<string | undefined, Leaf[]>();
    for (const [[key, ...rest], value] of here) addTo(groups, key, [rest, value]);
    const plain = groups.get(undefined) ?? groups.get("");
    if (plain) {
      if (groups.size > 1) throw invalid("is given in ways that contradict each other");
      if (plain.some(([rest]) => rest.length > 0))
        throw invalid("needs an index for each object in a list");
      const values = plain.map(([, value]) => value);
      return groups.has("") ? values : oneOrList(values);
    }
    const members = [...(groups as Map<string, Leaf[]>)];
    // Where no schema asks for a list, indexes with gaps may well be ids, and stay keys.
    const isList =
      members.every(([key]) => /^(?:0|[1-9]\d*)$/.test(key)) &&
      (takes(expected, "array") ||
        (!takes(expected, "object") && members.every(([key]) => Number(key) < members.length)));
    const built = members.map(
      ([key, below]) => [key, build(below, shapeAt(expected, key))] as const,
    );
    if (!isList) return Object.fromEntries(built);
    if (members.some(([key]) => Number(key) > MAX_INDEX))
      throw invalid(`has an index above ${MAX_INDEX}`);
    return built.sort(([one], [other]) => Number(one) - Number(other)).map(([, value]) => value);
  }
  return build(leaves, shape);
}

import type { JsonSchema } from "./json-schema.js";

/** Makes the test of a value's size and pattern, which tells the members of a union apart. */
export function boundsOf(node: JsonSchema): (value: unknown) => boolean {
  const pattern = node.pattern === undefined ? undefined : regExpOf(node.pattern);
  return (value) => {
    if (typeof value === "number") return isBetween(value, node.minimum, node.maximum);
    if (Array.isArray(value)) return isBetween(value.length, node.minItems, node.maxItems);
    if (typeof value !== "string") return true;
    return (
      isBetween(value.length, node.minLength, node.maxLength) && (pattern?.test(value) ?? true)
    );
  };
}

/** JSON Schema keeps no flags, and a pattern may be valid only with `u`, only without, or neither. */
export function regExpOf(pattern: string): RegExp | undefined {
  for (const flags of ["u", ""]) {
    try {
      return new RegExp(pattern, flags);
    } catch {}
  }
  return undefined;
}

function isBetween(size: number, least = -Infinity, most = Infinity): boolean {
  return size >= least && size <= most;
}

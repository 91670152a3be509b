import { kindOf } from "@freshet/http-core/support";
import { hasHiddenContent } from "./hidden-content.js";
import { LongNumber, numberOf } from "./long-number.js";

// Comparisons see a `LongNumber` wherever `JSON.parse` would round. A test's own code never does.

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/g;

/** Like `JSON.parse`, but it loses no digit. */
export function parseExactly(text: string): unknown {
  return withExactNumbers(JSON.parse(text), text);
}

/** Puts back the digits that were lost when a converter or a schema made the value of this text. */
export function withExactNumbers(value: unknown, text: string): unknown {
  const spellings = spellingsByNumber(text);
  const isLong = (spelling: string): boolean => numberOf(spelling) instanceof LongNumber;
  const long = new Map([...spellings].filter(([, written]) => written.some(isLong)));
  if (long.size === 0) return value;
  return mapLeaves(value, withNumbersAsText(text), (leaf, written) => {
    const candidates = typeof leaf === "number" ? long.get(leaf) : undefined;
    if (!candidates) return leaf;
    if (typeof written === "string" && Number(written) === leaf) return numberOf(written);
    // The value has another shape than the text, so any number that rounds to it may be the one.
    return new LongNumber(candidates);
  });
}

/** The value with a plain number for each long one. */
export function withPlainNumbers(
  value: unknown,
  toNumber: (long: LongNumber) => number = ({ rounded }) => rounded,
): unknown {
  return mapLeaves(value, undefined, (leaf) =>
    leaf instanceof LongNumber ? toNumber(leaf) : leaf,
  );
}

function spellingsByNumber(text: string): Map<number, string[]> {
  const spellings = new Map<number, string[]>();
  for (const token of new Set(text.match(STRING_OR_NUMBER))) {
    if (token.startsWith('"')) continue;
    const earlier = spellings.get(Number(token));
    if (earlier) earlier.push(token);
    else spellings.set(Number(token), [token]);
  }
  return spellings;
}

function withNumbersAsText(text: string): unknown {
  try {
    return JSON.parse(
      text.replace(STRING_OR_NUMBER, (token) => (token.startsWith('"') ? token : `"${token}"`)),
    );
  } catch {
    return undefined;
  }
}

/** Gives `change` each leaf, with what `twin` has in the same place. Only what changes is copied. */
function mapLeaves(
  value: unknown,
  twin: unknown,
  change: (leaf: unknown, twin: unknown) => unknown,
): unknown {
  const isList = Array.isArray(value);
  if (!isList && (kindOf(value) !== "Object" || hasHiddenContent(value as object)))
    return change(value, twin);
  const before = Object.entries(value as object);
  const after = before.map(([key, child]) => [key, mapLeaves(child, Object(twin)[key], change)]);
  if (after.every(([, child], index) => Object.is(child, before[index]?.[1]))) return value;
  const copy = Object.fromEntries(after);
  return isList
    ? Object.assign([], copy)
    : Object.setPrototypeOf(copy, Object.getPrototypeOf(value));
}

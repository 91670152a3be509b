import { kindOf } from "@freshet/http-core/support";
import { counted, show } from "../failure/show.js";
import { accepts, isMatcher } from "./asymmetric-matcher.js";
import { requireVisible } from "./hidden-content.js";
import { isNumeric, isSameNumber, LongNumber } from "./long-number.js";

/** With `"part"`, objects at any depth may have more properties than were named. */
type Extent = "whole" | "part";

type Fields = Readonly<Record<string | symbol, unknown>>;

/**
 * Compares by structure and never by prototype, as a test's values and a reply's may come from
 * different realms. It gives `undefined` for a match, and else a sentence on where they part, which
 * is empty if there is no more to say than the two values do.
 *
 * @throws UndecidedError if the answer lies in something that it cannot see.
 */
export function firstDifference(
  actual: unknown,
  expected: unknown,
  extent: Extent,
  path = "$",
): string | undefined {
  const verdict = (isSame: boolean): string | undefined => {
    if (isSame) return undefined;
    return path === "$" ? "" : `At ${path}: expected ${show(expected)}, but got ${show(actual)}`;
  };
  if (actual === expected || Object.is(actual, expected)) return undefined;
  if (isObject(expected) && isMatcher(expected)) return verdict(accepts(expected, actual));
  const isLong = actual instanceof LongNumber || expected instanceof LongNumber;
  if (isLong && isNumeric(actual) && isNumeric(expected))
    return verdict(isSameNumber(actual, expected));
  if (!isObject(expected) || isNumeric(expected)) return verdict(false);
  const kind = kindOf(expected);
  if (kind === "RegExp")
    return verdict(typeof actual === "string" && actual.search(expected as RegExp) >= 0);
  // A Date stands for the text that JSON makes of it.
  if (hasJsonForm(expected) && !ArrayBuffer.isView(expected)) {
    const found = hasJsonForm(actual) ? actual.toJSON() : actual;
    return firstDifference(found, expected.toJSON(), extent, path);
  }
  requireVisible(expected);
  if (kind !== kindOf(actual)) return verdict(false);
  requireVisible(actual as object);
  if (kind === "Object") return inFields(actual as Fields, expected as Fields, extent, path);

  const found = [...(actual as Iterable<unknown>)];
  const wanted = [...(expected as Iterable<unknown>)];
  if (kind === "Set" || kind === "Map") return verdict(isPermutation(found, wanted, extent));
  if (found.length !== wanted.length)
    return `At ${path}: expected ${counted(wanted.length, "element")}, but got ${found.length}`;
  for (const [index, element] of wanted.entries()) {
    const difference = firstDifference(found[index], element, extent, `${path}[${index}]`);
    if (difference !== undefined) return difference;
  }
  return undefined;
}

export function isEqual(actual: unknown, expected: unknown): boolean {
  return firstDifference(actual, expected, "whole") === undefined;
}

function inFields(
  actual: Fields,
  expected: Fields,
  extent: Extent,
  path: string,
): string | undefined {
  const names = new Set([
    ...Object.keys(expected),
    ...(extent === "whole" ? Object.keys(actual) : []),
    // JSON has no symbols and nothing that is not enumerable, so those count only if both have them.
    ...Reflect.ownKeys(expected).filter((name) => Object.hasOwn(actual, name)),
  ]);
  for (const name of names) {
    const step = /^[A-Za-z_]\w*$/.test(String(name)) ? `.${String(name)}` : `[${show(name)}]`;
    const difference = firstDifference(own(actual, name), own(expected, name), extent, path + step);
    if (difference !== undefined) return difference;
  }
  return undefined;
}

function isPermutation(found: unknown[], wanted: unknown[], extent: Extent): boolean {
  const left = [...found];
  for (const element of wanted) {
    const index = left.findIndex((one) => firstDifference(one, element, extent) === undefined);
    if (index < 0) return false;
    left.splice(index, 1);
  }
  return left.length === 0;
}

function own(fields: Fields, name: string | symbol): unknown {
  return Object.hasOwn(fields, name) ? fields[name] : undefined;
}

function isObject(value: unknown): value is object {
  return Object(value) === value;
}

function hasJsonForm(value: unknown): value is { toJSON(): unknown } {
  // An invalid date is written as `null`, which it does not stand for.
  if (kindOf(value) === "Date" && Number.isNaN(Number(value))) return false;
  return typeof (value as { toJSON?: unknown } | undefined)?.toJSON === "function";
}

import { parseKeepingDigits } from "./exact-json.js";
import { dataOf, type ParamStyle, SEPARATORS } from "./param-styles.js";
import { encodeQuery, withQuery } from "./query.js";
import { isRecord } from "./uri-value.js";
import type { UrlParts } from "./url-parts.js";

type Members = Readonly<Record<string, unknown>>;

/** `toJSON` may make new objects without end. The style refuses a value that is this deep. */
const MAX_DEPTH = 101;

/**
 * Puts values in place of those that a query has. Of an object, only the members that are named
 * change, and `undefined` removes one. A list is replaced whole.
 */
export function withReplacedParams(
  url: UrlParts,
  values: Members | URLSearchParams,
  styleOf: (name: string) => ParamStyle | undefined,
): UrlParts {
  const pairs = url.query.split("&").flatMap((pair) => {
    const [[name, value] = []] = new URLSearchParams(`&${pair}`);
    return name === undefined ? [] : [{ pair, name, value }];
  });
  const fields = isRecord(values) ? Object.entries(values) : [...values];
  const styles = Object.fromEntries(fields.map(([name]) => [name, styleOf(name)]));
  const byName = new Map(pairs.map((pair) => [pair.name, pair]));
  const merged = fields.map(([name, value]) => {
    const old = byName.get(name);
    return [name, old ? mergedInto(old, dataOf(value), styles[name]) : value];
  });
  const added = encodeQuery(isRecord(values) ? Object.fromEntries(merged) : values, styles);
  const paths = new Set(fields.flatMap(([name, value]) => pathsOf(name, value, styles[name])));
  const parents = new Set([...paths].flatMap(lineOf));
  const isReplaced = (name: string): boolean =>
    parents.has(name) || lineOf(name).some((path) => paths.has(path));
  const kept = pairs.filter(({ name }) => !isReplaced(name)).map(({ pair }) => pair);
  return withQuery({ ...url, query: kept.join("&") }, added);
}

/** For `a[b][c]`: `a`, `a[b]` and itself. */
function lineOf(name: string): string[] {
  const brackets = [...name.matchAll(/\[/g)].slice(0, MAX_DEPTH);
  return [...brackets.map(({ index }) => name.slice(0, index)), name];
}

/** The names in the query that a value stands for. */
function pathsOf(name: string, given: unknown, style: ParamStyle | undefined, depth = 0): string[] {
  const value = dataOf(given);
  if (!isRecord(value) || depth > MAX_DEPTH) return [name];
  if (style === "repeat") return [name, ...Object.keys(value)];
  if (style !== "brackets") return [name];
  return Object.entries(value).flatMap(([key, member]) =>
    pathsOf(`${name}[${key}]`, member, style, depth + 1),
  );
}

/** In some styles one parameter holds all the members, so the others have to be written again. */
function mergedInto(
  old: { readonly pair: string; readonly value: string | undefined },
  value: unknown,
  style: ParamStyle | undefined,
): unknown {
  if (!isRecord(value) || !old.value) return value;
  if (style === "json") return deeplyMerged(parseKeepingDigits(old.value), value);
  const separator = style && SEPARATORS[style];
  if (!separator) return value;
  // An escaped comma is part of an item.
  const items =
    separator === ","
      ? old.pair
          .slice(old.pair.indexOf("=") + 1)
          .split(",")
          .map(decoded)
      : old.value.split(separator);
  const members = items.flatMap((key, at) => (at % 2 === 0 ? [[key, items[at + 1]]] : []));
  return items.length % 2 === 0 ? { ...Object.fromEntries(members), ...value } : value;
}

function deeplyMerged(old: unknown, given: unknown): unknown {
  const value = dataOf(given);
  if (!isRecord(old) || !isRecord(value)) return value;
  const members = Object.entries(value).map(([key, member]) => [
    key,
    deeplyMerged(Object.hasOwn(old, key) ? old[key] : undefined, member),
  ]);
  return { ...old, ...Object.fromEntries(members) };
}

function decoded(text: string): string {
  return new URLSearchParams(`v=${text}`).get("v") as string;
}

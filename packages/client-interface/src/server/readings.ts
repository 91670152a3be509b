import { dateIn } from "../dates.js";

const NUMBER = /^-?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i;
/** Parsing a longer one takes more than linear time. */
const BIG_INTEGER = /^-?\d{1,100}$/;

/** Each undoes one way in which a client turns a value into text, or gives `undefined`. */
const PARSERS: readonly ((text: string) => unknown)[] = [
  numberIn,
  (text) => (/^(?:true|false)$/i.test(text) ? text.length === 4 : undefined),
  (text) => (BIG_INTEGER.test(text) ? BigInt(text) : undefined),
  dateIn,
  jsonIn,
];

/** What a field's values may have been before they became text. The first is the text itself. */
export function readingsOf(values: readonly (string | File)[], isHeader: boolean): unknown[] {
  const [only] = values;
  // An empty list and `null` are sent as nothing at all.
  if (only === undefined) return [undefined, [], null];
  if (values.length > 1) return listsOf(values);
  if (typeof only !== "string") return [only, values];
  const scalars = PARSERS.map((parse) => parse(only)).filter((value) => value !== undefined);
  const items = isHeader ? only.split(",").map((item) => item.trim()) : values;
  // A form sends a field that was left blank as empty text.
  return [only, ...scalars, ...listsOf(items), ...(only === "" ? [undefined, null] : [])];
}

function listsOf(values: readonly (string | File)[]): (readonly unknown[])[] {
  const parsed = PARSERS.map((parse) =>
    values.map((value) => (typeof value === "string" ? parse(value) : undefined) ?? value),
  );
  return [values, ...parsed.filter((list) => list.some((item, index) => item !== values[index]))];
}

function numberIn(text: string): number | undefined {
  const number = NUMBER.test(text) ? Number(text) : Number.NaN;
  // An id that a number cannot hold must not become its neighbour.
  const isExact = Math.abs(number) <= Number.MAX_SAFE_INTEGER || String(number) === text;
  return isExact && Number.isFinite(number) ? number : undefined;
}

/** An object in a query, a form or a multipart body is sent as JSON. */
function jsonIn(text: string): unknown {
  try {
    return /^\s*\{/.test(text) ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

// Each function undoes one way in which a client turns a value into text, or gives `undefined`.

import { refuseDeepJson } from "./json-depth.js";

const NUMBER = /^-?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i;
/** Parsing a longer one takes more than linear time. */
const BIG_INTEGER = /^-?\d{1,100}$/;
const ISO_DATE =
  /^((?:\d{4}|[+-]\d{6})-\d\d-\d\d)(?:T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d))?$/;
/** Any comma but the one within an HTTP date. */
const HEADER_SEPARATOR = /,(?! \d\d [A-Z][a-z]{2} \d{4} )/;

export function numberIn(text: string): number | undefined {
  const number = NUMBER.test(text) ? Number(text) : Number.NaN;
  // An id that a number cannot hold must not become its neighbour.
  const isExact = Math.abs(number) <= Number.MAX_SAFE_INTEGER || String(number) === text;
  return isExact && Number.isFinite(number) ? number : undefined;
}

export function booleanIn(text: string): boolean | undefined {
  return /^(?:true|false)$/i.test(text) ? text.length === 4 : undefined;
}

export function bigintIn(text: string): bigint | undefined {
  return BIG_INTEGER.test(text) ? BigInt(text) : undefined;
}

export function dateIn(text: string): Date | undefined {
  const day = ISO_DATE.exec(text)?.[1];
  if (!day && !text.endsWith(" GMT")) return undefined;
  const date = new Date(text);
  if (Number.isNaN(date.getTime())) return undefined;
  // `Date` reads 30 February as a day in March.
  const isReal = day ? new Date(day).toJSON()?.startsWith(day) : date.toUTCString() === text;
  return isReal ? date : undefined;
}

/** An object in a query, a form or a multipart body is sent as JSON. So is a list within a list. */
export function jsonIn(text: string, opening: "{" | "[" = "{"): unknown {
  if (!text.trimStart().startsWith(opening)) return undefined;
  refuseDeepJson(text);
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** A header's values are joined by commas. */
export function headerItemsIn(text: string): string[] {
  return text.split(HEADER_SEPARATOR).map((item) => item.trim());
}

import type { StandardSchema } from "@freshet/client-core";
import { kindOf } from "@freshet/http-core/support";
import { andThen, type Eventually } from "./and-then.js";
import { isWrongType, judge, keysOf, schemaOf, type Verdict } from "./schema.js";

const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d))?$/;
/** Only a schema that stops at its first issue needs more than a few. */
const MAX_ROUNDS = 16;

type Path = readonly string[];

export function dateIn(text: string): Date | undefined {
  const day = ISO_DATE.exec(text)?.[1];
  if (!day && !text.endsWith(" GMT")) return undefined;
  const date = new Date(text);
  if (Number.isNaN(date.getTime())) return undefined;
  // `Date` reads 30 February as a day in March.
  const isReal = day ? new Date(day).toISOString().startsWith(day) : date.toUTCString() === text;
  return isReal ? date : undefined;
}

/** JSON has no dates. Where `schema` refuses the text of one, this offers it the `Date`. */
export function withDates(schema: StandardSchema): StandardSchema {
  const attempt = (value: unknown, rounds: number): Eventually<Verdict> =>
    andThen(judge(schema, value), (verdict) => {
      if (!verdict.issues || rounds === 0) return verdict;
      const paths = verdict.issues.filter(isWrongType).map(keysOf);
      const next = revived(value, paths);
      if (Object.is(next, value)) return verdict;
      // A coercing schema makes a number of a `Date`, which the sender did not mean.
      return andThen(attempt(next, rounds - 1), (later) =>
        !later.issues && paths.some((path) => isNumberAt(later.value, path)) ? verdict : later,
      );
    });
  return schemaOf((value) => attempt(value, MAX_ROUNDS));
}

/** A copy with a `Date` for each date's text at these paths, or `value` itself if there is none. */
function revived(value: unknown, paths: readonly Path[]): unknown {
  if (typeof value === "string")
    return (paths.some(({ length }) => length === 0) && dateIn(value)) || value;
  if (!/^(?:Object|Array)$/.test(kindOf(value))) return value;
  const fields = value as Record<string, unknown>;
  const below = new Map<string, Path[]>();
  for (const [key, ...rest] of paths) {
    if (key === undefined || !Object.hasOwn(fields, key)) continue;
    if (!below.get(key)?.push(rest)) below.set(key, [rest]);
  }
  let copy: object | undefined;
  for (const [key, rest] of below) {
    const field = revived(fields[key], rest);
    if (Object.is(field, fields[key])) continue;
    copy ??= Array.isArray(value) ? [...value] : { ...fields };
    Reflect.set(copy, key, field);
  }
  return copy ?? value;
}

function isNumberAt(value: unknown, path: Path): boolean {
  return typeof path.reduce((parent, key) => Object(parent)[key], value) === "number";
}

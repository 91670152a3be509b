import type { StandardSchema } from "@freshet/client-core";
import { inAnyCase, judge, judgeEither, schemaOf, type Verdict } from "../schema.js";
import { convert } from "./convert.js";
import { guessFields, guessingDates } from "./guess.js";
import { describe, type Shape } from "./shape.js";

/** A schema for parsed JSON, which gives `schema` the dates and bigints that JSON cannot hold. */
export function forJson(schema: StandardSchema): StandardSchema {
  const guessing = guessingDates(schema);
  return schemaOf((parsed) => {
    const { shape, exceedsJson, hasGaps } = describe(schema);
    const { value, doubt } = exceedsJson
      ? convert(shape, parsed, "json")
      : { value: parsed, doubt: hasGaps };
    return judge(doubt ? guessing : schema, value);
  });
}

/**
 * Validates fields that have lost their types on the way: `page=2` may have been a number, and
 * `tag=a` a list. They are converted by the schema's description, and guessed at where it has none.
 *
 * @param unlisted Fields that the schema finds only if it asks for them by name.
 */
export async function judgeText(
  schema: StandardSchema,
  fields: Readonly<Record<string, unknown>>,
  source: "text" | "header",
  unlisted: readonly string[] = [],
): Promise<Verdict> {
  const { shape } = describe(schema);
  const areHeaders = source === "header";
  const view = (record: object): object =>
    areHeaders ? asDeclared(record, shape) : withUnlisted(record, unlisted);
  const viewing = schemaOf((record) => judge(schema, record ? view(record) : record));
  const reading = convert(shape, fields, source);
  if (Object.keys(fields).length === 0) {
    // No description says whether the record itself is optional. If it is, it gets no empty list.
    const isFilled = Object.keys(reading.value as object).length > 0;
    const verdict = await (isFilled
      ? judge(schema, undefined)
      : judgeEither(viewing, reading.value, undefined));
    if (!verdict.issues || !(isFilled || reading.doubt)) return verdict;
  }
  return reading.doubt
    ? guessFields(viewing, fields, reading, areHeaders)
    : judge(viewing, reading.value);
}

/** Some libraries give their input back, which must then have each name in its declared case. */
function asDeclared(headers: object, shape: Shape): object {
  const values = new Map(Object.entries(headers));
  for (const name of shape.flatMap(({ members }) => [...members.keys()])) {
    if (values.has(name.toLowerCase())) values.set(name, values.get(name.toLowerCase()));
  }
  return inAnyCase(Object.fromEntries(values));
}

function withUnlisted(record: object, names: readonly string[]): object {
  if (names.length === 0) return record;
  const fields = Object.entries(Object.getOwnPropertyDescriptors(record)).map(([name, field]) => [
    name,
    { ...field, enumerable: !names.includes(name) },
  ]);
  return Object.create(Object.getPrototypeOf(record), Object.fromEntries(fields));
}

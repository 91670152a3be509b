import type { SchemaIssue, StandardSchema } from "@freshet/client-core";
import { kindOf } from "@freshet/http-core/support";
import { withDates } from "../dates.js";
import { inAnyCase, isWrongType, judge, judgeNoFields, keysOf, type Verdict } from "../schema.js";
import { readingsOf } from "./readings.js";

/** The fields of a query, a form, a multipart body or the headers: each name with its values. */
export type TextFields = ReadonlyMap<string, readonly (string | File)[]>;

/** Fields move on together, so only a schema that stops at its first issue needs many rounds. */
const MAX_ROUNDS = 64;

export function fieldsOf(pairs: Iterable<readonly [string, string | File]>): TextFields {
  const fields = new Map<string, (string | File)[]>();
  for (const [name, value] of pairs) {
    const values = fields.get(name);
    if (values) values.push(value);
    else fields.set(name, [value]);
  }
  return fields;
}

/** The fields as they were sent, with a list for each name that repeats. */
export function recordOf(fields: TextFields): Record<string, unknown> {
  return Object.fromEntries(
    Array.from(fields, ([name, values]) => [name, values.length > 1 ? values : values[0]]),
  );
}

/**
 * Validates fields that have lost their types on the way: `page=2` may have been a number, and
 * `tag=a` a list. A Standard Schema does not say what it wants, so it gets the text first, and
 * then the next reading of each field that it refuses.
 */
export async function judgeFields(
  schema: StandardSchema,
  fields: TextFields,
  areHeaders = false,
): Promise<Verdict> {
  if (fields.size === 0) {
    const verdict = await judgeNoFields(schema);
    if (!verdict.issues) return verdict;
  }
  const asSent = recordOf(fields);
  const trials = new Map<string, Trial>();
  const trialFor = (name: string): Trial => {
    const trial = trials.get(name) ?? new Trial(readingsOf(fields.get(name) ?? [], areHeaders));
    trials.set(name, trial);
    return trial;
  };
  const attempt = async (): Promise<Verdict> => {
    const changed = Array.from(trials, ([name, { reading }]) => [name, reading] as const);
    const entries = [...new Map([...Object.entries(asSent), ...changed])];
    const record = Object.fromEntries(entries.filter(([, value]) => value !== undefined));
    return areHeaders ? judge(schema, inAnyCase(record)) : judge(withDates(schema), record);
  };

  let verdict = await attempt();
  let refused = verdict;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    if (verdict.issues) {
      refused = verdict;
      const moved = Array.from(issuesByField(verdict.issues, areHeaders), ([name, issues]) =>
        trialFor(name).moveOn(issues),
      );
      if (!moved.includes(true)) break;
    } else {
      const output = areHeaders ? inAnyCase({ ...(verdict.value as object) }) : verdict.value;
      const coerced = [...trials].filter(([name, trial]) => trial.wasCoerced(Object(output)[name]));
      if (coerced.length === 0) return verdict;
      for (const [, trial] of coerced) trial.giveUp();
    }
    // A schema that expects only text may throw at anything else, which is no fault of the server.
    verdict = await attempt().catch(() => refused);
  }
  return refused;
}

function issuesByField(
  issues: readonly SchemaIssue[],
  areHeaders: boolean,
): Map<string, SchemaIssue[]> {
  const groups = new Map<string, SchemaIssue[]>();
  for (const issue of issues) {
    const [key] = keysOf(issue);
    if (key === undefined) continue;
    const name = areHeaders ? key.toLowerCase() : key;
    if (!groups.get(name)?.push(issue)) groups.set(name, [issue]);
  }
  return groups;
}

/** The readings of one field. If none passes, it ends on the one with the most telling issue. */
class Trial {
  readonly #readings: readonly unknown[];
  #position = 0;
  #closest = { position: 0, closeness: -1, misfits: 0 };
  #isOver = false;

  constructor(readings: readonly unknown[]) {
    this.#readings = readings;
  }

  get reading(): unknown {
    return this.#readings[this.#position];
  }

  /** Takes the issues of the current reading, and says whether there is another to try. */
  moveOn(issues: readonly SchemaIssue[]): boolean {
    if (this.#isOver) return false;
    const closeness = issues.reduce((least, issue) => Math.min(least, closenessOf(issue)), 2);
    const misfits = issues.filter(isWrongType).length;
    if ((closeness - this.#closest.closeness || this.#closest.misfits - misfits) > 0)
      this.#closest = { position: this.#position, closeness, misfits };
    if (++this.#position === this.#readings.length) this.giveUp();
    return true;
  }

  giveUp(): void {
    this.#position = this.#closest.position;
    this.#isOver = true;
  }

  /** A coercing schema makes 0 of `[]` and 1 of `true`, which the sender did not mean. */
  wasCoerced(output: unknown): boolean {
    const [given, made] = [kindOf(this.reading), kindOf(output)];
    if (this.#isOver || given === made) return false;
    return /^(?:Array|Boolean|Date|Null)$/.test(given) && /^(?:Number|BigInt|Date)$/.test(made);
  }
}

/** "Too small" tells more than "not a number". */
function closenessOf(issue: SchemaIssue): number {
  if (!isWrongType(issue)) return 2;
  return keysOf(issue).length > 1 ? 1 : 0;
}

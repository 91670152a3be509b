import { keysOfIssue } from "@freshet/client-core/engine";
// Guessing, for what a schema does not describe: run it, read its issues, and try another reading.
// A schema that refuses nothing, as one with a fallback, cannot be served this way.

import type { SchemaIssue, StandardSchema } from "@freshet/client-core";
import { ProblemDetail } from "@freshet/http-core";
import { kindOf } from "@freshet/http-core/support";
import { andThen, type Eventually } from "../and-then.js";
import { inAnyCase, judge, schemaOf, type Verdict } from "../schema.js";
import type { Reading } from "./convert.js";
import { bigintIn, booleanIn, dateIn, headerItemsIn, jsonIn, numberIn } from "./parse-text.js";
import { isInherited } from "./shape.js";

type Path = readonly string[];

/** All faults are mended at once, so only a schema that stops at its first issue needs many rounds. */
const MAX_FIELD_ROUNDS = 64;
const MAX_REPAIR_ROUNDS = 16;

const PARSERS: readonly ((text: string) => unknown)[] = [
  numberIn,
  booleanIn,
  bigintIn,
  dateIn,
  jsonIn,
];

/** Where `schema` refuses what an object inherits, as its `constructor`, this hides that. */
export function guessingAbsence(schema: StandardSchema): StandardSchema {
  return repairing(schema, () => false);
}

/** As {@link guessingAbsence}; and where `schema` refuses a date's text, this offers the `Date`. */
export function guessingDates(schema: StandardSchema): StandardSchema {
  return repairing(schema, isWrongType);
}

/**
 * Validates the `first` reading of text fields, and then the next reading of each doubtful field
 * that the schema refuses: `page=2` may have been a number, and `tag=a` a list.
 */
export async function guessFields(
  schema: StandardSchema,
  sent: Readonly<Record<string, unknown>>,
  { value: first, doubt }: Reading,
  areHeaders: boolean,
): Promise<Verdict> {
  const [asSent, asRead] = [
    new Map(Object.entries(sent)),
    new Map(Object.entries(first as object)),
  ];
  const repaired = guessingDates(schema);
  const trials = new Map<string, Trial>();
  const moveOn = ([name, issues]: [string, SchemaIssue[]]): boolean => {
    if (typeof doubt === "object" && !doubt.has(name)) return false;
    const trial =
      trials.get(name) ??
      new Trial([...new Set([asRead.get(name), ...readingsOf(asSent.get(name), areHeaders)])]);
    trials.set(name, trial);
    return trial.moveOn(issues);
  };
  const attempt = async (readingOf: (trial: Trial) => unknown): Promise<Verdict> => {
    const changed = Array.from(trials, ([name, trial]) => [name, readingOf(trial)] as const);
    const entries = [...new Map([...asRead, ...changed])];
    return judge(repaired, Object.fromEntries(entries.filter(([, value]) => value !== undefined)));
  };
  // A schema that checks types refuses a symbol. One that throws at it was written for text alone.
  const expectsOnlyText = (): Promise<boolean> =>
    attempt((trial) => (trial.isGuess ? Symbol() : trial.reading)).then(
      () => false,
      () => true,
    );

  let verdict = await judge(repaired, first);
  let refused = verdict;
  for (let round = 0; round < MAX_FIELD_ROUNDS; round++) {
    if (verdict.issues) {
      refused = verdict;
      if (!Array.from(issuesByField(verdict.issues, areHeaders), moveOn).includes(true)) break;
    } else {
      const output = areHeaders ? inAnyCase({ ...(verdict.value as object) }) : verdict.value;
      const coerced = [...trials].filter(([name, trial]) => trial.wasCoerced(Object(output)[name]));
      if (coerced.length === 0) return verdict;
      for (const [, trial] of coerced) trial.giveUp();
    }
    verdict = await attempt(({ reading }) => reading).catch(async (error) => {
      if (error instanceof ProblemDetail || !(await expectsOnlyText())) throw error;
      return refused;
    });
  }
  return refused;
}

/** What a field may have been before it became text. The first is the text itself. */
function readingsOf(sent: unknown, isHeader: boolean): unknown[] {
  // An empty list and `null` are sent as nothing at all.
  if (sent === undefined) return [undefined, [], null];
  if (Array.isArray(sent)) return listsOf(sent);
  if (typeof sent !== "string") return [sent, [sent]];
  const scalars = PARSERS.map((parse) => parse(sent)).filter((value) => value !== undefined);
  const lists = listsOf(isHeader ? headerItemsIn(sent) : [sent]);
  // A form sends a field that was left blank as empty text.
  return [sent, ...scalars, ...lists, ...(sent === "" ? [undefined, null] : [])];
}

function listsOf(values: readonly unknown[]): (readonly unknown[])[] {
  const parsed = PARSERS.map((parse) =>
    values.map((value) => (typeof value === "string" ? parse(value) : undefined) ?? value),
  );
  return [values, ...parsed.filter((list) => list.some((item, index) => item !== values[index]))];
}

function issuesByField(
  issues: readonly SchemaIssue[],
  areHeaders: boolean,
): Map<string, SchemaIssue[]> {
  const groups = new Map<string, SchemaIssue[]>();
  for (const issue of issues) {
    const [key] = keysOfIssue(issue);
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

  /** Whether the reading is another than the schema got first. */
  get isGuess(): boolean {
    return this.#position > 0;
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
  return keysOfIssue(issue).length > 1 ? 1 : 0;
}

/** As "not a number", and unlike "too small". The codes are Zod's, ArkType's and Valibot's. */
function isWrongType(issue: SchemaIssue): boolean {
  const { code, kind } = issue as { code?: unknown; kind?: unknown };
  return /^(?:invalid_type|invalid_union|union|domain|proto|schema)$/.test(String(code ?? kind));
}

function repairing(
  schema: StandardSchema,
  mayWantDate: (issue: SchemaIssue) => boolean,
): StandardSchema {
  const attempt = (value: unknown, rounds: number): Eventually<Verdict> =>
    andThen(judge(schema, value), (verdict) => {
      if (!verdict.issues || rounds === 0) return verdict;
      const dates = verdict.issues.filter(mayWantDate).map(keysOfIssue);
      const owners = verdict.issues
        .map(keysOfIssue)
        .flatMap((path) => (isInherited(path.pop() ?? "") ? [path] : []));
      const next = changedAt(changedAt(value, dates, asDate), owners, withoutPrototype);
      if (Object.is(next, value)) return verdict;
      // A coercing schema makes a number of a `Date`, which the sender did not mean.
      return andThen(attempt(next, rounds - 1), (later) =>
        !later.issues && dates.some((path) => isNumberAt(later.value, path)) ? verdict : later,
      );
    });
  return schemaOf((value) => attempt(value, MAX_REPAIR_ROUNDS));
}

/** A copy in which `change` has replaced what is at these paths, or `value` if it changed nothing. */
function changedAt(
  value: unknown,
  paths: readonly Path[],
  change: (value: unknown) => unknown,
): unknown {
  const own = paths.some(({ length }) => length === 0) ? change(value) : value;
  if (!/^(?:Object|Array)$/.test(kindOf(own))) return own;
  const fields = own as Record<string, unknown>;
  const below = new Map<string, Path[]>();
  for (const [key, ...rest] of paths) {
    if (key === undefined || !Object.hasOwn(fields, key)) continue;
    if (!below.get(key)?.push(rest)) below.set(key, [rest]);
  }
  let copy: object | undefined;
  for (const [key, rest] of below) {
    const field = changedAt(fields[key], rest, change);
    if (Object.is(field, fields[key])) continue;
    copy ??= Array.isArray(own)
      ? [...own]
      : Object.setPrototypeOf({ ...fields }, Object.getPrototypeOf(own));
    Reflect.set(copy as object, key, field);
  }
  return copy ?? own;
}

function asDate(value: unknown): unknown {
  return (typeof value === "string" && dateIn(value)) || value;
}

function withoutPrototype(value: unknown): unknown {
  const prototype = kindOf(value) === "Object" && Object.getPrototypeOf(value);
  // An instance of a class may keep its fields in its prototype.
  const isPlain = prototype && Object.getPrototypeOf(prototype) === null;
  return isPlain ? Object.setPrototypeOf({ ...(value as object) }, null) : value;
}

function isNumberAt(value: unknown, path: Path): boolean {
  const found = path.reduce((parent, key) => Object(parent)[key], value);
  return typeof found === "number" || typeof found === "bigint";
}

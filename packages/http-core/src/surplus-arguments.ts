// Without a type check, JavaScript drops the arguments that a function does not name. For
// `client.delete("/7")`, that would delete the collection.

/** What to write instead. A function gets all the arguments. */
type Spelling = string | ((...given: unknown[]) => string);

type Step = (...given: unknown[]) => unknown;

/**
 * Refuses arguments beyond the first `count`, unless they say nothing.
 *
 * @throws TypeError that shows the spelling.
 */
export function refuseSurplus(
  name: string,
  given: readonly unknown[],
  count: number,
  spelling: Spelling,
): void {
  if (given.length <= count) return;
  const surplus = withoutPosition(given, count).slice(count);
  if (surplus.every((value) => value === undefined || value === null || value === "")) return;
  const takes = ["no argument", "one argument"][count] ?? `${count} arguments`;
  const instead = typeof spelling === "string" ? spelling : spelling(...given);
  throw new TypeError(`${name}() takes ${takes}. Write ${instead}.`);
}

/** Has each of these methods refuse more arguments than it names. */
export function limitArguments<Steps extends object>(
  steps: Steps,
  spellings: { readonly [Name in keyof Steps]?: Spelling },
): Steps {
  const methods = steps as Record<string, Step>;
  for (const [name, spelling] of Object.entries(spellings)) {
    const step = methods[name] as Step;
    const count = step.length;
    methods[name] = function (this: unknown, ...given) {
      refuseSurplus(name, given, count, spelling as Spelling);
      return step.apply(this, given);
    };
  }
  return steps;
}

/** An array's `map` passes an index and the array after each value, and an Observable's an index. */
function withoutPosition(given: readonly unknown[], count: number): readonly unknown[] {
  const [value, index, list] = given.slice(-3) as [
    unknown,
    PropertyKey,
    Record<PropertyKey, unknown>?,
  ];
  if (list && typeof index !== "object" && list[index] === value) return given.slice(0, -2);
  return given.length === 2 && count <= 1 && Number.isInteger(given[1]) ? [given[0]] : given;
}

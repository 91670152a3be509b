/** A test of an option's value, and the words for what passes it. */
export type Check<Value = never> = readonly [isValid: (value: Value) => boolean, expected: string];

/** Whose options they are: a `kind` such as `client`, or an `owner` such as `retry()`. */
type Whose = ({ readonly kind: string } | { readonly owner: string }) & {
  /** Words the error for a bad value, in place of the usual sentence. */
  readonly invalid?: (name: string, expected: string) => string;
};

/** Refuses a misspelt option, which would otherwise be ignored until it matters. */
export function refuseUnknownOptions(
  options: object,
  known: readonly string[],
  whose: Whose,
): void {
  const name = Object.keys(options).find((key) => !known.includes(key));
  if (name === undefined) return;
  const option =
    "kind" in whose ? `${whose.kind} option "${name}"` : `option "${name}" of ${whose.owner}`;
  throw new TypeError(`Unknown ${option}. The options are ${known.join(", ")}.`);
}

/** Refuses an option that is misspelt, or whose value fails its check. `undefined` always passes. */
export function checkAgainst(
  checks: Readonly<Record<string, Check>>,
  options: object,
  whose: Whose,
): void {
  refuseUnknownOptions(options, Object.keys(checks), whose);
  for (const [name, value] of Object.entries(options))
    if (value !== undefined) checkValue(name, value, checks[name] as Check, whose);
}

/** Refuses a value that fails its check. The message leaves the value out, as it may be a secret. */
export function checkValue(
  name: string,
  value: unknown,
  [isValid, expected]: Check,
  whose: Whose,
): void {
  if (isValid(value as never)) return;
  const owner = "owner" in whose ? ` for ${whose.owner}` : "";
  throw new TypeError(
    whose.invalid?.(name, expected) ?? `Invalid ${name}${owner}: expected ${expected}.`,
  );
}

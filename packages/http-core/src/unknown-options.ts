/** Whose options they are: a `kind` such as `client`, or an `owner` such as `retry()`. */
type Whose = { readonly kind: string } | { readonly owner: string };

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

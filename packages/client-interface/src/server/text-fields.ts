/** The fields of a query, a form, a multipart body or the headers, as they were sent. */
export function recordOf(pairs: Iterable<readonly [string, unknown]>): Record<string, unknown> {
  const fields = new Map<string, unknown[]>();
  for (const [name, value] of pairs) addTo(fields, name, value);
  return Object.fromEntries(Array.from(fields, ([name, values]) => [name, oneOrList(values)]));
}

export function addTo<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  if (!groups.get(key)?.push(item)) groups.set(key, [item]);
}

/** What repeats is a list. */
export function oneOrList<Value>(values: Value[]): Value | Value[] {
  return values.length === 1 ? (values[0] as Value) : values;
}

/** A field as it was sent. Its `items` lie between its bare commas, so they may hold escaped ones. */
export type Pair = readonly [name: string, value: string | File] & {
  readonly items?: readonly string[];
};

export function joinedPair(name: string, items: readonly string[]): [string, string] {
  const pair: [string, string] = [name, items.join()];
  const hasEscapedComma = items.some((item) => item.includes(","));
  return hasEscapedComma ? Object.defineProperty(pair, "items", { value: items }) : pair;
}

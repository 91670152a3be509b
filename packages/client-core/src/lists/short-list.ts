/**
 * Adds to a list that nearly always holds one item, and returns the list. The first `push` to an
 * empty array reserves room for 17.
 */
export function appended<Item>(list: Item[], item: Item): Item[] {
  if (list.length === 0) return [item];
  list.push(item);
  return list;
}

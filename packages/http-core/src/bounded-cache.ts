const MAX_ENTRIES = 500;
const MAX_KEY_LENGTH = 1024;

/**
 * Remembers what `compute` gave for recent keys. A full cache starts over: programs that build
 * endless distinct strings cost bounded memory, and a hit needs no bookkeeping.
 */
export function boundedCache<Value>(compute: (key: string) => Value): (key: string) => Value {
  const entries = new Map<string, Value>();
  return (key) => {
    const known = entries.get(key);
    if (known !== undefined) return known;
    if (typeof key !== "string" || key.length > MAX_KEY_LENGTH) return compute(key);
    // A string that was cut from another keeps all of that alive, and so would its own pieces.
    const copy = ` ${key}`.slice(1);
    const value = compute(copy);
    if (entries.size === MAX_ENTRIES) entries.clear();
    entries.set(copy, value);
    return value;
  };
}

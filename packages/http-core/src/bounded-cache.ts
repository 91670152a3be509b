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
    const value = compute(key);
    if (key.length <= MAX_KEY_LENGTH) {
      if (entries.size === MAX_ENTRIES) entries.clear();
      entries.set(key, value);
    }
    return value;
  };
}

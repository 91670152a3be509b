/**
 * The built-in kind of a value, such as `"Date"`, `"Map"` or `"Object"`. Unlike `instanceof`, it
 * holds across realms, which matters inside Jest and iframes.
 */
export function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

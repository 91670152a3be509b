import { kindOf } from "../kind-of.js";
import { checkedName, checkedValue } from "./header-value.js";

/** Headers by lower-case name, with a list for each that repeats: the form that undici uses. */
export type Fields = Readonly<Record<string, string | readonly string[] | undefined>>;

type OwnFields = Record<string, string | string[]>;

export function setField(fields: OwnFields, name: string, value: string | string[]): void {
  if (name !== "__proto__") fields[name] = value;
  else
    Object.defineProperty(fields, name, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
}

/** Not a spread: on Node.js 20, each key added to a spread copy makes V8 build a new hidden class. */
export function copyInto(target: OwnFields, source: Fields): OwnFields {
  for (const name of Object.keys(source)) {
    const value = source[name];
    if (value !== undefined) setField(target, name, typeof value === "string" ? value : [...value]);
  }
  return target;
}

/** Checks a record or pairs, and gathers the values of each name. */
export function collectFields(init: object): Fields {
  if (typeof init !== "object" || kindOf(init) === "Promise") {
    throw new TypeError(
      `Invalid headers: expected a record or pairs, not ${kindOf(init)}. Write { name: value }.`,
    );
  }
  const fields: OwnFields = {};
  const pairs =
    Symbol.iterator in init ? (init as Iterable<[string, unknown]>) : Object.entries(init);
  for (const [name, value] of pairs) {
    if (value === undefined) continue;
    const key = checkedName(name);
    for (const single of Array.isArray(value) ? value : [value]) {
      const text = checkedValue(name, single);
      const earlier = Object.hasOwn(fields, key) ? fields[key] : undefined;
      if (Array.isArray(earlier)) earlier.push(text);
      else setField(fields, key, earlier === undefined ? text : [earlier, text]);
    }
  }
  return fields;
}

import { kindOf } from "./kind-of.js";

/** Whether an object has no fields, and yet has state. One with no state at all is rightly `{}`. */
export function hidesState(value: object): boolean {
  if (Object.keys(value).length > 0) return false;
  const tag = kindOf(value);
  if (tag !== "Object") return !/^(?:String|Number|Boolean)$/.test(tag);
  if (Symbol.iterator in value || Reflect.ownKeys(value).length > 0) return true;
  // The last prototype is Object's own, of whichever realm.
  for (
    let type = Object.getPrototypeOf(value);
    type && Object.getPrototypeOf(type);
    type = Object.getPrototypeOf(type)
  ) {
    const members = Object.getOwnPropertyNames(type).map((name) => Reflect.get(value, name));
    if (members.some((member) => member !== undefined && typeof member !== "function")) return true;
    // Only a class's text shows its private fields.
    if (/[{;}]\s*#\w+\s*[=;]|\bthis\.#\w+\b(?!\()/.test(String(type.constructor))) return true;
  }
  return false;
}

import { isSchema } from "@freshet/client-core/engine";
import { kindOf } from "@freshet/http-core/support";
import { show } from "../failure/show.js";
import { UndecidedError } from "./undecided-error.js";

/** Only a class's source tells of a `#field`, or of the `WeakMap` that a compiler made of one. */
const PRIVATE_FIELD =
  /(?:^|[{};])\s*#[^\s(=;}]+\s*(?:[=;}]|$)|\.#\w+\b(?!\()|\.set\(this,|private(?:Add|FieldInit\w*)\(this/im;

/** Whether a value holds something that neither its properties nor its elements show. */
export function hasHiddenContent(value: object): boolean {
  // To look at the elements of an iterator is to use them up.
  if (kindOf(value) !== "Object") return !(Symbol.iterator in value) || "next" in value;
  const prototypes = ownPrototypes(value);
  if (Object.keys(value).length === 0) return prototypes.length + Reflect.ownKeys(value).length > 0;
  return isSchema(value) || prototypes.some((one) => PRIVATE_FIELD.test(String(one.constructor)));
}

/** @throws UndecidedError for a value with hidden content. */
export function requireVisible(value: object): void {
  if (!hasHiddenContent(value)) return;
  throw new UndecidedError(
    `Cannot compare ${show(value)}: its content is hidden. Compare plain data, or check it in a callback.`,
  );
}

/** All but `Object.prototype`, of whichever realm. */
function ownPrototypes(value: object): object[] {
  const prototype: object | null = Object.getPrototypeOf(value);
  return prototype && Object.getPrototypeOf(prototype)
    ? [prototype, ...ownPrototypes(prototype)]
    : [];
}

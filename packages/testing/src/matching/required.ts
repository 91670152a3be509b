import { kindOf } from "@freshet/http-core/support";
import { show } from "../failure/show.js";

// An argument that is missing or empty is mostly a slip, and would let any message pass.

/** @throws TypeError for `undefined`, which equals whatever is absent. */
export function requireValue<Value>(value: Value): Value {
  if (value !== undefined) return value;
  throw new TypeError("Expected a value to compare with, not undefined.");
}

/** @throws TypeError for anything but text with a character in it. */
export function requireText(text: string, what: string): string {
  if (typeof text === "string" && text !== "") return text;
  throw new TypeError(`Expected ${what}, not ${show(text)}.`);
}

/** @throws TypeError for an empty list. */
export function requireSome<Item>(items: readonly Item[], noun: string): readonly Item[] {
  if (items.length > 0) return items.map(requireValue);
  throw new TypeError(`Expected at least one ${noun} to check.`);
}

/** @throws TypeError for anything but a function that runs when it is called, as a generator does not. */
export function requireFunction(callback: unknown): void {
  if (typeof callback !== "function" || kindOf(callback).includes("Generator"))
    throw new TypeError(`Expected a function that checks the value, not ${show(callback)}.`);
}

import { kindOf } from "@freshet/http-core/support";
import { show } from "../../failure/show.js";
import { withPlainNumbers } from "../../matching/exact-json.js";
import { JsonPath } from "../../matching/json-path.js";
import {
  unless,
  unlessAccepted,
  unlessEqual,
  type ValueCallback,
  type Verdict,
} from "../../matching/mismatch.js";
import { requireValue } from "../../matching/required.js";
import type { Reply } from "../chain/reply.js";
import { unlessOfSize } from "./body.js";
import type { Checks } from "./checks.js";

/** Checks on one place in a JSON body. */
export interface JsonPathAssertions<Value, Next> {
  /** The value equals this one, in depth. A `RegExp` or a matcher stands for what it accepts. */
  isEqualTo(expected: Value): Next;
  /** There is a value, and the callback neither throws nor returns `false` for it. */
  value(callback: ValueCallback<Value>): Next;
  /** There is a value other than `null`. */
  exists(): Next;
  /** There is no value, or it is `null`. */
  doesNotExist(): Next;
  /** There is a value, even if it is `null`. */
  hasJsonPath(): Next;
  /** There is no value, not even `null`. */
  doesNotHaveJsonPath(): Next;
  /** The value is `null`, `""`, `[]` or `{}`. */
  isEmpty(): Next;
  /** There is a value, and it is not `null`, `""`, `[]` or `{}`. */
  isNotEmpty(): Next;
  /** The value is a list with this many elements. */
  hasSize(size: number): Next;
  /** The value is a string. */
  isString(): Next;
  /** The value is a number. */
  isNumber(): Next;
  /** The value is `true` or `false`. */
  isBoolean(): Next;
  /** The value is a list. */
  isArray(): Next;
  /** The value is an object. */
  isMap(): Next;
}

/** What a path leads to. */
interface Place {
  readonly subject: string;
  readonly value: unknown;
  /** The value with all the digits of its numbers. */
  readonly exact: unknown;
  readonly isFound: boolean;
}

export async function placeIn(reply: Reply, text: string): Promise<Place> {
  const path = new JsonPath(text);
  const exact = path.read(await reply.json());
  const value = withPlainNumbers(exact);
  const isFound = path.isSingular ? value !== undefined : !isEmpty(value);
  return { subject: `value at ${text}`, value, exact, isFound };
}

const hasJsonPath = expecting("a value", ({ isFound }) => isFound);

export const JSON_PATH_CHECKS: Checks<JsonPathAssertions<unknown, unknown>, Place> = {
  isEqualTo: ({ subject, exact }, expected) => unlessEqual(subject, exact, requireValue(expected)),
  value: (place, callback) =>
    place.value === undefined
      ? hasJsonPath(place)
      : unlessAccepted(place.subject, place.value, callback),
  exists: expecting("a value other than null", ({ isFound, value }) => isFound && value !== null),
  doesNotExist: expecting("nothing or null", ({ isFound, value }) => !isFound || value === null),
  hasJsonPath,
  doesNotHaveJsonPath: expecting("nothing", ({ isFound }) => !isFound),
  isEmpty: expecting("an empty value", ({ value }) => isEmpty(value)),
  isNotEmpty: expecting(
    "a value that is not empty",
    ({ isFound, value }) => isFound && !isEmpty(value),
  ),
  hasSize: ({ subject, value }, size) => unlessOfSize(subject, value, size),
  isString: expecting("a string", ({ value }) => typeof value === "string"),
  isNumber: expecting("a number", ({ value }) => /number|bigint/.test(typeof value)),
  isBoolean: expecting("a boolean", ({ value }) => typeof value === "boolean"),
  isArray: expecting("a list", ({ isFound, value }) => isFound && Array.isArray(value)),
  isMap: expecting("an object", ({ value }) => kindOf(value) === "Object"),
};

function expecting(expected: string, holds: (place: Place) => boolean): (place: Place) => Verdict {
  return (place) => unless(holds(place), place.subject, expected, show(place.value));
}

function isEmpty(value: unknown): boolean {
  return value === "" || (typeof value === "object" && Object.keys(value ?? {}).length === 0);
}

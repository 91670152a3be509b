import type { ResponseEntity } from "@freshet/http-core";
import { counted, messageOf, show } from "../../failure/show.js";
import { parseExactly } from "../../matching/exact-json.js";
import { isEqual } from "../../matching/first-difference.js";
import {
  unless,
  unlessAccepted,
  unlessContaining,
  unlessEqual,
  type ValueCallback,
  type Verdict,
} from "../../matching/mismatch.js";
import { requireSome, requireText, requireValue } from "../../matching/required.js";
import type { Reply } from "../chain/reply.js";
import type { Checks } from "./checks.js";

interface ValueChecks<Value, Next> {
  /** The value equals this one, in depth. */
  isEqualTo(expected: Value): Next;
  /** The value is a list with this many elements. */
  hasSize(size: number): Next;
  /** The callback neither throws nor returns `false` for the value. */
  value(callback: ValueCallback<Value>): Next;
  /** The callback neither throws nor returns `false` for the status, headers and value. */
  consumeWith(callback: ValueCallback<ResponseEntity<Value>>): Next;
}

/** Checks on a whole body. */
export interface BodyChecks<Body, Next> extends ValueChecks<Body, Next> {
  /** The body has no bytes. */
  isEmpty(): Next;
  /** The body is this text, or the pattern is found in it. */
  text(expected: string | RegExp): Next;
  /** The body has this text in it. */
  textContaining(part: string): Next;
  /**
   * The body is this JSON, with no property more. A string is JSON text. Within a value, a `RegExp`
   * or a matcher such as `expect.any(Number)` stands for whatever it accepts.
   */
  json(expected: unknown): Next;
  /** Like {@link json}, but objects at any depth may have more properties. Lists match in full. */
  jsonContaining(part: unknown): Next;
}

/** Checks on the elements of a body. */
export interface ListChecks<Element, Next> extends ValueChecks<Element[], Next> {
  /** There are no elements. */
  isEmpty(): Next;
  /** Each of these is among the elements. */
  contains(element: Element, ...more: readonly Element[]): Next;
  /** None of these is among the elements. */
  doesNotContain(element: Element, ...more: readonly Element[]): Next;
}

/** A reply, and the way that the test asked for its body to be read. */
interface Reading<Value> {
  readonly reply: Reply;
  read(): Promise<Value>;
}

const VALUE_CHECKS: Checks<ValueChecks<unknown, unknown>, Reading<unknown>> = {
  isEqualTo: async ({ reply, read }, expected) =>
    unlessEqual("body", await reply.exact(await read()), requireValue(expected)),
  hasSize: async ({ read }, size) => unlessOfSize("body", await read(), size),
  value: async ({ read }, callback) => unlessAccepted("body", await read(), callback),
  consumeWith: async ({ reply, read }, callback) =>
    unlessAccepted("reply", reply.entity(await read()), callback),
};

export const BODY_CHECKS: Checks<BodyChecks<unknown, unknown>, Reading<unknown>> = {
  ...VALUE_CHECKS,
  async isEmpty({ reply }) {
    const { length } = await reply.bytes();
    return unless(length === 0, "body", "nothing", counted(length, "byte"));
  },
  text: async ({ reply }, expected) =>
    unlessEqual("body", await reply.value(String), requireValue(expected)),
  async textContaining({ reply }, part) {
    requireText(part, "text to look for");
    const text = await reply.value<string>(String);
    return unless(text.includes(part), "body", `text with ${show(part)}`, show(text));
  },
  json: async ({ reply }, expected) => unlessEqual("body", await reply.json(), jsonOf(expected)),
  jsonContaining: async ({ reply }, part) =>
    unlessContaining("body", await reply.json(), jsonOf(part)),
};

export const LIST_CHECKS: Checks<ListChecks<unknown, unknown>, Reading<unknown[]>> = {
  ...(VALUE_CHECKS as Checks<ValueChecks<unknown[], unknown>, Reading<unknown[]>>),
  isEmpty: async ({ read }) => unlessOfSize("body", await read(), 0),
  async contains({ reply, read }, ...wanted) {
    const list = await reply.exact(await read());
    const missing = requireSome(wanted, "element").filter(
      (one) => !list.some((element) => isEqual(element, one)),
    );
    return unless(missing.length === 0, "body", `a list with ${show(missing[0])}`, show(list));
  },
  async doesNotContain({ reply, read }, ...unwanted) {
    const list = await reply.exact(await read());
    const found = requireSome(unwanted, "element").filter((one) =>
      list.some((element) => isEqual(element, one)),
    );
    return unless(found.length === 0, "body", `a list without ${show(found[0])}`, show(list));
  },
};

export function unlessOfSize(subject: string, value: unknown, size: number): Verdict {
  const isList = Array.isArray(value);
  const actual = isList ? counted(value.length, "element") : `${show(value)}, which is no list`;
  return unless(isList && value.length === size, subject, counted(size, "element"), actual);
}

function jsonOf(expected: unknown): unknown {
  if (expected === undefined)
    throw new TypeError("Expected JSON to compare the body with. For no body, use isEmpty().");
  try {
    return typeof expected === "string" ? parseExactly(expected) : expected;
  } catch (error) {
    throw new TypeError(`The expected text ${show(expected)} is not JSON: ${messageOf(error)}`);
  }
}

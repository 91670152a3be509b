import { show } from "../failure/show.js";
import { isNumeric, isSameNumber, LongNumber, roundedOf } from "./long-number.js";
import { type Condition, parseJsonPath, type Segment, type Selector } from "./parse-json-path.js";
import { UndecidedError } from "./undecided-error.js";

/** A path into a JSON document, such as `$.pets[0].name`. */
export class JsonPath {
  /** Whether it names one place. Any other path gives the list of its matches. */
  readonly isSingular: boolean;
  readonly #segments: readonly Segment[];

  /** @throws TypeError for a malformed path. */
  constructor(path: string) {
    this.#segments = parseJsonPath(path);
    this.isSingular = this.#segments.every(
      ({ isDeep, selectors }) =>
        !isDeep && selectors.length === 1 && /name|index|length/.test(selectors[0]?.type ?? ""),
    );
  }

  /** The value there, which is `undefined` for none; or the list of matches. */
  read(document: unknown): unknown {
    const matches = follow(this.#segments, document);
    return this.isSingular ? matches[0] : matches;
  }
}

function follow(segments: readonly Segment[], root: unknown): unknown[] {
  let values = [root];
  for (const { isDeep, selectors } of segments) {
    const parents = isDeep ? values.flatMap(withDescendants) : values;
    values = parents.flatMap((parent) => selectors.flatMap((selector) => select(selector, parent)));
  }
  return values;
}

function select(selector: Selector, parent: unknown): unknown[] {
  if (selector.type === "length" && typeof parent === "string") return [parent.length];
  if (!hasChildren(parent)) return [];
  const isList = Array.isArray(parent);
  switch (selector.type) {
    case "name":
      // A list's own `length` counts, so `$.length` means what a JavaScript programmer takes it to.
      return Object.hasOwn(parent, selector.name) ? [Reflect.get(parent, selector.name)] : [];
    case "index":
      return isList && parent.at(selector.index) !== undefined ? [parent.at(selector.index)] : [];
    case "slice":
      return isList ? parent.slice(selector.start, selector.end) : [];
    case "wildcard":
      return Object.values(parent);
    case "length":
      return [Object.keys(parent).length];
    case "filter":
      return Object.values(parent).filter((child) =>
        selector.groups.some((group) => group.every((condition) => meets(child, condition))),
      );
  }
}

function hasChildren(value: unknown): value is object {
  return typeof value === "object" && value !== null && !(value instanceof LongNumber);
}

function withDescendants(value: unknown): unknown[] {
  const children = hasChildren(value) ? Object.values(value) : [];
  return [value, ...children.flatMap(withDescendants)];
}

function meets(child: unknown, { path, operator, operand }: Condition): boolean {
  const [value] = follow(path, child);
  if (operator === undefined) return value !== undefined;
  const areNumbers = isNumeric(value) && isNumeric(operand);
  const isSame = areNumbers ? isSameNumber(value, operand) : value === operand;
  if (operator === "!=") return !isSame;
  if (isSame || operator === "==") return isSame && operator.includes("=");
  if (typeof value === "string" && typeof operand === "string")
    return operator.startsWith(value < operand ? "<" : ">");
  if (!areNumbers) return false;
  if (roundedOf(value) === roundedOf(operand))
    throw new UndecidedError(`Cannot tell which is greater, ${show(value)} or ${show(operand)}.`);
  return operator.startsWith(roundedOf(value) < roundedOf(operand) ? "<" : ">");
}

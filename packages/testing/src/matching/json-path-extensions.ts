import {
  type FilterFunction,
  FunctionExpressionType,
  JSONPathNode,
  type JSONPathNodeList,
  type JSONPathQuery,
  type JSONValue,
  jsonpath,
} from "json-p3";
import { show } from "../failure/show.js";
import { parseExactly } from "./exact-json.js";
import { SIZE } from "./json-path-spelling.js";
import { isNumeric, isSameNumber, LongNumber, roundedOf } from "./long-number.js";
import { UndecidedError } from "./undecided-error.js";

const { FilterSelector, NameSelector } = jsonpath.selectors;
const { FilterExpression, FilterQuery } = jsonpath.expressions;
const { LogicalType, NodesType, ValueType } = FunctionExpressionType;

/** Compares a query's first value with a literal, to the last digit. */
export const EXACT_COMPARISON: FilterFunction = {
  argTypes: [NodesType, ValueType, ValueType],
  returnType: LogicalType,
  call({ nodes }: JSONPathNodeList, operator: string, literal: string): boolean {
    const [value, operand] = [nodes[0]?.value, parseExactly(literal)];
    if (!isNumeric(value) || !isNumeric(operand))
      return jsonpath.expressions.compare(value, operator, operand);
    if (isSameNumber(value, operand)) return /^[=<>]=$/.test(operator);
    if (/^[=!]=$/.test(operator)) return operator === "!=";
    if (roundedOf(value) === roundedOf(operand))
      throw new UndecidedError(`Cannot tell which is greater, ${show(value)} or ${show(operand)}.`);
    return operator.startsWith(roundedOf(value) < roundedOf(operand) ? "<" : ">");
  },
};

/** Has each name in a query, and in its filters, mean what it does in JavaScript. */
export function selectAsMembers({ segments }: JSONPathQuery): void {
  for (const { selectors } of segments) {
    for (const [index, selector] of selectors.entries()) {
      if (selector instanceof FilterSelector)
        queriesIn(selector.expression).forEach(selectAsMembers);
      if (selector instanceof NameSelector)
        selectors[index] = new MemberSelector(selector.environment, selector.token, selector.name);
    }
  }
}

function queriesIn(part: unknown): JSONPathQuery[] {
  if (part instanceof FilterQuery) return [part.path];
  return part instanceof FilterExpression ? Object.values(part).flat().flatMap(queriesIn) : [];
}

/** A list's own `length` and its indexes count as names. */
class MemberSelector extends NameSelector {
  override resolve({ value, location, root }: JSONPathNode): JSONPathNode[] {
    const found = this.name === SIZE ? sizeOf(value) : memberOf(value, JSON.parse(this.name));
    return found.map((member) => new JSONPathNode(member as JSONValue, location, root));
  }

  override *lazyResolve(node: JSONPathNode): Generator<JSONPathNode> {
    yield* this.resolve(node);
  }
}

function sizeOf(value: unknown): number[] {
  if (typeof value === "string") return [value.length];
  return hasChildren(value) ? [Object.keys(value).length] : [];
}

function memberOf(value: unknown, name: string): unknown[] {
  return hasChildren(value) && Object.hasOwn(value, name) ? [Reflect.get(value, name)] : [];
}

function hasChildren(value: unknown): value is object {
  return typeof value === "object" && value !== null && !(value instanceof LongNumber);
}

import { ts } from "ts-morph";
import type { Codebase } from "../program/load-codebase.js";
import type { Access } from "../syntax/members.js";
import { EXCHANGE_ENTITY, TEMPLATE_METHODS, type TemplateMethod } from "../template-methods.js";
import { Effect, effectOf } from "./effect.js";
import { type Operand, overtaken } from "./evaluation-order.js";

/** A call of a template method, taken apart. */
export interface TemplateCall {
  readonly node: ts.CallExpression;
  readonly access: Access;
  readonly receiver: ts.Expression;
  readonly method: TemplateMethod;
  /** The receiver and the arguments, in the order they are written. */
  readonly operands: readonly Operand[];
  /** The operands that need a temporary. */
  readonly early: readonly Operand[];
  /** Whether a `?.` can skip the call. */
  readonly isOptional: boolean;
}

/** Takes a call apart, or names the obstacle to rewriting it. */
export function parseCall(
  node: ts.CallExpression,
  access: Access,
  named: TemplateMethod,
  codebase: Codebase,
): TemplateCall | "unclearArguments" | "unorderedArguments" {
  const method =
    named === TEMPLATE_METHODS.get("exchange") && takesEntity(node, codebase)
      ? EXCHANGE_ENTITY
      : named;
  const receiver = access.expression;
  const fixed = node.arguments.slice(0, method.roles.length);
  const needed = method.roles.includes("method") ? 2 : 1;
  if (fixed.length < needed || fixed.some(ts.isSpreadElement)) return "unclearArguments";
  if (method === EXCHANGE_ENTITY && node.arguments.length > fixed.length) return "unclearArguments";

  const operands: Operand[] = [
    { role: "client", node: receiver },
    ...node.arguments.map(
      (argument, index): Operand => ({
        role: method.roles[index] ?? "variable",
        node: argument,
      }),
    ),
  ];
  const early = overtaken(operands, codebase);
  const isOptional = ts.isOptionalChain(access);
  // The temporaries go behind a test of the receiver, which evaluates it a second time.
  if (isOptional && early.length > 0 && effectOf(receiver, codebase) === Effect.acts) {
    return "unorderedArguments";
  }
  return { node, access, receiver, method, operands, early, isOptional };
}

function takesEntity({ arguments: args }: ts.CallExpression, { checker }: Codebase): boolean {
  const [first, second] = args.map((argument) => checker.getTypeAtLocation(argument));
  const isString = (type: ts.Type | undefined): boolean =>
    type !== undefined &&
    !(type.flags & ts.TypeFlags.Any) &&
    checker.isTypeAssignableTo(type, checker.getStringType());
  const hasUrl = isString(first) || first?.getSymbol()?.name === "URL";
  const hasMethod = isString(second) || second?.getSymbol()?.name === "HttpMethod";
  return args.length <= 2 && !hasUrl && !hasMethod;
}

import { ts } from "ts-morph";
import { alternativesOf, isUntyped } from "../analysis/type-parts.js";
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
): TemplateCall | "unclearOverload" | "unclearArguments" | "unorderedArguments" {
  const method =
    named === TEMPLATE_METHODS.get("exchange") ? overloadOf(node, named, codebase) : named;
  if (!method) return "unclearOverload";
  const receiver = access.expression;
  const fixed = node.arguments.slice(0, method.roles.length);
  const needed = method.roles.includes("method") ? 2 : 1;
  if (fixed.length < needed || fixed.some(ts.isSpreadElement)) return "unclearArguments";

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

/** Which overload of `exchange` a call means, if the types of its arguments tell. */
function overloadOf(
  { arguments: args }: ts.CallExpression,
  withUrl: TemplateMethod,
  { checker }: Codebase,
): TemplateMethod | undefined {
  const isTextOr = (name: string, argument: ts.Expression | undefined): boolean | undefined => {
    if (!argument) return false;
    const given = checker.getTypeAtLocation(argument);
    const type = checker.getBaseConstraintOfType(given) ?? given;
    if (isUntyped(type)) return undefined;
    const verdicts = alternativesOf(type).map(
      (part) =>
        part.getSymbol()?.name === name ||
        checker.isTypeAssignableTo(part, checker.getStringType()),
    );
    if (!verdicts.includes(true)) return false;
    return verdicts.includes(false) ? undefined : true;
  };
  if (args.length > 2 || args.some(ts.isSpreadElement)) return withUrl;
  const hasUrl = isTextOr("URL", args[0]) ?? isTextOr("HttpMethod", args[1]);
  if (hasUrl === undefined) return undefined;
  return hasUrl ? withUrl : EXCHANGE_ENTITY;
}

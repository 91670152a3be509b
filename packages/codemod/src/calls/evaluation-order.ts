import type { ts } from "ts-morph";
import type { Codebase } from "../program/load-codebase.js";
import type { Role } from "../template-methods.js";
import { conflict, effectOf } from "./effect.js";

/** The receiver of a call, or one of its arguments. */
export interface Operand {
  readonly role: Role | "client" | "variable";
  readonly node: ts.Expression;
}

/** The order in which a fluent chain evaluates its operands. */
const FLUENT_ORDER: readonly Operand["role"][] = [
  "client",
  "request",
  "method",
  "url",
  "variable",
  "body",
  "callback",
  "type",
  "extractor",
];

/**
 * The fewest operands that must be evaluated ahead of the chain to keep every noticeable order:
 * those that a later one would overtake, and those that these would overtake in turn.
 */
export function overtaken(operands: readonly Operand[], codebase: Codebase): Operand[] {
  const rank = (operand: Operand): number => FLUENT_ORDER.indexOf(operand.role);
  const early: Operand[] = [];
  for (const [index, operand] of [...operands.entries()].reverse()) {
    const isOvertaken = operands
      .slice(index + 1)
      .filter((later) => rank(later) < rank(operand) || early.includes(later))
      .some((later) => conflict(effectOf(operand.node, codebase), effectOf(later.node, codebase)));
    if (isOvertaken) early.unshift(operand);
  }
  return early;
}

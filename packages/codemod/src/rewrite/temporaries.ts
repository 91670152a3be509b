import { ts } from "ts-morph";
import { Effect, effectOf, suspends } from "../calls/effect.js";
import type { Operand } from "../calls/evaluation-order.js";
import type { TemplateCall } from "../calls/template-call.js";
import { type Codebase, isJavaScript } from "../program/load-codebase.js";
import { accessOn, isAssignment, memberName } from "../syntax/members.js";
import { evaluates, walk } from "../syntax/walk.js";
import { isWrapper } from "../syntax/wrappers.js";
import { TEMPLATE_METHODS } from "../template-methods.js";
import { type Draft, spanOf } from "./draft.js";
import type { Quote } from "./edits.js";

/** Operands that are evaluated ahead of their chain. */
export interface Temporaries {
  readonly names: ReadonlyMap<Operand, string>;
  /**
   * The statement, or the body of an arrow function, before which they can be declared. With none,
   * they become the parameters of a function that is called on the spot.
   */
  readonly anchor: ts.Node | undefined;
}

/** Chooses a place and names for the temporaries that a call needs. */
export function planTemporaries(call: TemplateCall, draft: Draft): Temporaries {
  if (call.early.length === 0) return { names: new Map(), anchor: undefined };
  const { codebase } = draft.analysis;
  const anchor = call.isOptional ? undefined : usable(anchorFor(call.node, codebase), draft);

  // An `await` cannot move into another function, so all that it must not overtake stays outside.
  const mustStayOutside = !anchor && call.operands.some(({ node }) => evaluates(node, suspends));
  const early = mustStayOutside
    ? call.operands.filter(({ node }) => effectOf(node, codebase) !== Effect.none)
    : call.early;

  const block = anchor && ts.isStatement(anchor) ? anchor.parent : anchor;
  const scope = block?.parent ?? block ?? call.node;
  const taken = draft.temporaries.get(scope) ?? namesIn(scope);
  draft.temporaries.set(scope, taken);
  const names = early.map((operand): [Operand, string] => {
    let name: string = operand.role;
    for (let suffix = 2; taken.has(name); suffix++) name = operand.role + suffix;
    taken.add(name);
    return [operand, name];
  });
  return { names: new Map(names), anchor };
}

/** The expression whose value a temporary takes. */
export function initializerOf({ node }: Operand, quote: Quote): string {
  const text = quote(spanOf(node));
  if (!ts.isSpreadElement(node)) return text;
  return isJavaScript(node.getSourceFile()) ? `[${text}]` : `[${text}] as const`;
}

/** Whether an anchor is the whole body of a branch or a loop. */
export function needsBraces(anchor: ts.Node): boolean {
  const { parent } = anchor;
  return ts.isIfStatement(parent) || ts.isIterationStatement(parent, false);
}

/** Braces would part a statement from the comment or the directive above it. */
function usable(anchor: ts.Node | undefined, { file, style }: Draft): ts.Node | undefined {
  if (!anchor || !needsBraces(anchor)) return anchor;
  const start = anchor.getStart();
  const isCommented = file.text.slice(anchor.pos, start).trim() !== "";
  return isCommented || style.hasDirectiveAbove(start) ? undefined : anchor;
}

/** Climbs from an expression for as long as it is the first thing, of any consequence, to run. */
function anchorFor(node: ts.Node, codebase: Codebase): ts.Node | undefined {
  const { parent } = node;
  const areInert = (nodes: readonly ts.Node[]): boolean =>
    nodes.every((other) => other.pos >= node.pos || effectOf(other, codebase) === Effect.none);

  if (ts.isArrowFunction(parent)) return node;
  if (
    ts.isExpressionStatement(parent) ||
    ts.isReturnStatement(parent) ||
    ts.isVariableStatement(parent)
  ) {
    return "statements" in parent.parent || needsBraces(parent) ? parent : undefined;
  }
  const access = accessOn(node);
  const runsFirst =
    isWrapper(parent) ||
    ts.isAwaitExpression(parent) ||
    ts.isVoidExpression(parent) ||
    (access && !TEMPLATE_METHODS.has(memberName(access) ?? "")) ||
    (ts.isVariableDeclaration(parent) && parent.initializer === node) ||
    (ts.isVariableDeclarationList(parent) && parent.declarations[0] === node) ||
    (isAssignment(parent) &&
      parent.operatorToken.kind === ts.SyntaxKind.EqualsToken &&
      ts.isIdentifier(parent.left)) ||
    (ts.isArrayLiteralExpression(parent) && areInert(parent.elements)) ||
    (ts.isCallExpression(parent) &&
      (parent.expression === node ||
        (!ts.isOptionalChain(parent) &&
          !isNamedLikeTemplateCall(parent) &&
          areInert([parent.expression, ...parent.arguments]))));
  return runsFirst ? anchorFor(parent, codebase) : undefined;
}

/** Such a call may have temporaries of its own, which would have to come in between. */
function isNamedLikeTemplateCall({ expression }: ts.CallExpression): boolean {
  return (
    (ts.isPropertyAccessExpression(expression) || ts.isElementAccessExpression(expression)) &&
    TEMPLATE_METHODS.has(memberName(expression) ?? "")
  );
}

function namesIn(scope: ts.Node): Set<string> {
  const names = new Set<string>();
  walk(scope, (node) => {
    if (!ts.isIdentifier(node)) return;
    const { parent } = node;
    const isMember =
      (ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent)) &&
      parent.name === node;
    if (!isMember) names.add(node.text);
  });
  return names;
}

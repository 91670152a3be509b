import { ts } from "ts-morph";
import type { Codebase } from "../program/load-codebase.js";
import { isFreshet, isLibrary, symbolAt } from "../program/symbols.js";
import { type Access, isAccess, isAssignment, nameOf } from "../syntax/members.js";
import { isWrapper } from "../syntax/wrappers.js";
import { assignedAnywhere, assignedNames, isIncrement } from "./assigned-names.js";

/** How much it matters when an expression is evaluated. */
export const Effect = {
  /** It has the same value at any time. */
  none: 0,
  /** It reads something that could change. */
  reads: 1,
  /** It could change something. */
  acts: 2,
} as const;
export type Effect = (typeof Effect)[keyof typeof Effect];

/** Functions of the standard library that only compute a value. */
const COMPUTES =
  /^(?:String|Number|Boolean|BigInt|URL|URLSearchParams|Blob|Date|Date\.now|JSON\.stringify|Math\.(?!random)\w+|parse(?:Int|Float)|(?:en|de)codeURI(?:Component)?)$/;

/** Whether evaluating two expressions in the other order could be noticed. */
export function conflict(first: Effect, second: Effect): boolean {
  return Math.min(first, second) > Effect.none && Math.max(first, second) === Effect.acts;
}

/** The most that evaluating an expression could do. */
export function effectOf(node: ts.Node, codebase: Codebase): Effect {
  if (ts.isFunctionLike(node) || ts.isTypeNode(node)) return Effect.none;
  if (isWrapper(node)) return effectOf(node.expression, codebase);
  if (ts.isIdentifier(node)) return effectOfVariable(node, codebase);
  if (isAccess(node)) return effectOfAccess(node, codebase);
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) return effectOfCall(node, codebase);
  if (ts.isPropertyAssignment(node) && !ts.isComputedPropertyName(node.name)) {
    return effectOf(node.initializer, codebase);
  }
  if (
    suspends(node) ||
    isAssignment(node) ||
    isIncrement(node) ||
    ts.isDeleteExpression(node) ||
    ts.isTaggedTemplateExpression(node) ||
    ts.isClassExpression(node)
  ) {
    return Effect.acts;
  }

  let effect: Effect = Effect.none;
  if (ts.isSpreadAssignment(node) || ts.isTemplateSpan(node)) {
    effect = isPrimitive(node.expression, codebase) ? Effect.none : Effect.reads;
  } else if (ts.isSpreadElement(node)) {
    // Spreading anything but an array runs an iterator.
    const { checker } = codebase;
    effect = checker.isArrayLikeType(checker.getTypeAtLocation(node.expression))
      ? Effect.reads
      : Effect.acts;
  }
  node.forEachChild((child) => {
    effect = strongest(effect, effectOf(child, codebase));
  });
  return effect;
}

/** Whether a node is `await` or `yield`. */
export function suspends(node: ts.Node): boolean {
  return ts.isAwaitExpression(node) || ts.isYieldExpression(node);
}

function effectOfVariable(name: ts.Identifier, { checker }: Codebase): Effect {
  const declaration = symbolAt(name, checker)?.valueDeclaration;
  if (!declaration) return name.text === "undefined" ? Effect.none : Effect.reads;
  if (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Constant) return Effect.none;
  const declared = ts.getNameOfDeclaration(declaration)?.getText() ?? name.text;
  const changes =
    !isLibrary(declaration) && assignedNames(declaration.getSourceFile()).has(declared);
  return changes ? Effect.reads : Effect.none;
}

function effectOfAccess(access: Access, codebase: Codebase): Effect {
  const isNamed = ts.isPropertyAccessExpression(access);
  const key = nameOf(access);
  const symbol = symbolAt(key, codebase.checker);
  const declaration = symbol?.valueDeclaration;
  if (symbol && symbol.flags & ts.SymbolFlags.GetAccessor && !isLibrary(declaration))
    return Effect.acts;

  const object = effectOf(access.expression, codebase);
  if (!isNamed) return strongest(object, Effect.reads, effectOf(key, codebase));
  if (!symbol || !declaration) return strongest(object, Effect.reads);

  const isOwnField = access.expression.kind === ts.SyntaxKind.ThisKeyword;
  const isFixed =
    symbol.flags & (ts.SymbolFlags.Method | ts.SymbolFlags.EnumMember) ||
    ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Constant ||
    isFreshet(declaration) ||
    (isOwnField && !assignedAnywhere(codebase.files).has(access.name.text));
  return isFixed ? object : strongest(object, Effect.reads);
}

function effectOfCall(call: ts.CallExpression | ts.NewExpression, codebase: Codebase): Effect {
  const { checker } = codebase;
  const { expression: callee, arguments: args = [] } = call;
  const declaration = symbolAt(callee, checker)?.declarations?.[0];
  const ofArguments = strongest(...args.map((argument) => effectOf(argument, codebase)));

  // `z.array(Pet)` only describes a type.
  if (isLibrary(declaration) && checker.getTypeAtLocation(call).getProperty("~standard")) {
    const ofCallee = effectOf(callee, codebase);
    return strongest(ofArguments, ofCallee === Effect.acts ? ofCallee : Effect.none);
  }
  const isStandard =
    isLibrary(declaration) &&
    !args.some((argument) => checker.getTypeAtLocation(argument).getCallSignatures().length > 0) &&
    (COMPUTES.test(callee.getText()) ||
      (isAccess(callee) && isPrimitive(callee.expression, codebase)));
  const isValueOfFreshet =
    isFreshet(declaration) && (ts.isNewExpression(call) || ts.isIdentifier(callee));
  if (!isStandard && !isValueOfFreshet) return Effect.acts;

  const readsNothing =
    args.every((argument) => isPrimitive(argument, codebase)) &&
    !callee.getText().startsWith("Date");
  return strongest(
    ofArguments,
    effectOf(callee, codebase),
    readsNothing ? Effect.none : Effect.reads,
  );
}

function isPrimitive(node: ts.Node, { checker }: Codebase): boolean {
  const { StringLike, NumberLike, BooleanLike, BigIntLike } = ts.TypeFlags;
  const type = checker.getTypeAtLocation(node);
  return (type.isUnion() ? type.types : [type]).every(
    ({ flags }) => flags & (StringLike | NumberLike | BooleanLike | BigIntLike),
  );
}

function strongest(...effects: readonly Effect[]): Effect {
  return Math.max(Effect.none, ...effects) as Effect;
}

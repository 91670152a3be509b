import { ts } from "ts-morph";
import { isAssignment } from "../syntax/members.js";
import { walk } from "../syntax/walk.js";

const cache = new WeakMap<object, ReadonlySet<string>>();

/**
 * The names of the variables and members that a file may change once they have their first value.
 * Going by name alone can only err towards "may change".
 */
export function assignedNames(file: ts.SourceFile): ReadonlySet<string> {
  const known = cache.get(file);
  if (known) return known;

  const names = new Set<string>();
  const add = (target: ts.Node): void => {
    if (ts.isPropertyAccessExpression(target)) names.add(target.name.text);
    else if (ts.isIdentifier(target) || ts.isStringLiteralLike(target)) names.add(target.text);
    else target.forEachChild(add);
  };
  walk(file, (node) => {
    if (isAssignment(node) && !initialisesField(node)) add(node.left);
    else if (isIncrement(node)) add(node.operand);
    else if (ts.isDeleteExpression(node)) add(node.expression);
    else if (
      (ts.isForOfStatement(node) || ts.isForInStatement(node)) &&
      ts.isExpression(node.initializer)
    ) {
      add(node.initializer);
    }
  });
  cache.set(file, names);
  return names;
}

/** The same for a list of files. */
export function assignedAnywhere(files: readonly ts.SourceFile[]): ReadonlySet<string> {
  const names = cache.get(files) ?? new Set(files.flatMap((file) => [...assignedNames(file)]));
  cache.set(files, names);
  return names;
}

/** Whether a node is `++` or `--`. */
export function isIncrement(
  node: ts.Node,
): node is ts.PrefixUnaryExpression | ts.PostfixUnaryExpression {
  return (
    (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) &&
    (node.operator === ts.SyntaxKind.PlusPlusToken ||
      node.operator === ts.SyntaxKind.MinusMinusToken)
  );
}

function initialisesField({ left, parent }: ts.BinaryExpression): boolean {
  return (
    ts.isPropertyAccessExpression(left) &&
    left.expression.kind === ts.SyntaxKind.ThisKeyword &&
    ts.isExpressionStatement(parent) &&
    ts.isBlock(parent.parent) &&
    ts.isConstructorDeclaration(parent.parent.parent)
  );
}

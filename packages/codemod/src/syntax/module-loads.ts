import { ts } from "ts-morph";
import { unwrapped } from "./wrappers.js";

/** The functions with which Vitest, Jest, Bun, testdouble and `node:test` replace a module. */
export const MOCKING =
  /\.(?:mock|doMock|setMock|unstable_mockModule|module|replaceEsm)$|^td\.replace$/;

/** A `require()` or an `import()`. */
type Load = ts.CallExpression & { readonly expression: ts.Identifier | ts.ImportExpression };

/** The specifier of `require("x")` or `await import("x")`. */
export function loadedSpecifier(node: ts.Expression): ts.StringLiteralLike | undefined {
  const outer = unwrapped(node);
  const isAwaited = ts.isAwaitExpression(outer);
  const call = isAwaited ? unwrapped(outer.expression) : outer;
  if (!ts.isCallExpression(call)) return undefined;

  const {
    expression: callee,
    arguments: [specifier],
  } = call;
  const givesModule = isAwaited
    ? callee.kind === ts.SyntaxKind.ImportKeyword
    : ts.isIdentifier(callee) && callee.text === "require";
  return givesModule && specifier && ts.isStringLiteralLike(specifier) ? specifier : undefined;
}

/** Whether a node is a `require()` or an `import()` whose specifier is worked out at run time. */
export function isComputedLoad(node: ts.Node): node is Load {
  return isLoad(node) && !node.arguments.slice(0, 1).every(ts.isStringLiteralLike);
}

/** Whether a node is a `require()` or an `import()`. */
export function isLoad(node: ts.Node): node is Load {
  if (!ts.isCallExpression(node)) return false;
  const { expression: callee } = node;
  return (
    callee.kind === ts.SyntaxKind.ImportKeyword ||
    (ts.isIdentifier(callee) && callee.text === "require")
  );
}

/** The specifier of the module that a declaration takes its value from. */
export function importedFrom(declaration: ts.Node): ts.StringLiteralLike | undefined {
  if (ts.isBindingElement(declaration)) {
    const owner = declaration.parent.parent;
    return ts.isVariableDeclaration(owner) && owner.initializer
      ? loadedSpecifier(owner.initializer)
      : undefined;
  }
  if (ts.isVariableDeclaration(declaration)) {
    const value = declaration.initializer && unwrapped(declaration.initializer);
    return (
      value && loadedSpecifier(ts.isPropertyAccessExpression(value) ? value.expression : value)
    );
  }

  const specifier = ts.isImportEqualsDeclaration(declaration)
    ? ts.isExternalModuleReference(declaration.moduleReference) &&
      declaration.moduleReference.expression
    : ts.findAncestor(declaration, isImport)?.moduleSpecifier;
  return specifier && ts.isStringLiteralLike(specifier) ? specifier : undefined;
}

/** Whether a node is the value in `module.exports = value`. */
export function isModuleExports(node: ts.Node): boolean {
  const { parent } = node;
  return (
    ts.isBinaryExpression(parent) &&
    parent.right === node &&
    parent.left.getText() === "module.exports"
  );
}

function isImport(node: ts.Node): node is ts.ImportDeclaration | ts.JSDocImportTag {
  return ts.isImportDeclaration(node) || ts.isJSDocImportTag(node);
}

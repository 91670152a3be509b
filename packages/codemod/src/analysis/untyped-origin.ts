import { ts } from "ts-morph";
import { localDeclaration } from "../program/symbols.js";
import { isAccess, memberName } from "../syntax/members.js";
import { importedFrom, isLoad } from "../syntax/module-loads.js";
import { isWrapper } from "../syntax/wrappers.js";
import { isUntyped, isVacant } from "./type-parts.js";

/** What the way to an untyped value gives away. */
export interface Origin {
  /** The members and exports that it was read from, each with whether it was then called. */
  readonly names: Map<string, boolean>;
  /** The specifiers of the modules that it came from. */
  readonly specifiers: ts.Expression[];
  /** Where it was read by a computed name, if it was. */
  readonly computedOn: Set<Root>;
  /** The calls whose results it came from. */
  readonly calls: ts.CallExpression[];
}

/** What a chain of reads starts from. */
export type Root = "this" | "module" | "other";

/** Goes back from an untyped value, through members, calls and variables, as far as types are missing. */
export function originOf(value: ts.Expression, checker: ts.TypeChecker): Origin {
  const origin: Origin = { names: new Map(), specifiers: [], computedOn: new Set(), calls: [] };
  const variables = new Set<ts.Node>();
  let isCalled = false;
  const add = (name: string): void => {
    origin.names.set(name, isCalled && origin.names.get(name) !== false);
    isCalled = false;
  };

  const read = (name: string | undefined, object: ts.Expression | undefined): Root => {
    const type = object && checker.getTypeAtLocation(object);
    const isKnown = type && !isUntyped(type) && !isVacant(type);
    // A declared member is tracked by its type, and a template that goes into it is noticed there.
    if (isKnown && name !== undefined && type.getNonNullableType().getProperty(name))
      return "other";
    const isThis = object?.kind === ts.SyntaxKind.ThisKeyword;
    if (name !== undefined) add(name);
    isCalled = false;
    const root = isThis ? "this" : object ? follow(object, true, isKnown) : "other";
    if (name === undefined) origin.computedOn.add(root);
    return root;
  };

  const follow = (node: ts.Expression, isRead: boolean, isKnown = false): Root => {
    if (isWrapper(node) || ts.isAwaitExpression(node)) {
      return follow(node.expression, isRead, isKnown);
    }
    if (isKnown) return "other";
    if (isLoad(node)) return fromModule(node.arguments[0], isRead ? undefined : "default");
    if (ts.isElementAccessExpression(node) && ts.isNumericLiteral(node.argumentExpression)) {
      return follow(node.expression, isRead);
    }
    if (isAccess(node)) return read(memberName(node), node.expression);
    if (ts.isCallExpression(node)) {
      isCalled = true;
      origin.calls.push(node);
      return follow(node.expression, false);
    }
    if (ts.isIdentifier(node)) return followVariable(node, isRead);
    const wasCalled = isCalled;
    for (const choice of choicesIn(node)) {
      isCalled = wasCalled;
      follow(choice, isRead);
    }
    return "other";
  };

  const fromModule = (specifier: ts.Expression | undefined, name: string | undefined): Root => {
    if (specifier) origin.specifiers.push(specifier);
    if (name !== undefined) add(name);
    return "module";
  };

  const followVariable = (name: ts.Identifier, isRead: boolean): Root => {
    const declaration = localDeclaration(name, checker);
    if (!declaration || variables.has(declaration)) return "other";
    variables.add(declaration);

    if (ts.isBindingElement(declaration)) {
      const owner = declaration.parent.parent;
      const object = ts.isVariableDeclaration(owner) ? owner.initializer : undefined;
      return read((declaration.propertyName ?? declaration.name).getText(), object);
    }
    if (ts.isVariableDeclaration(declaration)) {
      return declaration.initializer ? follow(declaration.initializer, isRead) : "other";
    }
    const specifier = importedFrom(declaration);
    if (!specifier) return "other";
    if (!ts.isImportSpecifier(declaration))
      return fromModule(specifier, isRead ? undefined : "default");
    return fromModule(specifier, (declaration.propertyName ?? declaration.name).text);
  };

  follow(value, false);
  return origin;
}

function choicesIn(node: ts.Expression): readonly ts.Expression[] {
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  return ts.isBinaryExpression(node) ? [node.left, node.right] : [];
}

import { ts } from "ts-morph";
import { followAlias, moduleOf, symbolAt, wholeExportOf } from "../program/symbols.js";
import { TEMPLATE_METHODS } from "../template-methods.js";
import { OBSTACLES } from "./obstacles.js";
import { injectionKeysOf } from "./tokens.js";
import type { Tracing } from "./tracing.js";
import { TypeFlow } from "./type-flow.js";
import { alternativesOf, isUntyped } from "./type-parts.js";

/** Links the declarations that stand for one template: a parameter and its function, overloads. */
export function traceDeclaration(node: ts.Node, tracing: Tracing): void {
  const { checker, types, groups, untyped } = tracing;
  if (ts.isBindingElement(node)) traceBinding(node, tracing);
  if (ts.isClassLike(node) || ts.isInterfaceDeclaration(node)) traceHeritage(node, tracing);

  const keep = (symbol: ts.Symbol | undefined, name: string, file?: ts.SourceFile): void => {
    for (const slot of types.slotsOf(symbol)) {
      const isTemplate = types.mayBeTemplate(checker.getTypeOfSymbol(symbol as ts.Symbol));
      untyped.share({ slot, name, isTemplate, file });
    }
  };

  if (ts.isParameter(node) && types.holds(checker.getTypeAtLocation(node))) {
    groups.link(node, node.parent);
    if (ts.isConstructorDeclaration(node.parent)) groups.link(node, node.parent.parent);
  }
  if (ts.isSourceFile(node)) {
    const module = moduleOf(node, checker);
    keep(wholeExportOf(module, checker), "default", node);
    for (const exported of module ? checker.getExportsOfModule(module) : []) {
      keep(followAlias(exported, checker), exported.name, node);
    }
  } else if (isMemberOrFunction(node) && node.name) {
    const symbol = checker.getSymbolAtLocation(node.name);
    const slots = types.slotsOf(symbol);
    if (!symbol || slots.length === 0) return;
    groups.link(node, ...slots);
    if (!ts.isFunctionDeclaration(node)) keep(symbol, symbol.name);
  }
}

/** Links a written type that holds a template to what it annotates and to what it refers to. */
export function traceTypeNode(node: ts.TypeNode, tracing: Tracing): void {
  const { checker, types, groups } = tracing;
  const name = nameIn(node);
  if (!name && !ts.isIndexedAccessTypeNode(node)) return;
  const symbol = name && symbolAt(name, checker);

  if (
    symbol &&
    ts.isTypeQueryNode(node) &&
    ts.isQualifiedName(node.exprName) &&
    types.isTemplateMethod(symbol)
  ) {
    groups.pin(node, OBSTACLES.derivedType);
    groups.link(node, ...types.slotsOf(symbolAt(node.exprName.left, checker)));
  }
  const type = checker.getTypeAtLocation(node);
  if (!types.holds(type)) return;

  groups.link(node, ...types.slotsOf(symbol), ...ownersOf(node));
  if (ts.isIndexedAccessTypeNode(node)) {
    const object = checker.getTypeAtLocation(node.objectType);
    groups.link(node, ...types.propertiesOf(object).flatMap((member) => types.slotsOf(member)));
  }
  if (isBlurred(node, checker)) groups.pin(node, OBSTACLES.blurredType);
  if (!types.mayBeTemplate(type)) return;

  const { parent } = node;
  if (ts.isHeritageClause(parent)) {
    if (types.isTemplate(type)) groups.pin(node, OBSTACLES.subclass);
  } else if (derivesFrom(node, tracing)) {
    groups.pin(node, OBSTACLES.derivedType);
  } else if (ts.isTypeReferenceNode(node) && isInjectionPoint(parent)) {
    groups.pin(node, OBSTACLES.injected);
  }
}

function nameIn(node: ts.TypeNode): ts.Node | undefined {
  if (ts.isTypeReferenceNode(node)) return node.typeName;
  if (ts.isTypeQueryNode(node)) return node.exprName;
  if (ts.isImportTypeNode(node)) return node.qualifier;
  return ts.isExpressionWithTypeArguments(node) ? node.expression : undefined;
}

/** The chain of nodes from a type up to the declaration or expression that it belongs to. */
function ownersOf({ parent }: ts.Node): ts.Node[] {
  if (ts.isVariableStatement(parent)) return [...parent.declarationList.declarations];
  if (ts.isExpressionStatement(parent)) {
    const { expression } = parent;
    return ts.isBinaryExpression(expression) ? [expression, expression.right] : [expression];
  }
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) return [parent, parent.expression];
  if (
    ts.isJSDocPropertyTag(parent) ||
    ts.isJSDocTypedefTag(parent) ||
    ts.isJSDocCallbackTag(parent)
  ) {
    return [parent];
  }

  const isPartOfMore =
    ts.isTypeNode(parent) ||
    ts.isHeritageClause(parent) ||
    ts.isParameter(parent) ||
    ts.isTypeParameterDeclaration(parent) ||
    (ts.isFunctionLike(parent) &&
      !ts.isExpression(parent) &&
      !parent.name &&
      !ts.isFunctionDeclaration(parent)) ||
    (parent.flags & ts.NodeFlags.JSDoc &&
      !ts.isPropertySignature(parent) &&
      !ts.isMethodSignature(parent));
  return isPartOfMore ? [parent, ...ownersOf(parent)] : [parent];
}

/** Whether a type around a template comes to `any`, as a union with an unresolved type does. */
function isBlurred({ parent }: ts.Node, checker: ts.TypeChecker): boolean {
  if (!ts.isTypeNode(parent)) return false;
  const combines =
    ts.isUnionTypeNode(parent) ||
    ts.isIntersectionTypeNode(parent) ||
    ts.isTypeReferenceNode(parent);
  return (combines && isUntyped(checker.getTypeFromTypeNode(parent))) || isBlurred(parent, checker);
}

/** Whether the type around a template looks at its members, as `keyof` and `Pick` do. */
function derivesFrom(node: ts.TypeNode, { checker, types }: Tracing): boolean {
  const { parent } = node;
  if (ts.isTypeReferenceNode(parent)) {
    return alternativesOf(checker.getTypeAtLocation(parent)).some(
      (type) => types.isTemplateLike(type) && !types.isTemplate(type) && !type.isClassOrInterface(),
    );
  }
  return (
    ts.isTypeOperatorNode(parent) ||
    ts.isIndexedAccessTypeNode(parent) ||
    ts.isIntersectionTypeNode(parent)
  );
}

/** With `emitDecoratorMetadata`, the type of such a declaration is a value at run time. */
function isInjectionPoint(node: ts.Node): boolean {
  const isDecorated = (target: ts.Node): boolean =>
    ts.canHaveDecorators(target) && ts.getDecorators(target) !== undefined;
  // A decorator such as `@Inject(TOKEN)` names a token of its own.
  if (injectionKeysOf(node).length > 0) return false;
  if (ts.isPropertyDeclaration(node)) return isDecorated(node);
  if (!ts.isParameter(node) || !ts.isConstructorDeclaration(node.parent)) return false;
  return isDecorated(node.parent.parent);
}

function traceBinding(node: ts.BindingElement, tracing: Tracing): void {
  const { checker, types, groups, untyped } = tracing;
  const owner = node.parent.parent;
  const object = checker.getTypeAtLocation(node.parent);
  const key = node.propertyName ?? node.name;
  const name = ts.isIdentifier(key) || ts.isStringLiteralLike(key) ? key.text : "";

  if (isUntyped(object)) untyped.read(name, node);
  if (ts.isVariableDeclaration(owner) && owner.initializer) {
    untyped.readIfUndeclared(owner.initializer, object, name, node);
  }
  if (types.mayBeTemplate(object) && name !== "close") {
    groups.pin(
      owner,
      TEMPLATE_METHODS.has(name) ? OBSTACLES.methodAsValue : OBSTACLES.unknownMember,
      node,
    );
  }
  const type = checker.getTypeAtLocation(node);
  if (!types.holds(type) || types.isClass(type)) return;
  const slots = alternativesOf(object).flatMap((part) => types.slotsOf(part.getProperty(name)));
  groups.link(node, ...(slots.length > 0 ? slots : [owner]));
}

/** A member must keep the type of the one that it overrides or implements. */
function traceHeritage(
  node: ts.ClassLikeDeclaration | ts.InterfaceDeclaration,
  tracing: Tracing,
): void {
  const { checker, types } = tracing;
  const symbol = node.heritageClauses && checker.getTypeAtLocation(node).getSymbol();
  if (!symbol) return;
  const own = checker.getDeclaredTypeOfSymbol(symbol);
  for (const base of node.heritageClauses.flatMap((clause) => clause.types)) {
    const type = checker.getTypeAtLocation(base);
    if (!types.isTemplateLike(type)) new TypeFlow(tracing, base).relate(own, type);
  }
}

function isMemberOrFunction(node: ts.Node): node is ts.NamedDeclaration {
  return (
    ts.isClassElement(node) ||
    ts.isTypeElement(node) ||
    ts.isObjectLiteralElement(node) ||
    ts.isFunctionDeclaration(node) ||
    ts.isParameterPropertyDeclaration(node, node.parent)
  );
}

import { ts } from "ts-morph";
import { isLibrary, symbolAt } from "../program/symbols.js";
import { isAssignment } from "../syntax/members.js";
import { isModuleExports } from "../syntax/module-loads.js";
import { isNothing, isWrapper } from "../syntax/wrappers.js";

/** Where the value of an expression goes next. */
export interface Destination {
  /** The declaration or expression that receives it. */
  readonly node: ts.Node;
  /** The type it is taken as there, if that can differ from its own. */
  readonly type?: ts.Type | undefined;
}

const CHOOSING_OPERATORS = new Set([
  ts.SyntaxKind.BarBarToken,
  ts.SyntaxKind.QuestionQuestionToken,
]);
const SEQUENCING_OPERATORS = new Set([
  ts.SyntaxKind.AmpersandAmpersandToken,
  ts.SyntaxKind.CommaToken,
]);

/** Where a value goes. One that is only tested, called or dropped goes nowhere. */
export function destinationOf(
  node: ts.Expression,
  checker: ts.TypeChecker,
): Destination | undefined {
  const { parent } = node;
  const into = (receiver: ts.Node): Destination => ({
    node: receiver,
    type: checker.getTypeAtLocation(receiver),
  });

  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) {
    if (parent.expression === node) return undefined;
    return { node: parent, type: parameterTypeFor(node, parent, checker) };
  }
  if (isAssignment(parent)) return parent.right === node ? assignedTo(parent, checker) : undefined;
  if (ts.isBinaryExpression(parent)) {
    const { kind } = parent.operatorToken;
    const isResult =
      CHOOSING_OPERATORS.has(kind) || (SEQUENCING_OPERATORS.has(kind) && parent.right === node);
    return isResult ? into(parent) : undefined;
  }
  if (ts.isConditionalExpression(parent))
    return parent.condition === node ? undefined : into(parent);
  if (ts.isSatisfiesExpression(parent)) {
    return { node: parent, type: checker.getTypeFromTypeNode(parent.type) };
  }
  if (isWrapper(parent)) return into(parent);
  if (ts.isArrayLiteralExpression(parent)) {
    return { node: parent, type: elementTypeFor(node, parent, checker) };
  }
  if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent))
    return returnedFrom(node, checker);
  if (ts.isYieldExpression(parent))
    return { node: ts.findAncestor(parent, ts.isFunctionLike) ?? parent };
  if (ts.isJsxExpression(parent) || ts.isJsxSpreadAttribute(parent)) {
    const element = ts.isJsxExpression(parent) ? node : parent.parent;
    return {
      node: parent.parent,
      type: checker.getContextualType(element) ?? checker.getAnyType(),
    };
  }
  if (ts.isThrowStatement(parent) || ts.isTemplateSpan(parent)) {
    return { node: parent, type: checker.getAnyType() };
  }
  if (ts.isForOfStatement(parent) && parent.expression === node) {
    const { initializer: variable } = parent;
    return {
      node: (ts.isVariableDeclarationList(variable) && variable.declarations[0]) || variable,
    };
  }
  if (
    ts.isVariableDeclaration(parent) ||
    ts.isParameter(parent) ||
    ts.isPropertyDeclaration(parent) ||
    ts.isBindingElement(parent)
  ) {
    const isInferredPattern = !ts.isIdentifier(parent.name) && !("type" in parent && parent.type);
    return isInferredPattern ? { node: parent } : into(parent);
  }
  if (ts.isSpreadElement(parent) || ts.isSpreadAssignment(parent)) return { node: parent };
  const passesOn =
    ts.isAwaitExpression(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isShorthandPropertyAssignment(parent) ||
    ts.isExportAssignment(parent);
  return passesOn ? { node: parent } : undefined;
}

/** The declaration of a `let name;`, whose type the compiler takes from the latest assignment. */
export function openVariableAt(
  node: ts.Node,
  checker: ts.TypeChecker,
): ts.VariableDeclaration | undefined {
  const declaration = ts.isIdentifier(node) ? symbolAt(node, checker)?.valueDeclaration : undefined;
  if (!declaration || !ts.isVariableDeclaration(declaration)) return undefined;
  const { type, initializer, parent } = declaration;
  const isOpen =
    !type &&
    !ts.getJSDocType(declaration) &&
    (!initializer || isNothing(initializer)) &&
    ts.isVariableStatement(parent.parent);
  return isOpen ? declaration : undefined;
}

function parameterTypeFor(
  argument: ts.Expression,
  call: ts.CallExpression | ts.NewExpression,
  checker: ts.TypeChecker,
): ts.Type {
  const signature = checker.getResolvedSignature(call);
  const index = call.arguments?.indexOf(argument) ?? 0;
  const declaration = signature?.declaration;
  if (!signature || !declaration) return checker.getAnyType();

  // An inferred `T` looks like the template, but the callee sees only what `T` is known to extend.
  const parameter = declaration.parameters[index];
  const declared = parameter && checker.getTypeAtLocation(parameter);
  if (declared?.isTypeParameter() && declared.symbol.declarations?.[0]?.parent === declaration) {
    const bound = checker.getBaseConstraintOfType(declared);
    if (bound && !onlyWraps(call, declaration)) return bound;
    if (/\bkeyof\b/.test(declaration.typeParameters?.map((node) => node.getText()).join() ?? "")) {
      return checker.getUnknownType();
    }
  }
  return checker.getContextualType(argument) ?? checker.getAnyType();
}

/** Whether a function of the standard library hands back what it is given, without using it. */
function onlyWraps(call: ts.CallExpression | ts.NewExpression, callee: ts.Node): boolean {
  return isLibrary(callee) && /^(?:Object\.freeze|Promise\.\w+)$/.test(call.expression.getText());
}

function elementTypeFor(
  element: ts.Expression,
  array: ts.ArrayLiteralExpression,
  checker: ts.TypeChecker,
): ts.Type | undefined {
  const type = checker.getTypeAtLocation(array);
  const position =
    checker.isTupleType(type) && type.getProperty(`${array.elements.indexOf(element)}`);
  return position ? undefined : type.getNumberIndexType();
}

function assignedTo({ left, right }: ts.BinaryExpression, checker: ts.TypeChecker): Destination {
  if (isModuleExports(right)) return { node: right.parent };
  const variable = openVariableAt(left, checker);
  if (variable) return { node: variable };
  const symbol = symbolAt(left, checker);
  if (ts.isObjectLiteralExpression(left) || ts.isArrayLiteralExpression(left) || !symbol) {
    return { node: left, type: checker.getTypeAtLocation(left) };
  }
  // In JavaScript the assignment may be the declaration, and then only the symbol has the type.
  const isDeclaration = symbol.declarations?.some(
    (node: ts.Node) => node === left || node === left.parent,
  );
  return {
    node: left,
    type: isDeclaration ? checker.getTypeOfSymbol(symbol) : checker.getTypeAtLocation(left),
  };
}

function returnedFrom(value: ts.Expression, checker: ts.TypeChecker): Destination | undefined {
  const owner = ts.findAncestor(value.parent, ts.isFunctionLike);
  if (!owner) return undefined;
  const returned = checker.getSignatureFromDeclaration(owner)?.getReturnType();
  if (!returned || ("asteriskToken" in owner && owner.asteriskToken)) return { node: owner };

  const isAsync = ts.getCombinedModifierFlags(owner) & ts.ModifierFlags.Async;
  const type = checker.getTypeAtLocation(value);
  const needsWrapping = isAsync && checker.getAwaitedType(type) === type;
  return { node: owner, type: needsWrapping ? checker.getAwaitedType(returned) : returned };
}

import { ts } from "ts-morph";
import { isAccess, isAssignment, nameOf } from "../syntax/members.js";
import { walkFile } from "../syntax/walk.js";
import { isNothing } from "../syntax/wrappers.js";
import { symbolAt } from "./symbols.js";

/**
 * The places in JavaScript that get no type from their declaration, with the values that are put
 * there: plain parameters, and the variables and fields that start out empty. Each is given as the
 * node that a `@type` comment would stand on.
 */
export function untypedPlaces(
  files: readonly ts.SourceFile[],
  checker: ts.TypeChecker,
): Map<ts.Node, ts.Expression[]> {
  const own = new Set(files);
  const places = new Map<ts.Node, ts.Expression[]>();
  const add = (declaration: ts.Node | undefined, value: ts.Expression): void => {
    const place = declaration && own.has(declaration.getSourceFile()) && placeOf(declaration);
    if (!place || ts.getJSDocType(place) || isNothing(value)) return;
    if (!places.get(place)?.push(value)) places.set(place, [value]);
  };

  for (const file of files) {
    walkFile(file, (node) => {
      if (isAssignment(node)) {
        const target = isAccess(node.left) ? nameOf(node.left) : node.left;
        add(symbolAt(target, checker)?.valueDeclaration, node.right);
      } else if (
        (ts.isCallExpression(node) || ts.isNewExpression(node)) &&
        node.arguments?.length
      ) {
        const parameters = checker.getResolvedSignature(node)?.declaration?.parameters;
        for (const [index, value] of node.arguments.entries()) add(parameters?.[index], value);
      }
    });
  }
  return places;
}

/** Whether a parameter's value can also be had, without its type, from `arguments`. */
export function isInArguments(place: ts.Node): boolean {
  return ts.isParameter(place) && /\barguments\b/.test(place.parent.getText());
}

function placeOf(node: ts.Node): ts.Node | undefined {
  if (isAssignment(node)) {
    return isNothing(node.right) && ts.isExpressionStatement(node.parent) ? node.parent : undefined;
  }
  const canBeEmpty =
    // The parameters of a `function(string): void` in JSDoc are types, and have no names.
    (ts.isParameter(node) && !node.dotDotDotToken && !(node.flags & ts.NodeFlags.JSDoc)) ||
    (ts.isVariableDeclaration(node) && ts.isVariableStatement(node.parent.parent)) ||
    ts.isPropertyDeclaration(node) ||
    ts.isPropertyAssignment(node);
  if (!canBeEmpty || ts.isObjectBindingPattern(node.name) || ts.isArrayBindingPattern(node.name)) {
    return undefined;
  }
  return !node.initializer || isNothing(node.initializer) ? node : undefined;
}

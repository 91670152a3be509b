import { ts } from "ts-morph";
import { isFreshet, symbolAt, wholeExportOf } from "../program/symbols.js";
import {
  accessOn,
  isAccess,
  isAssignment,
  memberName,
  memberTestOn,
  nameOf,
} from "../syntax/members.js";
import { isComputedLoad, isLoad } from "../syntax/module-loads.js";
import { destinationOf, openVariableAt } from "./destination.js";
import { OBSTACLES } from "./obstacles.js";
import { isInjected } from "./tokens.js";
import type { Tracing } from "./tracing.js";
import { TypeFlow } from "./type-flow.js";
import { alternativesOf, isUntyped, isVacant } from "./type-parts.js";

/** Links an expression to where its template comes from and to where it goes. */
export function traceValue(node: ts.Expression, type: ts.Type, tracing: Tracing): void {
  if (tracing.types.holds(type)) linkToOrigin(node, type, tracing);
  linkToDestination(node, type, tracing);
  const { checker, untyped } = tracing;
  const access = accessOn(node);
  const isUnknown = isUntyped(type) || (access !== undefined && isVacant(type));
  if (isUnknown && !isOverwritten(node)) {
    const variable = openVariableAt(node, checker);
    if (variable) untyped.readVariable(variable);
    const test = memberTestOn(node);
    if (test) untyped.test(test);
  }
  if (isComputedLoad(node)) untyped.load(node);

  if (!access) return;
  const name = memberName(access);
  if (name !== undefined && !isOverwritten(access))
    untyped.readIfUndeclared(node, type, name, access);
  if (isUnknown) {
    untyped.access(access);
    tracing.computedTokens.access(access);
  } else if (name === undefined) traceLookup(access, type, tracing);
}

function isOverwritten(node: ts.Node): boolean {
  const { parent } = node;
  return (
    isAssignment(parent) &&
    parent.left === node &&
    parent.operatorToken.kind === ts.SyntaxKind.EqualsToken
  );
}

function linkToOrigin(node: ts.Expression, type: ts.Type, tracing: Tracing): void {
  const { checker, types, groups } = tracing;
  groups.link(node);

  if (ts.isIdentifier(node) || isAccess(node)) {
    const slots = types.slotsOf(symbolAt(isAccess(node) ? nameOf(node) : node, checker));
    if (slots.length > 0) groups.link(node, ...slots);
    else if (isAccess(node)) groups.link(node, node.expression);
    else linkNarrowed(node, type, tracing);
  } else if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
    groups.link(node, node.expression);
    const [specifier] = isLoad(node) ? node.arguments : [];
    const module = specifier && checker.getSymbolAtLocation(specifier);
    groups.link(node, ...types.slotsOf(wholeExportOf(module, checker)));
  } else if (isAssignment(node)) {
    groups.link(node, node.right);
  }
  // A subclass, or a class with a base such as `Box<RestTemplate>`, has it from its declaration.
  for (const alternative of alternativesOf(checker.getBaseConstraintOfType(type) ?? type)) {
    const symbol = alternative.getSymbol();
    if (symbol && symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)) {
      groups.link(node, ...types.slotsOf(symbol));
    }
  }
}

/** A variable that has a template only by what was assigned to it, or by a test. */
function linkNarrowed(
  name: ts.Identifier,
  type: ts.Type,
  { checker, types, groups }: Tracing,
): void {
  const variable = openVariableAt(name, checker);
  if (variable) groups.link(name, variable);
  else if (types.mayBeTemplate(type) || checker.isArrayType(type)) {
    groups.pin(name, OBSTACLES.standIn);
  }
}

function linkToDestination(node: ts.Expression, type: ts.Type, tracing: Tracing): void {
  const { checker, types, groups, untyped } = tracing;
  const destination = destinationOf(node, checker);
  if (!destination) return;
  const { node: receiver, type: wanted } = destination;
  const isCall = ts.isCallExpression(receiver) || ts.isNewExpression(receiver);

  if (types.holds(type) || (wanted && types.holds(wanted))) {
    // Freshet's own functions, such as `createClient`, take either client.
    if (isCall && isFreshet(symbolAt(receiver.expression, checker)?.declarations?.[0])) return;
    groups.link(node, receiver);
    if (isCall) {
      const injected = checker.getResolvedSignature(receiver)?.parameters.filter(isInjected) ?? [];
      groups.link(node, receiver.expression, ...injected.flatMap((each) => types.slotsOf(each)));
    }
    if (isCall && isUntyped(checker.getTypeAtLocation(receiver.expression))) {
      const called = ts.isCallExpression(receiver) ? receiver : receiver.expression;
      untyped.use(called, OBSTACLES.typeLost, receiver.expression);
    }
    if (isAssignment(node.parent)) {
      const { left } = node.parent;
      groups.link(node, ...types.slotsOf(symbolAt(left, checker)));
      const name = isAccess(left) ? memberName(left) : undefined;
      if (name !== undefined)
        untyped.share({ slot: node, name, isTemplate: types.mayBeTemplate(type) });
    }
    if (ts.isJsxExpression(node.parent) || ts.isJsxSpreadAttribute(node.parent)) {
      linkToProp(node, receiver, tracing);
    }
    if (ts.isSpreadAssignment(receiver)) groups.link(node, receiver.parent);
  }

  if (isEmptyCollection(node, type)) return;
  const flow = new TypeFlow(tracing, node);
  if (ts.isSpreadElement(node)) {
    // The type of a spread is that of one element, whichever parameter it lands on.
    if (wanted && !types.reaches(wanted)) flow.expose(type, OBSTACLES.typeLost);
    else if (wanted && isUntyped(type)) flow.relate(type, wanted);
  } else if (wanted) {
    flow.relate(type, wanted);
  } else if (ts.isVariableDeclaration(receiver) && isAssignment(node.parent)) {
    untyped.assignVariable(receiver, () => flow.expose(type, OBSTACLES.typeLost));
  } else if (ts.isSpreadAssignment(receiver)) {
    if (types.mayBeTemplate(type)) groups.pin(node, OBSTACLES.methodAsValue);
    else flow.relate(type, checker.getTypeAtLocation(receiver.parent));
  }
}

/** An attribute or a child in JSX is a property of the component's argument. */
function linkToProp(
  value: ts.Expression,
  receiver: ts.Node,
  { checker, types, groups }: Tracing,
): void {
  const element = ts.isJsxElement(receiver)
    ? receiver.openingElement
    : ts.findAncestor(receiver, ts.isJsxOpeningLikeElement);
  if (!element) return;
  const name = ts.isJsxAttribute(receiver) ? receiver.name.getText() : "children";
  const props = checker.getContextualType(element.attributes);
  const slots = (props ? alternativesOf(props) : []).flatMap((part) =>
    types.slotsOf(part.getProperty(name)),
  );
  groups.link(value, element.tagName, ...slots);
}

/** `new Map()` is typed `Map<any, any>`, but has nothing in it. */
function isEmptyCollection(node: ts.Expression, type: ts.Type): boolean {
  if (ts.isArrayLiteralExpression(node)) return node.elements.length === 0;
  return (
    ts.isNewExpression(node) &&
    !node.arguments?.length &&
    /^(?:Weak)?(?:Map|Set)$/.test(type.getSymbol()?.name ?? "") &&
    !node.typeArguments
  );
}

/** `clients[name]` may give any of the properties. */
function traceLookup(lookup: ts.Expression, object: ts.Type, tracing: Tracing): void {
  const { checker, types, groups } = tracing;
  if (types.mayBeTemplate(object) || !types.reaches(object)) return;
  const result = checker.getTypeAtLocation(lookup);
  if (isUntyped(result)) {
    new TypeFlow(tracing, lookup).expose(object, OBSTACLES.typeLost);
  } else if (types.holds(result)) {
    const properties = alternativesOf(object).flatMap((part) => types.propertiesOf(part));
    groups.link(lookup, ...properties.flatMap((property) => types.slotsOf(property)));
  }
}

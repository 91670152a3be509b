import { ts } from "ts-morph";
import { followAlias, isFreshet, isLibrary, symbolAt } from "../program/symbols.js";
import {
  type Access,
  accessOn,
  callOf,
  isAssignment,
  labelOf,
  memberName,
} from "../syntax/members.js";
import { isWrapper, unwrapped } from "../syntax/wrappers.js";
import { TEMPLATE_METHODS } from "../template-methods.js";
import { OBSTACLES } from "./obstacles.js";
import { argumentsAfter } from "./tokens.js";
import type { Tracing } from "./tracing.js";
import { alternativesOf, isUntyped } from "./type-parts.js";

/** The words by which test libraries set up or check a double. */
const DOUBLING = /mock|stub|spy|expect|assert|^(?:td\.)?(?:when|verify)$/i;

/** The functions that make a double of all of an object, or of a type. */
const MAKING = /mock(?!Return|Resolved)|stub|spy/i;

/** The functions that put another value in a member of an object. */
const REPLACING = /mock|stub|spy|replace|^(?:assign|set|defineProperty|method|getter|property)$/i;

/** Pins the template that a spy or a fake stands in for, since it names the template's methods. */
export function traceDouble(node: ts.Node, tracing: Tracing): void {
  if (!ts.isCallExpression(node)) return;
  const { checker, types, groups } = tracing;
  const makesMock = MAKING.test(calleeName(node)) && !isOwn(node, checker);
  if (makesMock && types.mayBeTemplate(checker.getTypeAtLocation(node)))
    groups.pin(node, OBSTACLES.testDouble);
  for (const argument of node.arguments) {
    const members = membersNamedAfter(argument, checker);
    traceSpy(argument, [...members.keys()], node, tracing);
    if (REPLACING.test(calleeName(node)) && !isOwn(node, checker))
      traceReplacement(argument, members, tracing);
  }
}

/** Whether a method that is not called is replaced, or is treated as a mock function. */
export function isDoubled(method: Access): boolean {
  let value: ts.Node = method;
  while (isWrapper(value.parent)) value = value.parent;
  const { parent } = value;
  if (isAssignment(parent)) return parent.left === value;
  const access = accessOn(value);
  if (access) return !/^(?:bind|call|apply|name|length)$/.test(memberName(access) ?? "");
  return (
    ts.isCallExpression(parent) && !callOf(value) && DOUBLING.test(parent.expression.getText())
  );
}

/** `spyOn(http, "put")`, in any library: an object, and after it the name of a method. */
function traceSpy(
  argument: ts.Expression,
  names: readonly string[],
  call: ts.CallExpression,
  tracing: Tracing,
): void {
  const { checker, types, groups, untyped, containers } = tracing;
  const takesAll = call.arguments.length === 1 && MAKING.test(calleeName(call));
  const isNamed = names.some((name) => TEMPLATE_METHODS.has(name));
  if (!isNamed && !takesAll) return;

  const object = unwrapped(argument);
  const type = checker.getTypeAtLocation(object);
  if (isUntyped(type) && isNamed) untyped.use(object, OBSTACLES.testDouble, call);
  if (!types.mayBeTemplate(type)) return;

  const isHelper = isOwn(call, checker);
  const parameter =
    checker.getResolvedSignature(call)?.declaration?.parameters[call.arguments.indexOf(argument)];
  if (isHelper && parameter && types.mayBeTemplate(checker.getTypeAtLocation(parameter))) return;
  groups.pin(object, OBSTACLES.testDouble);
  if (!isHelper) for (const member of [object, argument]) containers.explain(member);
}

/** `replaceProperty(service, "http", fake)`: an object, and after it a member that has a template. */
function traceReplacement(
  object: ts.Expression,
  members: ReadonlyMap<string, readonly ts.Node[]>,
  { checker, types, groups, containers }: Tracing,
): void {
  for (const [name, values] of members) {
    const member = checker.getTypeAtLocation(unwrapped(object)).getProperty(name);
    if (!member || !types.gives(checker.getTypeOfSymbol(member))) continue;
    const slots = types.slotsOf(followAlias(member, checker));
    containers.explain(object);
    for (const value of values) {
      const type = checker.getTypeAtLocation(value);
      if (types.gives(type)) {
        groups.link(value, ...slots);
        containers.explain(value);
      } else if (!type.isStringLiteral()) {
        for (const slot of slots) groups.pin(slot, OBSTACLES.testDouble, value);
      }
    }
  }
}

/** The members that the next argument names, as a text or as its keys, with the values for each. */
function membersNamedAfter(
  argument: ts.Expression,
  checker: ts.TypeChecker,
): Map<string, readonly ts.Node[]> {
  const [next, ...values] = argumentsAfter(argument).map(unwrapped);
  if (!next) return new Map();
  if (ts.isObjectLiteralExpression(next)) {
    const isMerged = /assign|defineProperties/.test(
      calleeName(argument.parent as ts.CallExpression),
    );
    return new Map(isMerged ? next.properties.map((each) => [labelOf(each), [each]]) : []);
  }
  const names = alternativesOf(checker.getTypeAtLocation(next)).filter((type) =>
    type.isStringLiteral(),
  );
  return new Map(names.map(({ value }) => [value, values]));
}

/** Whether the project declares the function that is called. */
function isOwn({ expression }: ts.CallExpression, checker: ts.TypeChecker): boolean {
  const callee = symbolAt(expression, checker)?.valueDeclaration;
  return (
    callee !== undefined && !isLibrary(callee) && !isFreshet(callee) && !ts.isTypeElement(callee)
  );
}

function calleeName({ expression }: ts.CallExpression): string {
  if (ts.isPropertyAccessExpression(expression)) return expression.name.text;
  return ts.isIdentifier(expression) ? expression.text : "";
}

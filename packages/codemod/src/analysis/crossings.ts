import { ts } from "ts-morph";
import { isFreshet, isLibrary, isStandard } from "../program/symbols.js";
import { accessOn, callOf, isAccess, labelOf, memberName } from "../syntax/members.js";
import { isLoad } from "../syntax/module-loads.js";
import { isWrapper } from "../syntax/wrappers.js";
import { TEMPLATE_METHODS } from "../template-methods.js";
import { destinationOf } from "./destination.js";
import { OBSTACLES, type Obstacle } from "./obstacles.js";
import {
  argumentsAfter,
  argumentsBefore,
  injectionKeysOf,
  keysOfProvider,
  PROVIDED,
  valuesOf,
} from "./tokens.js";
import type { Tracing } from "./tracing.js";
import { TypeFlow } from "./type-flow.js";
import { alternativesOf, isUntyped } from "./type-parts.js";

/** The properties in which providers list the tokens for the parameters of their factory. */
const DEPENDENCIES = /^(?:inject|deps)$/;
/** The properties in which a token is given another name. */
const ALIASED = /^(?:useExisting|useToken|from)$/;
/** The properties in which providers bring their value, so that no class is called for it. */
const READY_MADE = /^(?:useFactory|useValue)$/;

/** Tells the containers where a template may go into one or come out, and where tokens are used. */
export function traceCrossings(node: ts.Node, tracing: Tracing): void {
  const { checker, types, containers } = tracing;
  const keys = injectionKeysOf(node);
  if (keys.length > 0 && types.holds(checker.getTypeAtLocation(node))) {
    containers.cross({ way: "out", node, keys, isUnseen: true });
  }
  // Where a library's types are missing, `inject<RestTemplate>(key)` gives `any`.
  const isCall = ts.isCallExpression(node) || ts.isNewExpression(node);
  const namesTemplate =
    isCall && node.typeArguments?.some((each) => types.holds(checker.getTypeAtLocation(each)));
  if (namesTemplate && isUntyped(checker.getTypeAtLocation(node))) containers.enter(node);
  if (ts.isObjectLiteralExpression(node)) traceProvider(node, tracing);
  if (!ts.isCallExpression(node) || isLoad(node) || node.arguments.length === 0) return;

  const callee = checker.getResolvedSignature(node)?.declaration;
  if (isFreshet(callee)) return;
  // `set<T>(key, value: T)` and `get<T>(key): T` take and give a template without a lost type.
  const isGeneric = callee?.typeParameters !== undefined && !isStandard(callee);
  traceResult(node, isGeneric, tracing);

  for (const argument of node.arguments) {
    const keys = argumentsBefore(argument);
    // Options may be kept even by a function that hands them back, as `defineComponent` does.
    const isOptions = ts.isObjectLiteralExpression(argument);
    const isKept =
      isGeneric &&
      (keys.length > 0 || isOptions || !types.reaches(checker.getTypeAtLocation(node)));
    if (isKept && !ts.isDecorator(node.parent)) enter(argument, tracing);
    const isUnseen = isKept && isLibrary(callee) && keys.some((key) => isName(key, tracing));
    const isMocker = isAccess(node.expression) && memberName(node.expression) === "useMocker";
    if (isMocker && provides(argument, tracing)) containers.admit(argument);
    const entries = isOptions ? argument.properties : [argument];
    for (const entry of entries.filter((each) => provides(each, tracing))) {
      containers.cross({ way: "in", node: entry, keys, isUnseen });
    }
  }
  const [key] = node.arguments;
  if (key) containers.use(key, () => obstacleOfCall(key, node, checker));
}

/** Whether a value gives a template, or wraps one for a container as `asValue(template)` does. */
function provides(node: ts.Node, tracing: Tracing): boolean {
  const { checker, types } = tracing;
  const type = checker.getTypeAtLocation(node);
  const wraps = ts.isCallExpression(node) && types.holds(type);
  return types.gives(type) || (wraps && node.arguments.some((each) => provides(each, tracing)));
}

function enter(node: ts.Node, tracing: Tracing): void {
  const type = tracing.checker.getTypeAtLocation(node);
  new TypeFlow(tracing, node).visit(type, (member) => tracing.containers.enter(member));
}

/** `get(key)` gives a template if it is typed as one, by a type argument or by where it goes. */
function traceResult(call: ts.CallExpression, isGeneric: boolean, tracing: Tracing): void {
  const { checker, types, containers } = tracing;
  let node: ts.Expression = call;
  const isVague = (): boolean => alternativesOf(checker.getTypeAtLocation(node)).some(isUntyped);
  const keys = call.arguments.slice(0, 1);

  if (isGeneric && types.gives(checker.getTypeAtLocation(call))) {
    const receiver = isAccess(call.expression) ? [call.expression.expression] : [];
    const isUnseen = ![...receiver, ...call.arguments].some((source) =>
      types.reaches(checker.getTypeAtLocation(source)),
    );
    containers.cross({ way: "out", node, keys, isUnseen });
    return;
  }
  while (ts.isAwaitExpression(node.parent) || (isWrapper(node.parent) && isVague())) {
    if (isWrapper(node.parent) && types.gives(checker.getTypeAtLocation(node.parent))) break;
    node = node.parent;
  }
  const wanted = isVague() ? destinationOf(node, checker)?.type : undefined;
  if (wanted && types.gives(wanted)) containers.cross({ way: "out", node, keys, isUnseen: false });
  else if (isGeneric && wanted && isUntyped(wanted)) tracing.computedTokens.take(call);
}

/** Looks at an object as at `{ provide: token, useFactory: (…) => value, inject: [tokens] }`. */
function traceProvider(provider: ts.ObjectLiteralExpression, tracing: Tracing): void {
  const { checker, types, containers } = tracing;
  const { properties } = provider;
  const keys = valuesOf(provider, PROVIDED);
  const dependencies = valuesOf(provider, DEPENDENCIES).flatMap((list) =>
    ts.isArrayLiteralExpression(list) ? [...list.elements] : [],
  );
  for (const key of keys) containers.use(key, () => OBSTACLES.otherProvider);
  for (const key of [...dependencies, ...valuesOf(provider, ALIASED)]) {
    containers.use(key, () => OBSTACLES.untypedConsumer);
  }
  for (const target of valuesOf(provider, ALIASED)) {
    const names = keysOfProvider(provider);
    if (names.length > 0) containers.alias(target, names);
  }
  if (properties.some((each) => READY_MADE.test(labelOf(each)))) containers.fill(keys);
  for (const list of valuesOf(provider, /^exports$/).filter(ts.isArrayLiteralExpression)) {
    for (const key of list.elements) containers.use(key, () => undefined);
  }
  // Vue's `provide` option has the values themselves.
  for (const node of properties) if (labelOf(node) === "provide") enter(node, tracing);
  if (keys.length === 0) return;

  for (const node of properties) {
    const type = checker.getTypeAtLocation(node);
    if (types.gives(type)) containers.cross({ way: "in", node, keys, isUnseen: true });
    for (const [index, parameter] of type.getCallSignatures()[0]?.parameters.entries() ?? []) {
      if (!types.holds(checker.getTypeOfSymbol(parameter))) continue;
      containers.cross({
        way: "out",
        node,
        keys: dependencies.slice(index, index + 1),
        isUnseen: true,
      });
    }
  }
}

/** What a call that names a template's token does, if it neither gives nor gets a template. */
function obstacleOfCall(
  key: ts.Expression,
  call: ts.CallExpression,
  checker: ts.TypeChecker,
): Obstacle | undefined {
  const isObject = (node: ts.Node): boolean =>
    alternativesOf(checker.getTypeAtLocation(node)).some(
      (type) => isUntyped(type) || type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection),
    );
  const next = accessOn(call);
  const sendsRequest = next && callOf(next) && TEMPLATE_METHODS.has(memberName(next) ?? "");
  if (sendsRequest || ts.isDecorator(call.parent)) return OBSTACLES.untypedConsumer;
  if (call.expression.getText().startsWith("console.")) return undefined;

  // A function beside a text is as likely the body of a test as a factory.
  const isResultUsed = !ts.isExpressionStatement(call.parent) && isObject(call);
  const values = argumentsAfter(key).filter((value) => isResultUsed || !ts.isFunctionLike(value));
  if (values.some(isObject)) return OBSTACLES.otherProvider;
  return isResultUsed ? OBSTACLES.untypedConsumer : undefined;
}

/** Whether a value is a text or a symbol, which says nothing about what is kept under it. */
function isName(node: ts.Expression, { checker }: Tracing): boolean {
  const { StringLike, ESSymbolLike } = ts.TypeFlags;
  return (checker.getTypeAtLocation(node).flags & (StringLike | ESSymbolLike)) !== 0;
}

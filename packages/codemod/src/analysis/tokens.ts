import { ts } from "ts-morph";
import { symbolAt } from "../program/symbols.js";
import { accessOn, callOf, isAccess, labelOf, nameOf } from "../syntax/members.js";
import { unwrapped } from "../syntax/wrappers.js";
import { alternativesOf, isUntyped } from "./type-parts.js";

/** The properties in which providers name the token that they fill. */
export const PROVIDED: RegExp = /^(?:provide|token)$/;

/** What a container keeps a value under: a text, or the declaration of a symbol or an object. */
export type Token = string | ts.Node;

/** The token that an expression spells, seen through the constants that name it. */
export function tokenOf(expression: ts.Expression, checker: ts.TypeChecker): Token | undefined {
  const passed = new Set<ts.Node>();
  let token: Token | undefined;
  for (let next: ts.Expression | undefined = expression; next && !passed.has(next); ) {
    passed.add(next);
    const node = unwrapped(next);
    if (ts.isStringLiteralLike(node)) return node.text;
    if (ts.isCallExpression(node) && node.expression.getText() === "Symbol.for") {
      return node.getText();
    }
    if (!ts.isIdentifier(node) && !isAccess(node)) break;
    const declaration = symbolAt(isAccess(node) ? nameOf(node) : node, checker)?.valueDeclaration;
    if (!declaration) return token ?? node.getText();
    token = declaration;
    next = ts.isParameter(declaration) ? undefined : valueOfMember(declaration);
  }
  return token;
}

/** Whether a key may be any text or symbol, as far as its spelling tells. */
export function isComputed(key: ts.Expression, checker: ts.TypeChecker): boolean {
  const token = tokenOf(key, checker);
  const isFixed =
    typeof token === "string"
      ? token !== key.getText() || token.startsWith("Symbol.for(")
      : token && valueOfMember(token)?.getText().startsWith("Symbol(");
  const { StringLike, ESSymbolLike } = ts.TypeFlags;
  return (
    !isFixed &&
    alternativesOf(checker.getTypeAtLocation(key)).some(
      (type) => isUntyped(type) || type.flags & (StringLike | ESSymbolLike),
    )
  );
}

/** The token of `{ provide: token, … }`, or of the options in `register(token, { … })`. */
export function keysOfProvider(provider: ts.ObjectLiteralExpression): ts.Expression[] {
  const own = valuesOf(provider, PROVIDED);
  return own.length > 0 ? own : argumentsBefore(provider);
}

/** The values of an object's properties that have such a name. */
export function valuesOf(
  { properties }: ts.ObjectLiteralExpression,
  names: RegExp,
): ts.Expression[] {
  return properties.flatMap((each) => (names.test(labelOf(each)) && valueOfMember(each)) || []);
}

/** The expression that a variable or a property starts with. */
export function valueOfMember(node: ts.Node): ts.Expression | undefined {
  if (ts.isShorthandPropertyAssignment(node)) return node.name;
  return (node as Partial<ts.HasExpressionInitializer>).initializer;
}

/** The arguments that come before one, as `key` does in `set(key, it)` and `bind(key).to(it)`. */
export function argumentsBefore(argument: ts.Node): ts.Expression[] {
  const { parent: call } = argument;
  if (!ts.isCallExpression(call) || call.expression === argument) return [];
  const earlier = call.arguments.filter(({ pos }) => pos < argument.pos);
  const link = isAccess(call.expression) ? call.expression.expression : undefined;
  return earlier.length === 0 && link && ts.isCallExpression(link) ? [...link.arguments] : earlier;
}

/** The arguments that come after one, in its call and in the call that is chained to it. */
export function argumentsAfter(argument: ts.Node): ts.Expression[] {
  const { parent: call } = argument;
  if (!ts.isCallExpression(call) || call.expression === argument) return [];
  const access = accessOn(call);
  const chained = (access && callOf(access)?.arguments) ?? [];
  return [...call.arguments.filter(({ pos }) => pos > argument.pos), ...chained];
}

/** What the decorators of a parameter or a field name, as `@Inject(TOKEN)` does. */
export function injectionKeysOf(node: ts.Node | undefined): ts.Expression[] {
  if (!node || !(ts.isParameter(node) || ts.isPropertyDeclaration(node))) return [];
  return (ts.getDecorators(node) ?? []).flatMap(({ expression }) =>
    ts.isCallExpression(expression) ? expression.arguments.slice(0, 1) : [],
  );
}

/** Whether a parameter is filled by a container, and so not by code that only has its class. */
export function isInjected(parameter: ts.Symbol): boolean {
  return injectionKeysOf(parameter.valueDeclaration).length > 0;
}

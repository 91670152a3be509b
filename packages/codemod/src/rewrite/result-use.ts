import { ts } from "ts-morph";
import { accessOn, callOf, memberName } from "../syntax/members.js";
import { withParentheses } from "../syntax/wrappers.js";

/** Whether nothing ever looks at the value that a promise resolves to. */
export function isResultIgnored(promise: ts.Node): boolean {
  const node = withParentheses(promise);
  const { parent } = node;
  if (isDropped(node) || (ts.isAwaitExpression(parent) && isDropped(withParentheses(parent)))) {
    return true;
  }

  const access = accessOn(node);
  const call = access && callOf(access);
  if (!call) return false;
  const name = memberName(access);
  if (name === "catch" || name === "finally") return isResultIgnored(call);
  const [handler] = call.arguments;
  return (
    name === "then" &&
    handler !== undefined &&
    ts.isArrowFunction(handler) &&
    handler.parameters.length === 0
  );
}

/** The `await` of a promise, with the parentheses that a member access would need around it. */
export function awaitOf(promise: ts.Node): ts.Node | undefined {
  const { parent } = promise;
  if (!ts.isAwaitExpression(parent)) return undefined;
  const isParenthesised = ts.isParenthesizedExpression(parent.parent) && accessOn(parent.parent);
  const whole = isParenthesised ? parent.parent : parent;
  // Anything else in there, such as a comment, is better left where it is.
  return whole.getText() ===
    (isParenthesised ? `(await ${promise.getText()})` : `await ${promise.getText()}`)
    ? whole
    : undefined;
}

/** The variable that an `await` initialises, if it could as well be a pattern in braces. */
export function variableOf({ parent }: ts.Node): ts.Identifier | undefined {
  const isPlain =
    ts.isVariableDeclaration(parent) &&
    !parent.type &&
    !ts.getJSDocType(parent) &&
    !(parent.parent.flags & ts.NodeFlags.Using) &&
    !(ts.getCombinedModifierFlags(parent) & ts.ModifierFlags.Export);
  return isPlain && ts.isIdentifier(parent.name) ? parent.name : undefined;
}

function isDropped({ parent }: ts.Node): boolean {
  return ts.isExpressionStatement(parent) || ts.isVoidExpression(parent);
}

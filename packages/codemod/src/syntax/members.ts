import { ts } from "ts-morph";

/** `a.b` or `a[b]`. */
export type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression;

/** Whether a node reads or writes a member of an object. */
export function isAccess(node: ts.Node): node is Access {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

/** The access that has `node` as its object, if there is one. */
export function accessOn(node: ts.Node): Access | undefined {
  return isAccess(node.parent) && node.parent.expression === node ? node.parent : undefined;
}

/** The call that has `node` as its callee, if there is one. */
export function callOf(node: ts.Node): ts.CallExpression | undefined {
  const { parent } = node;
  return ts.isCallExpression(parent) && parent.expression === node ? parent : undefined;
}

/** The `b` of `a.b` or `a[b]`. */
export function nameOf(access: Access): ts.Node {
  return ts.isPropertyAccessExpression(access) ? access.name : access.argumentExpression;
}

/** The name of the accessed member, unless it is computed. */
export function memberName(access: Access): string | undefined {
  if (ts.isPropertyAccessExpression(access)) return access.name.text;
  const key = access.argumentExpression;
  return ts.isStringLiteralLike(key) ? key.text : undefined;
}

/** The name of a property in an object literal. A computed one has none. */
export function labelOf({ name }: ts.ObjectLiteralElementLike): string {
  return name && "text" in name ? name.text : "";
}

/** The `"b" in a` that has `node` as its object, if there is one. */
export function memberTestOn({ parent, end }: ts.Node): ts.BinaryExpression | undefined {
  const isTest =
    ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.InKeyword;
  return isTest && parent.end === end ? parent : undefined;
}

/** Whether a node is `=` or a compound assignment. */
export function isAssignment(
  node: ts.Node,
): node is ts.AssignmentExpression<ts.AssignmentOperatorToken> {
  if (!ts.isBinaryExpression(node)) return false;
  const { kind } = node.operatorToken;
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

/** Whether an identifier is a use of a variable, and not the name of a declaration or a member. */
export function isReference(node: ts.Identifier): boolean {
  const parent: ts.Node & { name?: ts.Node; propertyName?: ts.Node; label?: ts.Node } = node.parent;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  return (
    ts.isExpression(node) &&
    !ts.isPartOfTypeNode(node) &&
    !isInTypeName(node) &&
    ![parent.name, parent.propertyName, parent.label].includes(node)
  );
}

function isInTypeName({ parent }: ts.Identifier): boolean {
  return (
    ts.isQualifiedName(parent) ||
    ts.isTypeQueryNode(parent) ||
    (parent.flags & ts.NodeFlags.JSDoc) !== 0
  );
}

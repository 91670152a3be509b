import { ts } from "ts-morph";
import { FLUENT_SPECIFIERS } from "../names.js";
import { localDeclaration } from "../program/symbols.js";
import { accessOn } from "../syntax/members.js";
import { isModuleExports, loadedSpecifier, MOCKING } from "../syntax/module-loads.js";
import { walk } from "../syntax/walk.js";
import { isWrapper } from "../syntax/wrappers.js";
import { OBSTACLES } from "./obstacles.js";
import type { Tracing } from "./tracing.js";
import { isUntyped } from "./type-parts.js";

/** Whether a specifier names the template's package, and not a module that re-exports from it. */
export function isDirect(specifier: ts.Node | undefined): boolean {
  return (
    specifier !== undefined &&
    ts.isStringLiteralLike(specifier) &&
    FLUENT_SPECIFIERS.has(specifier.text)
  );
}

/** Whether a specifier is that of `export *` or of `module.exports = require()`. */
export function exportsEverything(specifier: ts.StringLiteralLike): boolean {
  const { parent } = specifier;
  if (ts.isCallExpression(parent))
    return loadedSpecifier(parent) === specifier && isModuleExports(parent);
  return (
    ts.isExportDeclaration(parent) &&
    (!parent.exportClause || ts.isNamespaceExport(parent.exportClause))
  );
}

/** Pins a specifier of the template's package, unless all that is taken from it is taken by name. */
export function traceSpecifier(specifier: ts.StringLiteralLike, tracing: Tracing): void {
  const { groups, checker } = tracing;
  const { parent } = specifier;

  if (ts.isImportDeclaration(parent) || ts.isJSDocImportTag(parent)) {
    const bindings = parent.importClause?.namedBindings;
    if (parent.importClause?.name) traceNamespace(parent.importClause, specifier, tracing);
    if (bindings && ts.isNamespaceImport(bindings)) traceNamespace(bindings, specifier, tracing);
  } else if (ts.isExternalModuleReference(parent)) {
    traceNamespace(parent.parent, specifier, tracing);
  } else if (
    ts.isModuleDeclaration(parent) ||
    (ts.isCallExpression(parent) && MOCKING.test(parent.expression.getText()))
  ) {
    groups.pinAll(specifier, OBSTACLES.replacedGlobally);
  } else if (ts.isCallExpression(parent) && !isUntyped(checker.getTypeAtLocation(parent))) {
    traceLoad(parent, specifier, tracing);
  } else {
    const isByName =
      ts.isExportDeclaration(parent) ||
      (ts.isImportTypeNode(parent.parent) && parent.parent.qualifier);
    if (!isByName) groups.pin(specifier, OBSTACLES.opaqueModule);
  }
}

function traceLoad(
  call: ts.CallExpression,
  specifier: ts.StringLiteralLike,
  tracing: Tracing,
): void {
  let load: ts.Expression = call;
  while (isWrapper(load.parent) || ts.isAwaitExpression(load.parent)) load = load.parent;
  const variable = ts.isVariableDeclaration(load.parent) ? load.parent : undefined;
  const isLoad = loadedSpecifier(load) === specifier;

  if (isLoad && variable && ts.isIdentifier(variable.name)) {
    traceNamespace(variable, specifier, tracing);
    return;
  }
  const access = accessOn(load);
  const isByName =
    variable && ts.isObjectBindingPattern(variable.name)
      ? variable.name.elements.every((element) => !element.dotDotDotToken)
      : access && ts.isPropertyAccessExpression(access);
  if (!isLoad || !isByName) tracing.groups.pin(specifier, OBSTACLES.opaqueModule);
}

function traceNamespace(
  declaration: ts.NamedDeclaration,
  specifier: ts.StringLiteralLike,
  { checker, groups }: Tracing,
): void {
  const name = declaration.name?.getText();
  walk(declaration.getSourceFile(), (node) => {
    if (!ts.isIdentifier(node) || node.text !== name || node === declaration.name) return;
    const isByName = ts.isPropertyAccessExpression(node.parent) || ts.isQualifiedName(node.parent);
    const isKey = ts.isPropertyAssignment(node.parent) && node.parent.name === node;
    if (!isByName && !isKey && localDeclaration(node, checker) === declaration) {
      groups.pin(specifier, OBSTACLES.opaqueModule, node);
    }
  });
}

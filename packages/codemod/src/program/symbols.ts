import { ts } from "ts-morph";
import { DECLARATIONS } from "./declarations.js";
import { LIBRARY_DIRECTORY } from "./standard-library.js";

const ANY_MEANING =
  ts.SymbolFlags.Value | ts.SymbolFlags.Type | ts.SymbolFlags.Namespace | ts.SymbolFlags.Alias;

/** What a node names, seen through imports and re-exports. */
export function symbolAt(node: ts.Node, checker: ts.TypeChecker): ts.Symbol | undefined {
  const isShorthand = ts.isShorthandPropertyAssignment(node.parent) && node.parent.name === node;
  const symbol = isShorthand
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node);
  return symbol && followAlias(symbol, checker);
}

/** The symbol that an import or export stands for. */
export function followAlias(symbol: ts.Symbol, checker: ts.TypeChecker): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** The symbol of a file. The checker gives none for a CommonJS file, though the file has one. */
export function moduleOf(file: ts.SourceFile, checker: ts.TypeChecker): ts.Symbol | undefined {
  return checker.getSymbolAtLocation(file) ?? (file as { symbol?: ts.Symbol }).symbol;
}

/** What a module assigns to `module.exports`. */
export function wholeExportOf(
  module: ts.Symbol | undefined,
  checker: ts.TypeChecker,
): ts.Symbol | undefined {
  const whole = module?.exports?.get(ts.InternalSymbolName.ExportEquals);
  return whole && followAlias(whole, checker);
}

/** The declaration that brings a name into scope: the import itself, not what it imports. */
export function localDeclaration(
  name: ts.Identifier,
  checker: ts.TypeChecker,
): ts.Declaration | undefined {
  return checker.resolveName(name.text, name, ANY_MEANING, false)?.declarations?.[0];
}

/** Whether a declaration is Freshet's own. */
export function isFreshet(declaration: ts.Node | undefined): boolean {
  return declaration !== undefined && DECLARATIONS.has(declaration.getSourceFile().fileName);
}

/** Whether a declaration belongs to the standard library. */
export function isStandard(declaration: ts.Node | undefined): boolean {
  return declaration?.getSourceFile().fileName.startsWith(LIBRARY_DIRECTORY) ?? false;
}

/** Whether a declaration belongs to the standard library or to a dependency. */
export function isLibrary(declaration: ts.Node | undefined): boolean {
  return declaration?.getSourceFile().fileName.includes("/node_modules/") ?? false;
}

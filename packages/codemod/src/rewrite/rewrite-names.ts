import { ts } from "ts-morph";
import type { Mention } from "../analysis/class-names.js";
import { CLIENT, TEMPLATE } from "../names.js";
import { type Draft, spanOf } from "./draft.js";
import { rewriteConstruction } from "./rewrite-construction.js";
import { type ClientNames, rewriteImports } from "./rewrite-imports.js";
import { rewriteLinks } from "./rewrite-links.js";

/** Rewrites a file's imports, then the constructions and annotations that use them. */
export function rewriteNames(draft: Draft): void {
  const { file, analysis, edits } = draft;
  const { mentions, imports, reExports, specifiers } = analysis.names.in(file);
  if (mentions.length + imports.length + reExports.length + specifiers.length === 0) {
    if (analysis.calls.has(file) && analysis.leftovers.length === 0) rewriteLinks(CLIENT, draft);
    return;
  }

  const names = rewriteImports(draft);
  const isGone =
    mentions.length > 0
      ? mentions.every(({ node }) => analysis.moves(node))
      : analysis.leftovers.length === 0;
  if (isGone) rewriteLinks(names.usual, draft);
  const renamed = new Set<ts.Node>();
  for (const mention of mentions.filter(({ node }) => analysis.moves(node))) {
    const { node, name, declaration } = mention;
    if (ts.isExportSpecifier(node)) continue;
    if (ts.isNewExpression(node.parent) && node.parent.expression === node)
      rewriteConstruction(node.parent, draft);
    edits.replace(spanOf(name), newNameOf(mention, names));

    // `import RestTemplate from`, or `const RestTemplate = require(…).RestTemplate`.
    const variable = ts.isVariableDeclaration(node.parent) ? node.parent : declaration;
    const isWhole = variable && (ts.isVariableDeclaration(variable) || ts.isImportClause(variable));
    if (isWhole && variable.name?.getText() === TEMPLATE) renamed.add(variable.name);
  }
  for (const name of renamed) edits.replace(spanOf(name), names.usual);
}

function newNameOf({ node, name, declaration }: Mention, { usual, aliased }: ClientNames): string {
  const isMember =
    ts.isImportTypeNode(node) ||
    ts.isQualifiedName(name.parent) ||
    ts.isPropertyAccessExpression(name.parent);
  if (isMember) return name.text === TEMPLATE ? CLIENT : name.text;
  const isInBraces =
    declaration && (ts.isImportSpecifier(declaration) || ts.isBindingElement(declaration));
  const keepsName = isInBraces ? aliased.has(declaration) : name.text !== TEMPLATE;
  return keepsName ? name.text : usual;
}

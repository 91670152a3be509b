import { ts } from "ts-morph";
import type { NamedImport } from "../analysis/class-names.js";
import { isDirect } from "../analysis/trace-specifier.js";
import { CLIENT, FLUENT_SPECIFIERS, TEMPLATE } from "../names.js";
import { isFreshet, symbolAt } from "../program/symbols.js";
import { importedFrom } from "../syntax/module-loads.js";
import { walk } from "../syntax/walk.js";
import { type Draft, spanOf } from "./draft.js";
import { hasComments, NameLists } from "./name-lists.js";

/** The names under which a file has the fluent client once its imports are rewritten. */
export interface ClientNames {
  /** `RestClient`, unless the file has something else of that name. */
  readonly usual: string;
  /** Imports that keep the alias they gave the template. */
  readonly aliased: ReadonlySet<ts.Node>;
}

/** Rewrites what stands in the braces of a file's imports and re-exports, and its specifiers. */
export function rewriteImports(draft: Draft): ClientNames {
  const { file, analysis, edits } = draft;
  const { imports, reExports, specifiers } = analysis.names.in(file);
  const lists = new NameLists(draft);
  const { usual, existing } = surveyClientName(draft);
  const aliased = new Set<ts.Node>();
  const providers: NamedImport[] = existing ? [existing] : [];

  for (const entry of imports) {
    const specifier = importedFrom(entry) as ts.StringLiteralLike;
    const mentions = analysis.names
      .in(file)
      .mentions.filter(({ declaration }) => declaration === entry);
    const moving = mentions.filter(({ node }) => analysis.moves(node));
    const allMove = moving.length === mentions.length;
    const isInPlace =
      allMove && analysis.moves(isDirect(specifier) ? specifier : analysis.names.reExported);
    if (!isInPlace && moving.length === 0) continue;

    const imported = (entry.propertyName ?? entry.name).getText();
    const local = entry.name.getText();
    if (isInPlace && local !== TEMPLATE) {
      aliased.add(entry);
      if (imported === TEMPLATE) lists.change(entry, entryText(entry, CLIENT, local));
      continue;
    }

    const rival = providers.find((other) => scopeOf(other) === scopeOf(entry));
    if (rival && serves(rival, entry)) {
      if (allMove) lists.change(entry, undefined);
      continue;
    }
    if (rival) lists.change(rival, undefined);
    providers.unshift(entry);
    if (isInPlace) {
      lists.change(entry, entryText(entry, imported === TEMPLATE ? CLIENT : imported, usual));
    } else {
      addImportBeside(entry, specifier, usual, allMove, lists, draft);
    }
  }

  const { mentions } = analysis.names.in(file);
  const localExports = mentions.flatMap(({ node }) => (ts.isExportSpecifier(node) ? [node] : []));
  for (const entry of [...reExports, ...localExports].filter((node) => analysis.moves(node))) {
    const renamed = (name: ts.Node): string =>
      name.getText() === TEMPLATE ? CLIENT : name.getText();
    const exported = renamed(entry.name);
    const isDuplicate = exported === CLIENT && exportsClient(file);
    lists.change(
      entry,
      isDuplicate
        ? undefined
        : entryText(entry, renamed(entry.propertyName ?? entry.name), exported),
    );
  }
  for (const specifier of specifiers.filter((node) => analysis.moves(node))) {
    const { start, end } = spanOf(specifier);
    const fluent = FLUENT_SPECIFIERS.get(specifier.text) as string;
    edits.replace({ start: start + 1, end: end - 1 }, fluent);
    if (ts.isImportDeclaration(specifier.parent)) mergeImport(specifier.parent, fluent, lists);
  }
  lists.finish();
  return { usual, aliased };
}

/** Whether a file has an `export { RestClient }` of its own. */
function exportsClient(file: ts.SourceFile): boolean {
  return file.statements
    .filter(ts.isExportDeclaration)
    .some(
      ({ exportClause: clause }) =>
        clause &&
        ts.isNamedExports(clause) &&
        clause.elements.some(({ name }) => name.text === CLIENT),
    );
}

function surveyClientName({ file, analysis }: Draft): {
  usual: string;
  existing?: NamedImport | undefined;
} {
  const { checker } = analysis.codebase;
  let existing: NamedImport | undefined;
  let isTaken = false;
  if (file.text.includes(CLIENT)) {
    walk(file, (node) => {
      if (!ts.isIdentifier(node) || node.text !== CLIENT) return;
      const { parent } = node;
      const isImport =
        (ts.isImportSpecifier(parent) || ts.isBindingElement(parent)) && parent.name === node;
      const isFluent =
        isFreshet(symbolAt(node, checker)?.declarations?.[0]) ||
        (isImport && importedFrom(parent)?.text.endsWith("/client-fluent"));
      if (isImport && isFluent) existing = parent;
      else if (
        !isFluent &&
        !ts.isPropertyAccessExpression(parent) &&
        !(parent.flags & ts.NodeFlags.JSDoc)
      )
        isTaken = true;
    });
  }
  return isTaken ? { usual: `Freshet${CLIENT}` } : { usual: CLIENT, existing };
}

/** Whether one import of the client makes another unnecessary. */
function serves(provider: NamedImport, entry: NamedImport): boolean {
  const isInTime = ts.isImportSpecifier(provider) || provider.pos < entry.pos;
  return isInTime && (isTypeOnly(entry) || !isTypeOnly(provider));
}

function isTypeOnly(entry: NamedImport): boolean {
  return (
    ts.isImportSpecifier(entry) &&
    (ts.isTypeOnlyImportDeclaration(entry) || ts.isJSDocImportTag(entry.parent.parent.parent))
  );
}

function scopeOf(entry: NamedImport): ts.Node | undefined {
  return ts.findAncestor(entry, (node) => ts.isBlock(node) || ts.isSourceFile(node));
}

function entryText(entry: NamedImport | ts.ExportSpecifier, name: string, alias: string): string {
  const prefix = "isTypeOnly" in entry && entry.isTypeOnly ? "type " : "";
  if (name === alias) return prefix + name;
  return prefix + name + (ts.isBindingElement(entry) ? ": " : " as ") + alias;
}

/** Imports the client with a copy of the statement that has to go on importing the template. */
function addImportBeside(
  entry: NamedImport,
  specifier: ts.StringLiteralLike,
  local: string,
  replacesEntry: boolean,
  lists: NameLists,
  { edits, style, file, analysis }: Draft,
): void {
  const fluent =
    style.quote + (FLUENT_SPECIFIERS.get(specifier.text) ?? analysis.fluentSpecifier) + style.quote;
  const braces = `{ ${entryText(entry, CLIENT, local)} }`;
  const statement = ts.findAncestor(
    entry,
    (node) => ts.isStatement(node) || ts.isJSDoc(node),
  ) as ts.Node;
  const load =
    ts.isCallExpression(specifier.parent) && specifier.parent.expression.getText() === "require"
      ? "require"
      : "await import";
  const isTypeImport =
    ts.isImportSpecifier(entry) && ts.isTypeOnlyImportDeclaration(entry) && !entry.isTypeOnly;

  let line = `import ${isTypeImport ? "type " : ""}${braces} from ${fluent}${style.semicolon}`;
  if (ts.isJSDoc(statement)) line = `/** @import ${braces} from ${fluent} */`;
  if (ts.isBindingElement(entry)) line = `const ${braces} = ${load}(${fluent})${style.semicolon}`;

  const span = spanOf(statement);
  const isWholeStatement =
    replacesEntry &&
    entry.parent.elements.length === 1 &&
    ts.isImportDeclaration(statement) &&
    !statement.importClause?.name &&
    !hasComments(statement);
  if (isWholeStatement) {
    edits.replace(span, line);
    return;
  }
  if (replacesEntry) lists.change(entry, undefined);
  // The edit takes the whole line, in case the statement's own removal does.
  const indent = style.indentAt(span.start);
  const start = style.before(span.start) === indent ? span.start - indent.length : span.start;
  const end =
    style.after(span.end) === ""
      ? file.text.indexOf("\n", span.end) + 1 || file.text.length
      : span.end;
  edits.replace(
    { start, end },
    (quote) => indent + line + style.newlineAt(start) + quote({ start, end }),
  );
}

/** Folds an import into one of the fluent package that the file already has. */
function mergeImport(declaration: ts.ImportDeclaration, fluent: string, lists: NameLists): void {
  const bracesOf = ({ importClause }: ts.ImportDeclaration): ts.NamedImports | undefined =>
    importClause?.namedBindings && ts.isNamedImports(importClause.namedBindings)
      ? importClause.namedBindings
      : undefined;
  const from = bracesOf(declaration);
  if (!from || hasComments(declaration)) return;

  const into = declaration
    .getSourceFile()
    .statements.filter(ts.isImportDeclaration)
    .filter(({ moduleSpecifier }) => (moduleSpecifier as ts.StringLiteral).text === fluent)
    .filter(({ importClause }) => importClause?.phaseModifier === from.parent.phaseModifier)
    .map(bracesOf)
    .find((braces) => braces && lists.entriesOf(braces).length > 0);
  if (into) lists.merge(from, into);
}

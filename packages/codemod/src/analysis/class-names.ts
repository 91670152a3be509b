import { ts } from "ts-morph";
import { CLIENT, FLUENT_SPECIFIERS, TEMPLATE } from "../names.js";
import { followAlias, isFreshet, localDeclaration, symbolAt } from "../program/symbols.js";
import { accessOn, callOf, isAccess, memberName } from "../syntax/members.js";
import { importedFrom, isModuleExports, loadedSpecifier } from "../syntax/module-loads.js";
import { walk } from "../syntax/walk.js";
import { OBSTACLES } from "./obstacles.js";
import { exportsEverything, isDirect, traceSpecifier } from "./trace-specifier.js";
import type { Tracing } from "./tracing.js";

/** An entry in the braces of an import, or of a destructured `require`. */
export type NamedImport = ts.ImportSpecifier | ts.BindingElement;

/** A place that names the class. */
export interface Mention {
  /** The member of its group. */
  readonly node: ts.Node;
  /** The last name in it: the `RestTemplate` of `freshet.RestTemplate`. */
  readonly name: ts.Identifier;
  /** The import that it comes through, unless it names the module itself. */
  readonly declaration: ts.Node | undefined;
  /** The module that it comes from, if that is plain to see. */
  readonly specifier: ts.StringLiteralLike | undefined;
}

/** Where one file names the class or its package. */
export interface FileNames {
  readonly mentions: Mention[];
  readonly imports: NamedImport[];
  /** The entries of `export { RestTemplate } from`. */
  readonly reExports: ts.ExportSpecifier[];
  /** The strings that name the template's package. */
  readonly specifiers: ts.StringLiteralLike[];
}

/** Collects the places that name the class, and ties together those that can only change together. */
export class ClassNames {
  /** Stands for all re-exports of the class. They are renamed together with their importers. */
  readonly reExported: ts.Node;
  readonly #tracing: Tracing;
  readonly #files = new Map<ts.SourceFile, FileNames>();
  readonly #exports: ts.Node[] = [];
  readonly #occurrences: ts.Identifier[] = [];

  constructor(tracing: Tracing) {
    this.#tracing = tracing;
    this.reExported = tracing.types.symbol.valueDeclaration as ts.Node;
  }

  /** What has been found in a file. */
  in(file: ts.SourceFile): FileNames {
    const names = this.#files.get(file) ?? {
      mentions: [],
      imports: [],
      reExports: [],
      specifiers: [],
    };
    this.#files.set(file, names);
    return names;
  }

  /** Looks at any node that is not an expression for the class. */
  trace(node: ts.Node): void {
    const { checker, types } = this.#tracing;
    const isClass = (name: ts.Node): boolean => symbolAt(name, checker) === types.symbol;

    if (ts.isStringLiteralLike(node) && FLUENT_SPECIFIERS.has(node.text)) {
      this.in(node.getSourceFile()).specifiers.push(node);
      if (exportsEverything(node)) this.#addExport(node, []);
      else traceSpecifier(node, this.#tracing);
    } else if (ts.isIdentifier(node)) {
      if (node.text === TEMPLATE && isClass(node)) this.#occurrences.push(node);
    } else if (ts.isExpressionWithTypeArguments(node)) {
      // After `extends` in a class it is a value, and is met as one.
      if (ts.isPartOfTypeNode(node) && isClass(node.expression))
        this.#addMention(node, node.expression);
    } else if (ts.isImportSpecifier(node) && isClass(node.name)) {
      this.in(node.getSourceFile()).imports.push(node);
    } else if (
      ts.isBindingElement(node) &&
      importedFrom(node) &&
      types.isClass(checker.getTypeAtLocation(node))
    ) {
      this.in(node.getSourceFile()).imports.push(node);
    } else if (ts.isExportSpecifier(node) && isClass(node.name)) {
      const { moduleSpecifier } = node.parent.parent;
      if (moduleSpecifier) this.in(node.getSourceFile()).reExports.push(node);
      else this.#addMention(node, node.propertyName ?? node.name);
      this.#addExport(node, moduleSpecifier && isDirect(moduleSpecifier) ? [moduleSpecifier] : []);
    } else if (ts.isTypeReferenceNode(node) && isClass(node.typeName)) {
      this.#addMention(node, node.typeName);
    } else if (ts.isImportTypeNode(node) && node.qualifier && isClass(node.qualifier)) {
      this.#addMention(node, node.qualifier);
      if (node.isTypeOf) this.#tracing.groups.pin(node, OBSTACLES.typeOfClass);
    } else if (
      ts.isTypeQueryNode(node) &&
      types.isClass(checker.getTypeAtLocation(node.exprName))
    ) {
      this.#addMention(node, node.exprName);
      this.#tracing.groups.pin(node, OBSTACLES.typeOfClass);
    }
  }

  /** Looks at an expression whose value is the class. */
  traceClassValue(node: ts.Expression): void {
    const { groups } = this.#tracing;
    const { parent } = node;
    if (!ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node)) {
      groups.pin(node, OBSTACLES.classAsValue);
      return;
    }
    this.#addMention(node, node);

    const access = accessOn(node);
    const isExport =
      ts.isExportAssignment(parent) ||
      (ts.isShorthandPropertyAssignment(parent) && isModuleExports(parent.parent));
    if (isExport) {
      this.#addExport(node, []);
    } else if (access && memberName(access) === "prototype") {
      groups.pinAll(node, OBSTACLES.replacedGlobally);
    } else if (
      (ts.isNewExpression(parent) && parent.expression === node) ||
      (ts.isVariableDeclaration(parent) && importedFrom(parent)) ||
      (ts.isExpressionWithTypeArguments(parent) && ts.isHeritageClause(parent.parent))
    ) {
      groups.link(node, parent);
    } else {
      groups.pin(node, OBSTACLES.classAsValue);
      this.#linkToNeighbours(node);
    }
  }

  /** Keeps the imports and re-exports that the staying mentions need. Call it after all pins. */
  settle(isEditable: (node: ts.Node) => boolean): void {
    const { groups } = this.#tracing;
    const files = [...this.#files.values()];
    const mentions = files.flatMap((names) => names.mentions);
    const imports = files.flatMap((names) => names.imports);

    // A form of naming the class that is not known here could lead to any template.
    const known = new Set<ts.Node | undefined>([
      ...imports,
      ...this.#exports,
      ...mentions.flatMap(({ name, declaration }) => [name, declaration]),
    ]);
    for (const name of this.#occurrences) {
      const isKnown =
        known.has(name) ||
        known.has(name.parent) ||
        isInProse(name) ||
        ts.isImportClause(name.parent) ||
        (ts.isVariableDeclaration(name.parent) && importedFrom(name.parent));
      if (!isKnown) groups.pinAll(name, OBSTACLES.opaqueModule);
    }

    const isNeeded =
      this.#exports.some((node) => !isEditable(node) || this.#clashes(node.getSourceFile())) ||
      imports.some((node) => !isEditable(node) && !isDirect(importedFrom(node))) ||
      mentions.some(({ node, specifier }) => !groups.moves(node) && !isDirect(specifier));
    if (isNeeded) groups.keep(this.reExported);
    if (!groups.moves(this.reExported)) {
      for (const node of this.#exports) groups.pin(node, OBSTACLES.reExport);
    }
    for (const { node, specifier } of mentions) {
      if (specifier && !groups.moves(node)) groups.keep(specifier);
    }
    // Until a template moves, nothing else has a reason to need the other package.
    if (mentions.length > 0 && !mentions.some(({ node }) => groups.moves(node))) {
      for (const specifier of files.flatMap((names) => names.specifiers)) groups.keep(specifier);
    }
  }

  #addMention(node: ts.Node, reference: ts.Node): void {
    const { checker, groups } = this.#tracing;
    let root = reference;
    while (ts.isQualifiedName(root) || ts.isPropertyAccessExpression(root)) {
      root = ts.isQualifiedName(root) ? root.left : root.expression;
    }
    const name = ts.isQualifiedName(reference)
      ? reference.right
      : ts.isPropertyAccessExpression(reference)
        ? reference.name
        : reference;
    if (!ts.isIdentifier(name)) return;

    const isInline = ts.isImportTypeNode(node) || !ts.isIdentifier(root);
    const declaration = isInline ? undefined : localDeclaration(root as ts.Identifier, checker);
    const specifier = ts.isImportTypeNode(node)
      ? ((node.argument as ts.LiteralTypeNode).literal as ts.StringLiteral)
      : declaration
        ? importedFrom(declaration)
        : loadedSpecifier(root as ts.Expression);
    this.in(node.getSourceFile()).mentions.push({ node, name, declaration, specifier });

    // Beside a name in braces another can be imported, so each of its mentions decides for itself.
    const isInBraces =
      declaration && (ts.isImportSpecifier(declaration) || ts.isBindingElement(declaration));
    groups.link(node);
    if (!specifier) groups.pin(node, OBSTACLES.classAsValue);
    else if (!isInBraces || root !== reference) {
      groups.link(node, isDirect(specifier) ? specifier : this.reExported);
    }
  }

  #addExport(node: ts.Node, specifiers: readonly ts.Node[]): void {
    this.#exports.push(node);
    this.#tracing.groups.link(this.reExported, node, ...specifiers);
  }

  /** In `t instanceof RestTemplate` or `expect(t).toBeInstanceOf(RestTemplate)`, `t` must stay. */
  #linkToNeighbours(node: ts.Node): void {
    const { checker, types, groups } = this.#tracing;
    let whole = node;
    while (ts.isExpression(whole.parent) || ts.isObjectLiteralElement(whole.parent)) {
      if (ts.isFunctionLike(whole.parent)) break;
      whole = whole.parent;
    }
    walk(whole, (other) => {
      const isValue =
        ts.isIdentifier(other) ||
        isAccess(other) ||
        ts.isCallExpression(other) ||
        ts.isNewExpression(other);
      if (isValue && !callOf(other) && types.mayBeTemplate(checker.getTypeAtLocation(other))) {
        groups.link(node, other);
      }
    });
  }

  /** Whether a file could not export the fluent client, since it has another of that name. */
  #clashes(file: ts.SourceFile): boolean {
    const { checker } = this.#tracing;
    const module = checker.getSymbolAtLocation(file);
    const rivals = [
      module &&
        checker.tryGetMemberInModuleExports(TEMPLATE, module) &&
        checker.tryGetMemberInModuleExports(CLIENT, module),
      checker.resolveName(CLIENT, file, ts.SymbolFlags.All, true),
    ];
    return rivals.some(
      (rival) => rival && !isFreshet(followAlias(rival, checker).declarations?.[0]),
    );
  }
}

/** Whether a name is in the text of a comment, as in `{@link RestTemplate}`. */
function isInProse(name: ts.Node): boolean {
  return (
    ts.findAncestor(name, (node) => ts.isJSDocLinkLike(node) || ts.isJSDocNameReference(node)) !==
    undefined
  );
}

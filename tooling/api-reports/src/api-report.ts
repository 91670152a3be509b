import { join, resolve, sep } from "node:path";
import type { Entry, Package } from "@freshet/workspace/packages";
import ts from "typescript";

/** The names that an entry exports itself, and the modules that it passes on whole. */
export interface EntryExports {
  readonly values: readonly string[];
  readonly types: readonly string[];
  readonly passedOn: readonly string[];
}

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/** What a package promises, read from the declarations in its `dist/`. */
export class PackageApi {
  readonly #package: Pick<Package, "folder" | "entries">;
  readonly #program: ts.Program;

  constructor(built: Pick<Package, "folder" | "entries">) {
    this.#package = built;
    this.#program = ts.createProgram(
      built.entries.map((entry) => this.#fileOf(entry)),
      { module: ts.ModuleKind.Preserve, noLib: true, types: [] },
    );
  }

  exportsOf(entry: Entry): EntryExports {
    const checker = this.#program.getTypeChecker();
    const file = this.#program.getSourceFile(this.#fileOf(entry));
    const module = file && checker.getSymbolAtLocation(file);
    if (!module) throw new Error(`${entry.specifier} has no declarations. Run the build first.`);

    const isValue = (name: string): boolean =>
      checker.getTypeOfSymbol(module).getProperty(name) !== undefined;
    const names = checker
      .getExportsOfModule(module)
      .filter(({ escapedName }) => module.exports?.has(escapedName))
      .map(({ name }) => name)
      .sort();
    return {
      values: names.filter(isValue),
      types: names.filter((name) => !isValue(name)),
      passedOn: file.statements
        .filter(ts.isExportDeclaration)
        .filter(({ exportClause }) => !exportClause)
        .map(({ moduleSpecifier }) => (moduleSpecifier as ts.StringLiteral).text),
    };
  }

  /** Markdown that changes with the API alone: not with comments, file names or their order. */
  report(): string {
    const entries = this.#package.entries.map((entry) => {
      const { values, types, passedOn } = this.exportsOf(entry);
      return section(`\`${entry.specifier}\``, [
        ...passedOn.map((specifier) => `export * from "${specifier}";`),
        ...values.map((name) => `export { ${name} };`),
        ...types.map((name) => `export type { ${name} };`),
      ]);
    });
    const imports = [...new Set(this.#statements().flatMap(importsOf))].sort();
    return [
      "# API report\n\nWritten by `pnpm run update:api`. Whatever it lists is promised to users.\n",
      ...entries,
      section("Declarations", [...imports, ...this.#declarations()]),
    ].join("\n");
  }

  #fileOf({ name }: Entry): string {
    return join(this.#package.folder, "dist", `${name}.d.ts`);
  }

  /** The build leaves only what an export refers to, so all of this is within a user's reach. */
  #statements(): ts.Statement[] {
    const dist = join(this.#package.folder, "dist") + sep;
    return this.#program
      .getSourceFiles()
      .filter(({ fileName }) => resolve(fileName).startsWith(dist))
      .flatMap(({ statements }) => [...statements]);
  }

  #declarations(): string[] {
    return (
      this.#statements()
        .filter((node) => !ts.isImportDeclaration(node) && !ts.isExportDeclaration(node))
        // The sort is stable, so overloads keep their order.
        .sort((one, other) => nameOf(one).localeCompare(nameOf(other), "en"))
        .map((node) => {
          const text = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
          return ["", ...deprecationsIn(node), text].join("\n");
        })
    );
  }
}

function section(title: string, lines: readonly string[]): string {
  return `## ${title}\n\n\`\`\`ts\n${lines.join("\n").trim()}\n\`\`\`\n`;
}

function nameOf(node: ts.Node): string {
  const named = ts.isVariableStatement(node) ? node.declarationList.declarations[0] : node;
  return ts.getNameOfDeclaration(named as ts.Declaration)?.getText() ?? "";
}

function deprecationsIn(node: ts.Node): string[] {
  const found = ts.getJSDocDeprecatedTag(node) ? [`// @deprecated ${nameOf(node)}`] : [];
  node.forEachChild((child) => void found.push(...deprecationsIn(child)));
  return [...new Set(found)];
}

/** One line for each name that a statement takes from another package. */
function importsOf(node: ts.Statement): string[] {
  if (!ts.isImportDeclaration(node) || !node.importClause) return [];
  const { text: specifier } = node.moduleSpecifier as ts.StringLiteral;
  if (specifier.startsWith(".")) return [];
  const { name, namedBindings } = node.importClause;
  const clauses =
    namedBindings && ts.isNamedImports(namedBindings)
      ? namedBindings.elements.map((element) => `{ ${element.getText()} }`)
      : [namedBindings?.getText()];
  return [name?.text, ...clauses]
    .filter((clause) => clause !== undefined)
    .map((clause) => `import ${clause} from "${specifier}";`);
}

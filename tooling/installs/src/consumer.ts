import { mkdtempSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "@freshet/workspace/run";
import { writeFiles } from "@freshet/workspace/scratch";
import ts from "typescript";

/** The ways in which users set up the compiler. None of them skips the check of declarations. */
export const COMPILER_SETUPS = {
  nodenext: { module: "nodenext", lib: ["es2022"], types: ["node"] },
  bundler: { module: "preserve", moduleResolution: "bundler", lib: ["es2022"], types: ["node"] },
  browser: { module: "preserve", moduleResolution: "bundler", lib: ["es2022", "dom"], types: [] },
} as const;

/** The project of a user, outside the checkout. */
export class Consumer {
  /** @param scope What stands before a package's id in an import. */
  constructor(
    readonly folder: string,
    readonly scope: "@freshet/" | "@freshet/suite/" = "@freshet/",
  ) {}

  run(...command: [string, ...string[]]): Promise<string> {
    return run(command, { cwd: this.folder });
  }

  /** The name of each installed package, once for each copy of it. */
  async installed(): Promise<string[]> {
    const folders = (await this.run("npm", "ls", "--all", "--parseable")).split("\n").slice(1);
    return folders.map((folder) => folder.replace(/.*node_modules\//, "")).sort();
  }

  /** The names that `import` finds in a module, and those that `require` does. */
  async exportsOf(specifier: string): Promise<{ esm: string[]; cjs: string[] }> {
    const script = `import("${specifier}").then((esm) => console.log(JSON.stringify({
      esm: Object.keys(esm).sort(), cjs: Object.keys(require("${specifier}")).sort() })))`;
    return JSON.parse(await this.run("node", "--input-type=commonjs", "--eval", script));
  }

  /** Runs a package's program from `fixtures/`, and gives its result as ESM and as CommonJS. */
  async fetchName(id: string, baseUrl: string): Promise<string[]> {
    const names: string[] = [];
    const formats = { mjs: ts.ModuleKind.ES2022, cjs: ts.ModuleKind.CommonJS };
    for (const [extension, module] of Object.entries(formats)) {
      const source = `${this.#program(id)}\nfetchName(process.argv[2]).then(console.log);`;
      const compilerOptions = { module, target: ts.ScriptTarget.ES2022 };
      const file = `${id}.${extension}`;
      writeFiles(this.folder, {
        [file]: ts.transpileModule(source, { compilerOptions }).outputText,
      });
      names.push(await this.run("node", file, baseUrl));
    }
    return names;
  }

  /** What the ESM and CommonJS copies of `client-fluent` fail to recognise in each other. */
  async unrecognisedAcrossCopies(baseUrl: string): Promise<string[]> {
    writeFiles(this.folder, { "two-copies.mjs": readFixture("two-copies.mjs") });
    const output = await this.run("node", "two-copies.mjs", `${this.scope}client-fluent`, baseUrl);
    const results: Record<string, boolean>[] = JSON.parse(output);
    return results.flatMap((result) => Object.keys(result).filter((name) => !result[name]));
  }

  /** Compiles the packages' programs and an import of each entry, as ESM and as CommonJS. */
  async typeCheck(
    compiler: string,
    setup: keyof typeof COMPILER_SETUPS,
    ids: readonly string[],
    specifiers: readonly string[],
  ): Promise<string> {
    const entries = specifiers.map((name, index) => `export * as entry${index} from "${name}";`);
    const sources = [
      ["entries", this.#inScope(entries.join("\n"))],
      ...ids.map((id) => [id, this.#program(id)]),
    ];
    const files = sources.flatMap(([name, text]) => [
      [`${name}.mts`, text],
      [`${name}.cts`, text],
    ]);
    const compilerOptions = {
      ...COMPILER_SETUPS[setup],
      target: "es2022",
      strict: true,
      exactOptionalPropertyTypes: true,
      skipLibCheck: false,
      noEmit: true,
    };
    const project = mkdtempSync(join(this.folder, `${setup}-`));
    writeFiles(project, {
      ...Object.fromEntries(files),
      "tsconfig.json": JSON.stringify({ compilerOptions }),
    });
    return this.run("node", `node_modules/${compiler}/bin/tsc`, "--project", project);
  }

  #program(id: string): string {
    return this.#inScope(readFixture(`${id}.ts`));
  }

  #inScope(source: string): string {
    return source.replaceAll('"@freshet/', `"${this.scope}`);
  }
}

function readFixture(name: string): string {
  return readFileSync(join(import.meta.dirname, "fixtures", name), "utf8");
}

import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { run } from "@freshet/workspace/run";
import { writeFiles } from "@freshet/workspace/scratch";
import ts from "typescript";
import type { Example } from "./page.js";

const COMPILER_OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  moduleDetection: ts.ModuleDetectionKind.Force,
  types: ["node"],
  strict: true,
  verbatimModuleSyntax: true,
  skipLibCheck: true,
  experimentalDecorators: true,
};

/** A project in which examples find the built packages, and this package's other dependencies. */
export class ExampleProject {
  readonly #folder: string;

  constructor(folder: string) {
    this.#folder = folder;
    symlinkSync(join(import.meta.dirname, "../node_modules"), join(folder, "node_modules"));
  }

  /** Writes an example as a module whose lines are numbered as on its page, and gives its path. */
  add(page: string, { line, code }: Example): string {
    const name = join(page, /^\/\/ ([\w.-]+\.ts)\n/.exec(code)?.[1] ?? `${line}.ts`);
    // The suite has the same types, and is built only by an install from git.
    const source = code.replaceAll('"@freshet/suite/', '"@freshet/');
    writeFiles(this.#folder, { [name]: "\n".repeat(line) + source });
    return join(this.#folder, name);
  }

  /** Compiles the files in one go, and gives a function that lists the errors of one. */
  compile(files: readonly string[]): (file: string) => string[] {
    const typeRoots = [join(this.#folder, "node_modules/@types")];
    const program = ts.createProgram(files, { ...COMPILER_OPTIONS, typeRoots });
    return (file) =>
      ts.getPreEmitDiagnostics(program, program.getSourceFile(file)).map((error) => {
        const line = error.file?.getLineAndCharacterOfPosition(error.start ?? 0).line ?? 0;
        return `line ${line + 1}: ${ts.flattenDiagnosticMessageText(error.messageText, "\n")}`;
      });
  }

  /** Rejects if the example fails, or does not exit by itself before an idle timer of 30 s would. */
  run(file: string): Promise<string> {
    return run(["node", "--import", "tsx", file], { cwd: this.#folder, timeout: 25_000 });
  }
}

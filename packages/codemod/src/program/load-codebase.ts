import { accessSync, constants } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import { ts } from "ts-morph";
import type { DecodedText } from "../files/encoding.js";
import { COMPONENT, existingPath, findSources, type Sources } from "../files/find-sources.js";
import { projectRootOf } from "../files/project-root.js";
import type { MigrateOptions, SkippedFile } from "../migration.js";
import { messageOf, workOn } from "../migration-error.js";
import { namesTemplatePackage } from "../names.js";
import { programFactory, resolver } from "./create-program.js";
import { DECLARATIONS } from "./declarations.js";
import { inferTemplates } from "./infer-templates.js";
import { readSource } from "./read-source.js";
import { Tsconfigs } from "./tsconfigs.js";

/** The code to migrate, and the code around it. */
export interface Codebase {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  /** The files that may be rewritten. */
  readonly editable: ReadonlyMap<ts.SourceFile, DecodedText>;
  /** Every file that could touch a template, the editable ones included. */
  readonly files: readonly ts.SourceFile[];
  /** Files among the given paths that cannot be rewritten. */
  readonly skipped: readonly SkippedFile[];
  /** Whether the project's own compiler would object to a `null` that a type does not admit. */
  checksNulls(file: ts.SourceFile): boolean;
  /** The file that a specifier names, if it is one of the program's. */
  resolve(specifier: string, importer: ts.SourceFile): ts.SourceFile | undefined;
  /** A file's path for a message. */
  nameOf(file: ts.SourceFile): string;
}

/** Reads the given paths, and the rest of their project to see what that shares with them. */
export function loadCodebase(options: MigrateOptions): Codebase {
  const cwd = existingPath(options.cwd ?? ".", process.cwd());
  const tsconfigs = new Tsconfigs(options.project, cwd);
  const { files, skipped } = givenSources(options, tsconfigs, cwd);

  const given = new Map<string, DecodedText>();
  for (const [index, file] of files.entries()) {
    const error = tsconfigs.of(file)?.error;
    if (error) throw error;
    try {
      given.set(file.replaceAll(sep, "/"), readSource(file));
    } catch (error) {
      skipped.push({ file, reason: `It cannot be read: ${messageOf(error)}` });
    }
    options.onProgress?.({ stage: "reading", done: index + 1, total: files.length });
  }

  const directories = new Set(files.map((file) => dirname(file)));
  const roots = new Set([...directories].map((directory) => projectRootOf(directory, cwd)));
  const around = [...roots].flatMap((root) => findSources([root], root).files);
  const texts = new Map([...given].map(([path, { text }]) => [path, text]));
  const resolveModule = resolver(tsconfigs, cwd);
  const program = inferTemplates(
    programFactory([...files, ...around, ...tsconfigs.files], texts, resolveModule, cwd),
  );

  const editable = new Map<ts.SourceFile, DecodedText>();
  for (const [path, decoded] of given) {
    const file = program.getSourceFile(path);
    if (!file || (COMPONENT.test(path) && !namesTemplatePackage(decoded.text))) continue;
    const reason = workOn(path, () => whyNotEditable(file, decoded, program));
    if (reason) skipped.push({ file: resolve(path), reason });
    else editable.set(file, decoded);
  }

  return {
    program,
    checker: program.getTypeChecker(),
    editable,
    files: program.getSourceFiles().filter((file) => mayTouchTemplates(file, program)),
    skipped,
    checksNulls(file) {
      const { strict, strictNullChecks } = tsconfigs.of(file.fileName)?.options ?? {};
      return !isJavaScript(file) && (strictNullChecks ?? strict ?? false);
    },
    resolve(specifier, importer) {
      const { resolvedModule } = resolveModule(specifier, importer.fileName);
      return resolvedModule && program.getSourceFile(resolvedModule.resolvedFileName);
    },
    nameOf: (file) => relative(cwd, file.fileName),
  };
}

/** Whether a file's types are in comments, if anywhere. */
export function isJavaScript(file: ts.SourceFile): boolean {
  return (file.flags & ts.NodeFlags.JavaScriptFile) !== 0;
}

function givenSources(options: MigrateOptions, tsconfigs: Tsconfigs, cwd: string): Sources {
  if (options.paths?.length) return findSources(options.paths, cwd);
  if (options.project === undefined) return findSources(["."], cwd);
  const listed = tsconfigs.files.filter((file) => !file.endsWith(".json"));
  return { files: findSources(listed, cwd).files, skipped: [] };
}

function whyNotEditable(
  file: ts.SourceFile,
  { encoding }: DecodedText,
  program: ts.Program,
): string | undefined {
  if (COMPONENT.test(file.fileName)) return "Scripts inside markup are not rewritten.";
  const [error] = program.getSyntacticDiagnostics(file);
  if (error) {
    const line = file.getLineAndCharacterOfPosition(error.start).line + 1;
    const problem = ts.flattenDiagnosticMessageText(error.messageText, " ");
    const hint =
      encoding.charset === "latin1" ? " Its encoding may be the cause: save it as UTF-8." : "";
    return `It cannot be parsed. Line ${line}: ${problem}${hint}`;
  }
  try {
    accessSync(file.fileName, constants.W_OK);
    return undefined;
  } catch {
    return "It is read-only.";
  }
}

function mayTouchTemplates(file: ts.SourceFile, program: ts.Program): boolean {
  if (DECLARATIONS.has(file.fileName) || program.isSourceFileDefaultLibrary(file)) return false;
  if (file.fileName.endsWith(".json")) return false;
  return !program.isSourceFileFromExternalLibrary(file) || namesTemplatePackage(file.text);
}

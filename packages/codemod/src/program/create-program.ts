import { ts } from "ts-morph";
import { COMPONENT } from "../files/find-sources.js";
import { workOn } from "../migration-error.js";
import { scriptsOf } from "./component-script.js";
import { DECLARATIONS, declarationFor } from "./declarations.js";
import { readSource } from "./read-source.js";
import { LIBRARY_DIRECTORY, libraryFile } from "./standard-library.js";
import type { Tsconfig, Tsconfigs } from "./tsconfigs.js";

/** The settings under which the compiler knows the most, whatever the project's own are. */
const OPTIONS: ts.CompilerOptions = {
  allowJs: true,
  allowNonTsExtensions: true,
  strict: true,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Auto,
  jsx: ts.JsxEmit.Preserve,
  lib: ["lib.esnext.d.ts", "lib.dom.d.ts"],
  types: [],
  noEmit: true,
};

/**
 * One program for all files, since a template can travel between projects. Only imports are
 * resolved by each file's own tsconfig.
 *
 * @param texts The files that have already been read, by path as the compiler spells it.
 * @returns A function whose every call gives the same syntax trees with a fresh type checker.
 */
export function programFactory(
  files: readonly string[],
  texts: ReadonlyMap<string, string>,
  resolve: Resolve,
  cwd: string,
): () => ts.Program {
  const trees = new Map<string, ts.SourceFile | undefined>();
  const host: ts.CompilerHost = {
    ...ts.createCompilerHost(OPTIONS),
    getCurrentDirectory: () => cwd,
    getDefaultLibLocation: () => LIBRARY_DIRECTORY,
    getDefaultLibFileName: () => `${LIBRARY_DIRECTORY}/lib.d.ts`,
    getSourceFile(path, version) {
      if (path.startsWith(LIBRARY_DIRECTORY)) return libraryFile(path);
      const parsed = trees.get(path) ?? workOn(path, () => parse(path, texts, version));
      trees.set(path, parsed);
      return parsed;
    },
    resolveModuleNameLiterals: (literals, importer) =>
      literals.map(({ text }) => resolve(text, importer)),
  };
  return () => {
    const program = ts.createProgram([...DECLARATIONS.keys(), ...files], OPTIONS, host);
    try {
      program.getTypeChecker();
    } catch (error) {
      // The compiler takes in all files at once, so only a try with each shows which one it was.
      const alone = { ...OPTIONS, noLib: true, noResolve: true };
      for (const path of [...trees.keys()]) {
        trees.delete(path);
        workOn(path, () => ts.createProgram([path], alone, host).getTypeChecker());
      }
      throw error;
    }
    return program;
  };
}

function parse(
  path: string,
  texts: ReadonlyMap<string, string>,
  version: ts.ScriptTarget | ts.CreateSourceFileOptions,
): ts.SourceFile | undefined {
  const text = DECLARATIONS.get(path) ?? texts.get(path) ?? readIfPossible(path);
  if (text === undefined) return undefined;
  return COMPONENT.test(path)
    ? ts.createSourceFile(path, scriptsOf(text), version, true, ts.ScriptKind.TS)
    : ts.createSourceFile(path, text, version, true);
}

type Resolve = (specifier: string, importer: string) => ts.ResolvedModuleWithFailedLookupLocations;

/** Finds modules as the tsconfig of the importing file would. */
export function resolver(tsconfigs: Tsconfigs, cwd: string): Resolve {
  const caches = new Map<Tsconfig | undefined, ts.ModuleResolutionCache>();

  return (specifier, importer) => {
    const standIn = declarationFor(specifier);
    if (standIn) return { resolvedModule: { resolvedFileName: standIn, extension: ".d.ts" } };

    const tsconfig = importer.includes("/node_modules/") ? undefined : tsconfigs.of(importer);
    const options = { ...tsconfig?.options, ...OPTIONS };
    const cache =
      caches.get(tsconfig) ?? ts.createModuleResolutionCache(cwd, (name) => name, options);
    caches.set(tsconfig, cache);
    return ts.resolveModuleName(specifier, importer, options, ts.sys, cache);
  };
}

function readIfPossible(path: string): string | undefined {
  try {
    return readSource(path).text;
  } catch {
    return undefined;
  }
}

import { Project, ts } from "ts-morph";

/** Where ts-morph keeps TypeScript's `lib.*.d.ts` files. They exist in memory only. */
export const LIBRARY_DIRECTORY = "/node_modules/typescript/lib";

const parsed = new Map<string, ts.SourceFile>();
let host: ts.ModuleResolutionHost | undefined;

/** One file of the standard library. It is parsed once, however many migrations run. */
export function libraryFile(path: string): ts.SourceFile {
  host ??= new Project({ useInMemoryFileSystem: true }).getModuleResolutionHost();
  const file =
    parsed.get(path) ??
    ts.createSourceFile(path, host.readFile(path) ?? "", ts.ScriptTarget.Latest);
  parsed.set(path, file);
  return file;
}

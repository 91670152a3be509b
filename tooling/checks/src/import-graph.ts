import { readdirSync, readFileSync } from "node:fs";
import { join, posix, sep } from "node:path";
import ts from "typescript";

/** What each source file imports, by its path under `packages/`, such as `http-core/src/index.ts`. */
export type ImportGraph = ReadonlyMap<string, readonly string[]>;

/** Type-only imports count too. Tests and their fixtures do not, as they are not shipped. */
export function readImportGraph(packagesFolder: string): ImportGraph {
  const files = readdirSync(packagesFolder).flatMap((name) =>
    readdirSync(join(packagesFolder, name, "src"), { recursive: true, encoding: "utf8" }).map(
      (file) => `${name}/src/${file.replaceAll(sep, "/")}`,
    ),
  );
  const shipped = files.filter(
    (file) => file.endsWith(".ts") && !/\.test(?:-d)?\.ts$|\/fixtures\//.test(file),
  );
  return new Map(
    shipped.map((file) => {
      const { importedFiles } = ts.preProcessFile(readFileSync(join(packagesFolder, file), "utf8"));
      return [file, importedFiles.map(({ fileName }) => fileName)];
    }),
  );
}

/** The file that a relative specifier names; `undefined` for a package. */
export function relativeTarget(from: string, specifier: string): string | undefined {
  if (!specifier.startsWith(".")) return undefined;
  return posix.join(posix.dirname(from), specifier).replace(/\.js$/, ".ts");
}

/** Each cycle, as `a -> b -> a`. */
export function findCycles(graph: ImportGraph): string[] {
  const cycles: string[] = [];
  const finished = new Set<string>();
  const visit = (file: string, path: readonly string[]): void => {
    if (path.includes(file)) cycles.push([...path.slice(path.indexOf(file)), file].join(" -> "));
    if (path.includes(file) || finished.has(file)) return;
    for (const specifier of graph.get(file) ?? []) {
      const target = relativeTarget(file, specifier);
      if (target) visit(target, [...path, file]);
    }
    finished.add(file);
  };
  for (const file of graph.keys()) visit(file, []);
  return cycles;
}

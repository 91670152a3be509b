import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ancestorsOf, isWithin } from "./ancestors.js";

/** The directory that holds all the code that could import from `directory`. */
export function projectRootOf(directory: string, cwd: string): string {
  const ancestors = ancestorsOf(directory);
  const nearestWith = (name: string): string | undefined =>
    ancestors.find((ancestor) => existsSync(join(ancestor, name)));

  return (
    nearestWith("pnpm-workspace.yaml") ??
    ancestors.find(declaresWorkspaces) ??
    nearestWith("package.json") ??
    nearestWith(".git") ??
    (isWithin(cwd, directory) ? cwd : directory)
  );
}

function declaresWorkspaces(directory: string): boolean {
  const manifest = join(directory, "package.json");
  return existsSync(manifest) && /"workspaces"\s*:/.test(readFileSync(manifest, "utf8"));
}

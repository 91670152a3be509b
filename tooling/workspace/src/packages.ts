import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root: string = join(dirname(fileURLToPath(import.meta.url)), "../../..");

export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly exports: Readonly<Record<string, unknown>>;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly peerDependencies?: Readonly<Record<string, string>>;
}

export interface Entry {
  /** What a user imports, such as `@freshet/client-core/undici`. */
  readonly specifier: string;
  /** The file's name in `src/` and `dist/`, without the extension. */
  readonly name: string;
}

export interface Package {
  /** The name without its scope, such as `client-core`. */
  readonly id: string;
  readonly folder: string;
  readonly manifest: Manifest;
  readonly entries: readonly Entry[];
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/** The packages that are published, from this checkout or from a copy of it. */
export function readPackages(workspace: string): Package[] {
  return readdirSync(join(workspace, "packages"))
    .sort()
    .map((id) => ({ id, folder: join(workspace, "packages", id) }))
    .filter(({ folder }) => existsSync(join(folder, "package.json")))
    .map(({ id, folder }) => {
      const manifest = readManifest(folder);
      const entries = Object.keys(manifest.exports)
        .filter((subpath) => subpath !== "./package.json")
        .map((subpath) => ({
          specifier: manifest.name + subpath.slice(1),
          name: subpath.slice(2) || "index",
        }));
      return { id, folder, manifest, entries };
    });
}

export const packages: readonly Package[] = readPackages(root);

/** The commands for development. They import no other package, and no application needs them. */
export const COMMANDS: readonly string[] = ["codemod", "openapi"];

/** What `@freshet/suite` holds. */
export const runtimePackages: readonly Package[] = packages.filter(
  ({ id }) => !COMMANDS.includes(id),
);

/** The packages of these ids, and every Freshet package that they need. */
export function withDependencies(...ids: string[]): Package[] {
  const needed = new Set(ids.map((id) => `@freshet/${id}`));
  for (const name of needed) {
    const found = packages.find(({ manifest }) => manifest.name === name);
    for (const dependency of Object.keys(found?.manifest.dependencies ?? {}))
      needed.add(dependency);
  }
  return packages.filter(({ manifest }) => needed.has(manifest.name));
}

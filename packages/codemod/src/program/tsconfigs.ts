import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { ts } from "ts-morph";
import { ancestorsOf } from "../files/ancestors.js";
import { decode } from "../files/encoding.js";
import { existingPath } from "../files/find-sources.js";
import { MigrationError } from "../migration-error.js";

/** One `tsconfig.json` or `jsconfig.json`. */
export interface Tsconfig {
  readonly options: ts.CompilerOptions;
  readonly files: ReadonlySet<string>;
  /** Why it could not be read in full, if so. */
  readonly error: MigrationError | undefined;
}

/** Finds the configuration that governs each file. */
export class Tsconfigs {
  readonly #chosen: string | undefined;
  readonly #byPath = new Map<string, readonly Tsconfig[]>();
  readonly #byDirectory = new Map<string, readonly Tsconfig[]>();

  /** @param project A configuration, or its directory, to use for every file. */
  constructor(project: string | undefined, cwd: string) {
    if (project === undefined) return;
    const path = existingPath(project, cwd);
    this.#chosen = statSync(path).isDirectory() ? configIn(path) : path;
    if (!this.#chosen) throw new MigrationError(`"${project}" holds no tsconfig.json.`);
    const [{ error } = {}] = this.#load(this.#chosen);
    if (error) throw error;
  }

  /** The files of every configuration that has been looked at. */
  get files(): string[] {
    const configs = [...this.#byPath.values()].flat();
    return [...new Set(configs.flatMap(({ files }) => [...files]))].filter(existsSync);
  }

  /** The nearest configuration, or the one among its references that includes the file. */
  of(file: string): Tsconfig | undefined {
    const directory = dirname(file);
    let family = this.#byDirectory.get(directory);
    if (!family) {
      const path = this.#chosen ?? ancestorsOf(directory).map(configIn).find(Boolean);
      family = path ? this.#load(path) : [];
      this.#byDirectory.set(directory, family);
    }
    return family.find(({ files }) => files.has(resolve(file))) ?? family[0];
  }

  /** A configuration, followed by those that it refers to. */
  #load(path: string): readonly Tsconfig[] {
    const known = this.#byPath.get(path);
    if (known) return known;

    const { options, fileNames, projectReferences = [], error } = parse(path);
    const family: Tsconfig[] = [
      { options, error, files: new Set(fileNames.map((name) => resolve(name))) },
    ];
    this.#byPath.set(path, family);
    for (const reference of projectReferences.map(ts.resolveProjectReferencePath)) {
      if (existsSync(reference)) family.push(...this.#load(resolve(reference)));
    }
    return family;
  }
}

function configIn(directory: string): string | undefined {
  return ["tsconfig.json", "jsconfig.json"].map((name) => join(directory, name)).find(existsSync);
}

/** Only broken JSON is an error: an unknown option or an uninstalled base does not stop the work. */
function parse(path: string): ts.ParsedCommandLine & Pick<Tsconfig, "error"> {
  const { config = {}, error } = ts.readConfigFile(path, () => decode(readFileSync(path)).text);
  const problem = ts.flattenDiagnosticMessageText(error?.messageText, " ");
  return {
    ...ts.parseJsonConfigFileContent(config, ts.sys, dirname(path), undefined, path),
    error: error && new MigrationError(`${path} is not a valid tsconfig: ${problem}`),
  };
}

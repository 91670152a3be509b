import { type Dirent, readdirSync, realpathSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { SkippedFile } from "../migration.js";
import { MigrationError, messageOf } from "../migration-error.js";
import { IgnoreRules } from "./ignore-rules.js";

const SOURCE = /\.(?:[cm]?[jt]s|[jt]sx)$/;

/** Files that hold scripts among markup. They are read, but never rewritten. */
export const COMPONENT = /\.(?:vue|svelte|astro)$/;

/** The files that some paths stand for. All are real, absolute paths. */
export interface Sources {
  readonly files: string[];
  readonly skipped: SkippedFile[];
}

/**
 * Lists the source files in and below `paths`, less ignored ones. Links are followed only where a
 * path names one, so a walk cannot leave the tree or go round in circles.
 */
export function findSources(paths: readonly string[], cwd: string): Sources {
  const found: Sources = { files: [], skipped: [] };
  for (const given of paths) {
    const path = existingPath(given, cwd);
    const isDirectory = statSync(path).isDirectory();
    const rules = IgnoreRules.inside(isDirectory ? path : dirname(path), cwd);

    if (!rules || (!isDirectory && rules.excludes(path, "file"))) {
      found.skipped.push({ file: path, reason: "It is ignored by Git, or lies in node_modules." });
    } else if (isDirectory) {
      walk(path, rules, found);
    } else if (isSource(path)) {
      found.files.push(path);
    } else {
      throw new MigrationError(`"${given}" is not a TypeScript or JavaScript file.`);
    }
  }
  return { ...found, files: [...new Set(found.files)].sort() };
}

/** The real path of something the user named. */
export function existingPath(given: string, cwd: string): string {
  try {
    return realpathSync(resolve(cwd, given));
  } catch (cause) {
    const isMissing = (cause as NodeJS.ErrnoException).code === "ENOENT";
    const problem = isMissing ? "does not exist" : `cannot be read: ${messageOf(cause)}`;
    throw new MigrationError(`"${given}" ${problem}.`, { cause });
  }
}

function isSource(path: string): boolean {
  return SOURCE.test(path) || COMPONENT.test(path);
}

function walk(directory: string, rules: IgnoreRules, found: Sources): void {
  let entries: Dirent[] = [];
  try {
    entries = readdirSync(directory, { withFileTypes: true });
  } catch (error) {
    found.skipped.push({ file: directory, reason: `It cannot be read: ${messageOf(error)}` });
  }
  for (const entry of entries) {
    const path = join(directory, entry.name);
    if (entry.isDirectory() && !rules.excludes(path, "directory")) {
      walk(path, rules.enter(path), found);
    } else if (entry.isFile() && isSource(path) && !rules.excludes(path, "file")) {
      found.files.push(path);
    }
  }
}

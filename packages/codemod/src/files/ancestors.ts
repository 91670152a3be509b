import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, relative, sep } from "node:path";

/** A directory and those above it, nearest first, up to the root of its Git repository. */
export function ancestorsOf(directory: string): string[] {
  const parent = dirname(directory);
  const isTop = parent === directory || existsSync(join(directory, ".git"));
  return isTop ? [directory] : [directory, ...ancestorsOf(parent)];
}

/** Whether `path` is `directory` or lies below it. */
export function isWithin(directory: string, path: string): boolean {
  const route = relative(directory, path);
  return route.split(sep)[0] !== ".." && !isAbsolute(route);
}

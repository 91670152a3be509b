import { readFileSync } from "node:fs";
import { basename, join, relative, sep } from "node:path";
import ignore, { type Ignore } from "ignore";
import { ancestorsOf, isWithin } from "./ancestors.js";
import { decode } from "./encoding.js";

const ALWAYS_IGNORED = new Set(["node_modules", ".git"]);

interface Layer {
  readonly directory: string;
  readonly patterns: Ignore;
}

/** The `.gitignore` rules that apply to the entries of one directory. */
export class IgnoreRules {
  /** Nearest first, which is Git's order of precedence. */
  readonly #layers: readonly Layer[];

  private constructor(layers: readonly Layer[]) {
    this.#layers = layers;
  }

  /**
   * The rules inside `directory`, or `undefined` if it is itself ignored. Someone who works inside
   * an ignored directory means to, so the rules that exclude `cwd` are dropped.
   */
  static inside(directory: string, cwd: string): IgnoreRules | undefined {
    let rules = new IgnoreRules([]);
    for (const ancestor of ancestorsOf(directory).reverse()) {
      if (rules.excludes(ancestor, "directory")) {
        if (!isWithin(ancestor, cwd)) return undefined;
        rules = new IgnoreRules([]);
      }
      rules = rules.enter(ancestor);
    }
    return rules;
  }

  /** The rules inside a subdirectory. */
  enter(directory: string): IgnoreRules {
    const texts = [".git/info/exclude", ".gitignore"].flatMap((name) =>
      readIfPresent(join(directory, name)),
    );
    if (texts.length === 0) return this;
    const patterns = ignore({ ignorecase: false }).add(texts.join("\n"));
    return new IgnoreRules([{ directory, patterns }, ...this.#layers]);
  }

  /** Whether an entry of this directory is ignored. */
  excludes(path: string, kind: "file" | "directory"): boolean {
    if (ALWAYS_IGNORED.has(basename(path))) return true;
    for (const { directory, patterns } of this.#layers) {
      const route = relative(directory, path).replaceAll(sep, "/");
      const { ignored, unignored } = patterns.test(kind === "directory" ? `${route}/` : route);
      if (ignored || unignored) return ignored;
    }
    return false;
  }
}

function readIfPresent(file: string): string[] {
  try {
    return [decode(readFileSync(file)).text];
  } catch {
    return [];
  }
}

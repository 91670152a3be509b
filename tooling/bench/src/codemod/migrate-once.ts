import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { CALLS_PER_FILE, generateProject } from "./generate-project.js";

/** One run of the command, from the start of its process to the end. */
export interface Measurement {
  readonly seconds: number;
  /** The peak resident memory. */
  readonly mebibytes: number;
}

const MANIFEST = createRequire(import.meta.url).resolve("@freshet/codemod/package.json");
const COMMAND = join(dirname(MANIFEST), "bin/freshet-migrate.js");
const PRINT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.log("peak",process.resourceUsage().maxRSS))';

/** Migrates a fresh project with the built command, and fails unless every call was moved. */
export function migrateOnce(files: number): Measurement {
  const cwd = mkdtempSync(join(tmpdir(), "freshet-migrate-bench-"));
  try {
    generateProject(cwd, files);
    const start = performance.now();
    const output = execFileSync(process.execPath, ["--import", PRINT_PEAK, COMMAND], {
      cwd,
      encoding: "utf8",
    });
    const seconds = (performance.now() - start) / 1000;

    if (!output.startsWith(`Migrated ${files * CALLS_PER_FILE} calls in ${files} files.\n`)) {
      throw new Error(`The migration was not complete:\n${output}`);
    }
    return { seconds, mebibytes: Number(/peak (\d+)/.exec(output)?.[1]) / 1024 };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

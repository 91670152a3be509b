import { parseArgs } from "node:util";
import { MigrationError } from "../migration-error.js";

/** The text of `--help`. */
export const HELP = `Usage: freshet-migrate [options] [paths...]

Rewrites RestTemplate code to the fluent RestClient. Paths are files or
directories; the default is the current directory.

Options:
  --dry-run         Print a diff and write nothing
  --check           Write nothing, and exit 1 while anything is left to migrate
  --project <path>  Use this tsconfig.json, and its files if no path is given
  -h, --help        Print this help
  --version         Print the version

Exit codes: 0 done, also with work left by hand; 1 --check found something;
2 a wrong flag or path, or a file that cannot be written.
`;

const OPTIONS = {
  "dry-run": { type: "boolean" },
  check: { type: "boolean" },
  project: { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean" },
} as const;

/** What the command line asks for. */
export interface Flags {
  readonly paths: readonly string[];
  readonly project?: string | undefined;
  readonly "dry-run"?: boolean | undefined;
  readonly check?: boolean | undefined;
  readonly help?: boolean | undefined;
  readonly version?: boolean | undefined;
}

/** @throws MigrationError for a flag that is unknown or lacks its value. */
export function parseFlags(args: readonly string[]): Flags {
  try {
    const { values, positionals } = parseArgs({
      args: [...args],
      options: OPTIONS,
      allowPositionals: true,
    });
    return { ...values, paths: positionals };
  } catch (cause) {
    // Node's first sentence names the flag. The rest is about its own syntax for odd file names.
    const [problem] = (cause as Error).message.split(/\.\s/);
    throw new MigrationError(`${problem}. See freshet-migrate --help.`, { cause });
  }
}

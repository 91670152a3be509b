import manifest from "../../package.json" with { type: "json" };
import { existingPath } from "../files/find-sources.js";
import { migrate } from "../migrate.js";
import { MigrationError } from "../migration-error.js";
import { type Flags, HELP, parseFlags } from "./flags.js";
import { type Output, ProgressLine } from "./progress-line.js";
import { diffOf, summaryOf } from "./report.js";

/** What the command needs of its process. */
export interface Terminal {
  readonly cwd: string;
  readonly stdout: Output;
  readonly stderr: Output;
}

/** Runs `freshet-migrate`, and gives its exit code. */
export async function runCommand(args: readonly string[], terminal: Terminal): Promise<number> {
  try {
    const flags = parseFlags(args);
    if (!flags.help && !flags.version) return await runMigration(flags, terminal);
    terminal.stdout.write(flags.help ? HELP : `${manifest.version}\n`);
    return 0;
  } catch (error) {
    // Even a crash exits 2, so that a script cannot take it for the verdict of --check.
    const detail =
      error instanceof MigrationError
        ? error.message
        : `The migration stopped at a fault of its own. Please report it with this trace.\n${(error as Error).stack}`;
    terminal.stderr.write(`freshet-migrate: ${detail}\n`);
    return 2;
  }
}

async function runMigration(
  flags: Flags,
  { stdout, stderr, ...terminal }: Terminal,
): Promise<number> {
  const cwd = existingPath(".", terminal.cwd);
  const dryRun = Boolean(flags["dry-run"] || flags.check);
  const progress = new ProgressLine(stderr);
  const migration = await migrate({
    paths: flags.paths,
    project: flags.project,
    cwd,
    dryRun,
    onProgress: (state) => progress.show(state),
  }).finally(() => progress.clear());

  if (flags["dry-run"]) {
    for (const change of migration.changes) stdout.write(`${diffOf(change, cwd)}\n`);
  }
  stdout.write(summaryOf(migration, cwd, !dryRun));
  return flags.check && migration.changes.length + migration.leftovers.length > 0 ? 1 : 0;
}

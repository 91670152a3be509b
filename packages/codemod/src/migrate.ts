import { resolve } from "node:path";
import { analyse } from "./analysis/analyse.js";
import { encode } from "./files/encoding.js";
import { type Write, writeFiles } from "./files/write-files.js";
import type { FileChange, MigrateOptions, Migration } from "./migration.js";
import { workOn } from "./migration-error.js";
import { loadCodebase } from "./program/load-codebase.js";
import { followLine } from "./rewrite/follow-line.js";
import { rewriteFile } from "./rewrite/rewrite-file.js";

/**
 * Rewrites uses of `RestTemplate` to `RestClient`. A template that cannot be moved safely stays as
 * it is, with all its calls, and is listed in the result.
 *
 * @example
 * const { changes, leftovers } = await migrate({ paths: ["src"], dryRun: true });
 *
 * @throws MigrationError for a wrong path or tsconfig, or a file that cannot be analysed or written.
 */
export async function migrate(options: MigrateOptions = {}): Promise<Migration> {
  const { dryRun, onProgress } = options;
  const codebase = loadCodebase(options);
  const analysis = analyse(codebase, (done) =>
    onProgress?.({ stage: "analysing", done, total: codebase.files.length }),
  );

  const changes: FileChange[] = [];
  const writes: Write[] = [];
  for (const [source, original] of codebase.editable) {
    const { text, calls } = workOn(source.fileName, () => rewriteFile(source, analysis));
    if (text === original.text) continue;
    const file = resolve(source.fileName);
    changes.push({ file, before: original.text, after: text, calls });
    writes.push({ file, before: encode(original), after: encode({ ...original, text }) });
  }

  changes.sort((a, b) => a.file.localeCompare(b.file, "en"));
  if (dryRun) return { changes, leftovers: analysis.leftovers, skipped: codebase.skipped };

  await writeFiles(writes, (done) =>
    onProgress?.({ stage: "writing", done, total: writes.length }),
  );
  const onDisk = <Place extends { file: string; line: number }>(place: Place): Place => {
    const change = changes.find(({ file }) => file === place.file);
    return change ? { ...place, line: followLine(place.line, change) } : place;
  };
  const leftovers = analysis.leftovers.map((leftover) => ({
    ...onDisk(leftover),
    templates: leftover.templates.map(onDisk),
  }));
  return { changes, leftovers, skipped: codebase.skipped };
}

import { relative, sep } from "node:path";
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import type { FileChange, Migration } from "../migration.js";
import { FLUENT_SPECIFIERS } from "../names.js";

/** A change as a unified diff. */
export function diffOf({ file, before, after }: FileChange, cwd: string): string {
  const name = relative(cwd, file).replaceAll(sep, "/");
  return createTwoFilesPatch(`a/${name}`, `b/${name}`, before, after, undefined, undefined, {
    context: 3,
    headerOptions: FILE_HEADERS_ONLY,
  });
}

/** What was skipped, what is left to do by hand, the totals, and the dependency to swap. */
export function summaryOf(migration: Migration, cwd: string, written: boolean): string {
  const { changes, leftovers, skipped } = migration;
  const paragraphs = [
    skipped.map(({ file, reason }) => `${relative(cwd, file)}: skipped. ${reason}`),
    ...leftovers.map(({ file, line, reason, advice, templates }) => [
      `${relative(cwd, file)}:${line}: ${reason}`,
      `  By hand: ${advice}`,
      ...templates.map(
        (made) => `  Holds back: ${made.name}, made at ${relative(cwd, made.file)}:${made.line}`,
      ),
    ]),
    written ? [] : changes.map(({ file }) => `${relative(cwd, file)}: would change`),
    [totalsOf(migration, written), ...dependencyAdvice(migration)],
  ];
  const printed = paragraphs.filter((lines) => lines.length > 0).map((lines) => lines.join("\n"));
  return `${printed.join("\n\n")}\n`;
}

function totalsOf({ changes, leftovers, skipped }: Migration, written: boolean): string {
  const calls = changes.reduce((sum, change) => sum + change.calls, 0);
  const moved = `${count(calls, "call")} in ${count(changes.length, "file")}`;
  const idle = leftovers.length > 0 ? "No file changed." : "Nothing to migrate.";
  return [
    changes.length === 0 ? idle : `${written ? "Migrated" : "Would migrate"} ${moved}.`,
    leftovers.length > 0 && `${count(leftovers.length, "place")} left to move by hand.`,
    skipped.length > 0 && `${count(skipped.length, "path")} skipped.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function dependencyAdvice({ changes, leftovers }: Migration): string[] {
  return [...FLUENT_SPECIFIERS]
    .filter(([template]) => changes.some(({ before }) => before.includes(template)))
    .map(([template, fluent]) => {
      if (template.startsWith("@freshet/suite/")) {
        return `No dependency to swap: ${fluent} comes with @freshet/suite.`;
      }
      return leftovers.length > 0
        ? `Add the dependency ${fluent}, and keep ${template} until the rest has moved.`
        : `Add the dependency ${fluent}, and remove ${template} if no other code uses it.`;
    });
}

function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

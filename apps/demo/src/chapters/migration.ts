import { execFileSync } from "node:child_process";
import { copyFileSync, mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { heading, indented, show } from "../show.js";

const demo = join(import.meta.dirname, "../..");
const sample = join(demo, "samples/front-desk.mts");
const command = join(
  createRequire(import.meta.url).resolve("@freshet/codemod/package.json"),
  "../bin/freshet-migrate.js",
);

export async function migrationChapter(baseUrl: string): Promise<void> {
  heading("RestTemplate, and moving to RestClient");
  const folder = mkdtempSync(join(tmpdir(), "freshet-demo-"));
  const copy = join(folder, "front-desk.mts");
  const freshetMigrate = (...flags: string[]): void =>
    console.log(
      indented(
        execFileSync(process.execPath, [command, ...flags], { cwd: folder, encoding: "utf8" }),
      ),
    );
  const run = async (file: string): Promise<string> =>
    (await import(pathToFileURL(file).href)).checkIn(baseUrl);

  try {
    copyFileSync(sample, copy);
    symlinkSync(join(demo, "node_modules"), join(folder, "node_modules"), "junction");
    await show("A program on RestTemplate", () => run(sample));
    await show("What the codemod would do to a copy", () => freshetMigrate("--dry-run"));
    await show("Do it", () => freshetMigrate());
    await show("The same program on RestClient", () => run(copy));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

/** A temporary folder outside the checkout. */
export class Scratch {
  readonly path: string = realpathSync(mkdtempSync(join(tmpdir(), "freshet-")));

  /** Makes an empty project inside it, as a user would start one. */
  project(name: string): string {
    const folder = join(this.path, name);
    writeFiles(folder, { "package.json": JSON.stringify({ private: true, type: "module" }) });
    return folder;
  }

  remove(): void {
    rmSync(this.path, { recursive: true, force: true });
  }
}

export function writeFiles(folder: string, files: Readonly<Record<string, string>>): void {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

import { randomUUID } from "node:crypto";
import { open, readFile, rename, rm, stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import { MigrationError, messageOf } from "../migration-error.js";

/** New content for a file, and the content that it was worked out from. */
export interface Write {
  readonly file: string;
  readonly before: Buffer;
  readonly after: Buffer;
}

/**
 * Replaces files. Every new content is on disk beside its file before the first rename, so a full
 * disk or a closed directory cannot leave a project half migrated.
 */
export async function writeFiles(
  writes: readonly Write[],
  onStaged: (done: number) => void,
): Promise<void> {
  const staged = writes.map((write) => ({
    ...write,
    draft: join(dirname(write.file), `.freshet-migrate-${randomUUID()}.tmp`),
  }));
  const replaced: string[] = [];
  let current = "";

  try {
    for (const [index, { file, after, draft }] of staged.entries()) {
      current = file;
      await writeLike(file, draft, after);
      onStaged(index + 1);
    }
    for (const { file, before } of staged) {
      current = file;
      if (!before.equals(await readFile(file))) throw new Error("it changed during the run");
    }
    for (const { file, draft } of staged) {
      current = file;
      await rename(draft, file);
      replaced.push(file);
    }
  } catch (cause) {
    await Promise.allSettled(staged.map(({ draft }) => rm(draft, { force: true })));
    const state =
      replaced.length === 0 ? "No file was changed." : `Already changed: ${replaced.join(", ")}.`;
    throw new MigrationError(`Cannot write ${current}: ${messageOf(cause)}. ${state}`, { cause });
  }
}

/** Writes `draft` with the permissions and the owner of `original`. */
async function writeLike(original: string, draft: string, content: Buffer): Promise<void> {
  const { mode, uid, gid } = await stat(original);
  const handle = await open(draft, "wx", mode);
  try {
    await handle.writeFile(content);
    // Only root may give a file away. For anyone else the file becomes theirs, as in an editor.
    await handle.chown(uid, gid).catch(() => {});
    await handle.chmod(mode);
    await handle.sync();
  } finally {
    await handle.close();
  }
}

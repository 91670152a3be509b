import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { root } from "./packages.js";
import { run } from "./run.js";

/** Makes a repository whose one commit holds the working tree, uncommitted changes included. */
export async function copyWorkspace(destination: string): Promise<void> {
  const listing = await run(
    ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"],
    {
      cwd: root,
    },
  );
  for (const file of listing.split("\0")) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(destination, file));
  }
  const git = (...args: string[]): Promise<string> => run(["git", ...args], { cwd: destination });
  await git("init", "--initial-branch=main");
  await git("config", "user.name", "Rehearsal");
  await git("config", "user.email", "rehearsal@example.invalid");
  await git("config", "commit.gpgSign", "false");
  await git("config", "tag.gpgSign", "false");
  await git("add", "--all");
  await git("commit", "--message", "Copy the working tree");
}

import { chmodSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, it } from "vitest";
import { read, removeScratchProjects, scratchProject } from "../fixtures/scratch-project.js";
import { writeFiles } from "./write-files.js";

afterAll(removeScratchProjects);

const write = (root: string, name: string, before = "old") => ({
  file: join(root, name),
  before: Buffer.from(before),
  after: Buffer.from("new"),
});

it("puts a whole new file in place, with the old permissions", async () => {
  const root = scratchProject({ "a.js": "old" });
  chmodSync(join(root, "a.js"), 0o775);
  const old = statSync(join(root, "a.js"));

  await writeFiles([write(root, "a.js")], () => expect(read(root, "a.js")).toBe("old"));

  expect(read(root, "a.js")).toBe("new");
  expect(statSync(join(root, "a.js")).mode).toBe(old.mode);
  expect(statSync(join(root, "a.js")).ino).not.toBe(old.ino);
});

it.each([
  ["cannot be written", "gone/b.js", /Cannot write .*b\.js: ENOENT.* No file was changed/],
  ["was edited meanwhile", "b.js", /b\.js: it changed during the run\. No file was changed/],
])("changes nothing and leaves no draft if one file %s", async (_, name, message) => {
  const root = scratchProject({ "a.js": "old", "b.js": "edited" });

  await expect(writeFiles([write(root, "a.js"), write(root, name)], () => {})).rejects.toThrow(
    message,
  );

  expect([read(root, "a.js"), read(root, "b.js")]).toEqual(["old", "edited"]);
  expect(readdirSync(root).sort()).toEqual(["a.js", "b.js", "package.json"]);
});

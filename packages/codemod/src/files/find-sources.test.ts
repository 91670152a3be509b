import { symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { afterAll, expect, it } from "vitest";
import { removeScratchProjects, scratchProject } from "../fixtures/scratch-project.js";
import { findSources } from "./find-sources.js";

afterAll(removeScratchProjects);

const root = scratchProject({
  ".git/info/exclude": "local.ts\n",
  ".gitignore": "\uFEFFdist/\r\n*.gen.ts\r\n",
  "dist/out.js": "",
  "local.ts": "",
  "node_modules/dependency/index.js": "",
  "notes.md": "",
  "src/.gitignore": "!kept.gen.ts\n/private\n",
  "src/[id] é.tsx": "",
  "src/a.gen.ts": "",
  "src/b.cjs": "",
  "src/kept.gen.ts": "",
  "src/private/c.ts": "",
});
symlinkSync(root, join(root, "src/loop"));
const IN_SRC = ["src/[id] é.tsx", "src/b.cjs", "src/kept.gen.ts"];

function find(paths: string[], cwd = root) {
  const { files, skipped } = findSources(paths, cwd);
  const short = (path: string) => relative(root, path);
  return { files: files.map(short), skipped: skipped.map(({ file }) => short(file)) };
}

it("stays out of node_modules, ignored files and links", () => {
  expect(find(["."])).toEqual({ files: IN_SRC, skipped: [] });
});

it("applies the rules of the directories above a path, and lists each file once", () => {
  expect(find(["src", "src/b.cjs"]).files).toEqual(IN_SRC);
});

it("says so when a path itself is ignored", () => {
  const paths = ["dist", "src/a.gen.ts", "node_modules/dependency/index.js"];
  expect(find(paths)).toEqual({ files: [], skipped: paths });
});

it("works inside an ignored directory that is the current one", () => {
  expect(find(["."], join(root, "dist")).files).toEqual(["dist/out.js"]);
});

it("names a path that is missing or is no source file", () => {
  expect(() => find(["scr"])).toThrow('"scr" does not exist.');
  expect(() => find(["notes.md"])).toThrow('"notes.md" is not a TypeScript or JavaScript file.');
});

import { join } from "node:path";
import { afterAll, expect, it } from "vitest";
import { removeScratchProjects, scratchProject } from "../fixtures/scratch-project.js";
import { findSources } from "./find-sources.js";
import { projectRootOf } from "./project-root.js";

afterAll(removeScratchProjects);

it("minds the case of ignore rules", () => {
  const root = scratchProject({ ".gitignore": "Pets.ts\n", "pets.ts": "" });
  expect(findSources(["."], root).files).toEqual([join(root, "pets.ts")]);
});

it("takes the root of npm workspaces for the project's", () => {
  const root = scratchProject({ "package.json": '{"workspaces":["a"]}', "a/package.json": "{}" });
  expect(projectRootOf(join(root, "a"), join(root, "a"))).toBe(root);
});

import { afterAll, expect, it } from "vitest";
import { IMPORT, outcomeOf } from "./fixtures/outcome.js";
import { read, removeScratchProjects, scratchProject } from "./fixtures/scratch-project.js";
import { MigrationError, migrate } from "./index.js";

afterAll(removeScratchProjects);

it.each([
  ["function(string): void", 'done("ok")'],
  ["function(this: Date, ...string): void", 'done.call(new Date(), "ok")'],
  ["function(new: Date, string)", 'new done("ok")'],
  ["function(RestTemplate): void", "done(new RestTemplate())"],
])("takes a callback that JSDoc types as %s", async (type, call) => {
  const { changed, left } = await outcomeOf({
    "api.js": "export const api = new RestTemplate();",
    "run.js": `/** @param {${type}} done */\nexport function run(done) { ${call}; }`,
  });
  expect(changed).toContain("api.js");
  expect(left).toEqual([]);
});

it.each([
  ["brackets", `export const deep = ${"[".repeat(20_000)}${"]".repeat(20_000)};`],
  ["calls", `export const deep = start${".next()".repeat(20_000)};`],
])("names a file with more %s than the compiler can take, and writes nothing", async (_, deep) => {
  const api = `${IMPORT}export const api = new RestTemplate();`;
  const cwd = scratchProject({ "api.ts": api, "deep.ts": deep });
  const error = await migrate({ cwd }).catch((thrown) => thrown);

  expect(error).toBeInstanceOf(MigrationError);
  expect(error.message).toMatch(/deep\.ts could not be analysed, so no file was changed/);
  expect(read(cwd, "api.ts")).toBe(api);
});

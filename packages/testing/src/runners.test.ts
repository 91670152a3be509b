import { execFile } from "node:child_process";
import { copyFile, mkdir, mkdtemp, rm, symlink, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

// These run the built package, in a project of its own, under each runner.

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));
const VITEST = path("../../../node_modules/vitest");
const LINKS = {
  "@freshet/testing": path(".."),
  "@freshet/client-fluent": path("../../client-fluent"),
  express: path("../node_modules/express"),
  hono: path("../node_modules/hono"),
  vitest: VITEST,
};

const esm = (runner: string) => (suite: string) =>
  `
  import { test } from "${runner}";
  import { createRequire } from "node:module";
  import * as kit from "@freshet/testing";
  import * as fluent from "@freshet/client-fluent";
  createRequire(import.meta.url)("./suites.cjs").${suite}(test, kit, fluent);`;
const RUNNERS = [
  {
    name: "vitest",
    suffix: "vitest.test.mjs",
    command: [join(VITEST, "vitest.mjs"), "run"],
    source: esm("vitest"),
  },
  { name: "node:test", suffix: "node.test.mjs", command: ["--test"], source: esm("node:test") },
  {
    name: "Jest",
    suffix: "jest.test.js",
    command: [path("../node_modules/jest/bin/jest.js"), "--config", '{"transform":{}}'],
    source: (suite: string) =>
      `require("./suites.cjs").${suite}(test, require("@freshet/testing"), require("@freshet/client-fluent"));`,
  },
];

let project: string;
beforeAll(async () => {
  project = await mkdtemp(join(tmpdir(), "freshet-runners-"));
  await mkdir(join(project, "node_modules/@freshet"), { recursive: true });
  for (const [name, target] of Object.entries(LINKS))
    await symlink(target, join(project, "node_modules", name), "junction");
  await copyFile(path("fixtures/suites.cjs"), join(project, "suites.cjs"));
  await writeFile(join(project, "package.json"), "{}");
});
afterAll(() => rm(project, { recursive: true, force: true }));

describe.each(RUNNERS)("$name", { timeout: 120_000 }, ({ suffix, command, source }) => {
  async function run(suites: string[], sourceOf = source) {
    const files = suites.map((suite) => `${suite}.${suffix}`);
    for (const suite of suites)
      await writeFile(join(project, `${suite}.${suffix}`), sourceOf(suite));
    const options = {
      cwd: project,
      env: { PATH: process.env.PATH, NO_COLOR: "1" },
      timeout: 100_000,
    };
    return new Promise<{ code: unknown; output: string }>((resolve) => {
      execFile(process.execPath, [...command, ...files], options, (error, stdout, stderr) =>
        resolve({ code: error ? error.code : 0, output: stdout + stderr }),
      );
    });
  }

  test("passes, and exits by itself", async () => {
    const { code, output } = await run(["passing"]);
    expect(output).toMatch(/5 passed|pass 5/);
    expect(code, output).toBe(0);
  });

  test("fails for a chain that was not awaited, be its reply slow or quick", async () => {
    const { code, output } = await run(["slow", "quick"]);
    const failure =
      "The chain at suites.cjs:\\d+ was not awaited, and it failed. Wrong status: expected 200 OK";
    for (const status of [418, 404])
      expect(output).toMatch(new RegExp(`${failure}, but got ${status}`));
    expect(output).toMatch(/2 failed|fail 2|2 errors/);
    expect(code, output).toBe(1);
  });

  if (suffix.startsWith("jest")) {
    test("can be loaded once the tests have begun", async () => {
      const late = 'beforeAll(() => void require("@freshet/testing")); test("a", () => {});';
      const { code, output } = await run(["late"], () => late);
      expect(code, output).toBe(0);
    });
  }
});

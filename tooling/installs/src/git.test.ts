import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { TestServer } from "@freshet/test-server";
import { copyWorkspace } from "@freshet/workspace/copy-workspace";
import { readManifest, root, runtimePackages } from "@freshet/workspace/packages";
import { run } from "@freshet/workspace/run";
import { Scratch } from "@freshet/workspace/scratch";
import { build } from "esbuild";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { startClinic } from "./clinic.js";
import { Consumer } from "./consumer.js";
import { describeTypes, expectCleanTarball, PEERS } from "./shared-checks.js";

const scratch = new Scratch();
const repository = join(scratch.path, "freshet");
const consumer = new Consumer(scratch.project("consumer"), "@freshet/suite/");
const suite = join(consumer.folder, "node_modules/@freshet/suite");
const subpaths = runtimePackages.flatMap(({ entries }) =>
  entries.map(({ specifier }) => specifier.replace("@freshet/", "")),
);
let clinic: TestServer;

beforeAll(async () => {
  clinic = await startClinic();
  await copyWorkspace(repository);
  await consumer.run("npm", "install", `git+${pathToFileURL(repository)}`);
});

afterAll(async () => {
  await clinic.close();
  scratch.remove();
});

it.each(["dependencies", "peerDependencies"] as const)("has the packages' own %s", (field) => {
  const ranges = runtimePackages
    .flatMap(({ manifest }) => Object.entries(manifest[field] ?? {}))
    .filter(([name]) => !name.startsWith("@freshet/"));
  expect(readManifest(root)[field]).toEqual(Object.fromEntries(ranges));
});

it("brings no optional peer, and works without them", async () => {
  expect(await consumer.installed()).toEqual([
    "@freshet/suite",
    "@rgrove/parse-xml",
    "json-p3",
    "set-cookie-parser",
    "undici",
  ]);
  expect(await consumer.fetchName("client-fluent", clinic.url)).toEqual(["Rex", "Rex"]);
  expect((await consumer.exportsOf("@freshet/suite/interceptors")).cjs).toContain("retry");
});

it.each([
  ["module", 'const load = (name) => import("@freshet/suite/" + name);'],
  ["commonjs", 'const load = (name) => require("@freshet/suite/" + name);'],
])("shares one engine among its clients as %s", async (type, load) => {
  const script = `${load}
    Promise.all(["client-core", "client-fluent", "client-template", "client-interface"].map(load))
      .then((all) => console.log(new Set(all.map((each) => each.RestClientError.prototype)).size));`;
  expect(await consumer.run("node", `--input-type=${type}`, "--eval", script)).toBe("1");
});

it.each([".js", ".cjs"])("holds the engine's code in one %s file", (extension) => {
  const holders = readdirSync(join(suite, "dist"), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(extension))
    .filter((file) =>
      readFileSync(join(suite, "dist", file), "utf8").includes("function createEngine("),
    );
  expect(holders).toHaveLength(1);
});

it("recognises errors, headers and entities across the ESM and CommonJS copies", async () => {
  expect(await consumer.unrecognisedAcrossCopies(clinic.url)).toEqual([]);
});

it("bundles for a browser without undici or a node: import", async () => {
  const { outputFiles, warnings } = await build({
    stdin: {
      contents: 'export * from "@freshet/suite/client-fluent";',
      resolveDir: consumer.folder,
    },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    write: false,
  });
  expect(warnings).toEqual([]);
  expect(outputFiles[0]?.text).toContain("opaqueredirect");
  expect(outputFiles[0]?.text).not.toMatch(/undici|node:/);
});

it("satisfies publint and are-the-types-wrong", async () => {
  const tarball = join(scratch.path, "suite.tgz");
  await run(["tar", "-czf", tarball, "suite"], { cwd: join(suite, "..") });
  await expectCleanTarball(tarball, "--entrypoints", ...subpaths);
});

it("is not bundled by an install of the workspace itself", async () => {
  await run(["pnpm", "install", "--frozen-lockfile", "--filter", "."], { cwd: repository });
  expect(existsSync(join(repository, "dist"))).toBe(false);
});

describe("with the optional peers", () => {
  beforeAll(async () => void (await consumer.run("npm", "install", ...PEERS)));

  it.each(subpaths)("gives the same names of %s to import and require", async (subpath) => {
    const { esm, cjs } = await consumer.exportsOf(`@freshet/suite/${subpath}`);
    expect(esm).not.toEqual([]);
    expect(cjs).toEqual(esm);
  });

  it.each(runtimePackages)("does the job of $id as ESM and as CommonJS", async ({ id }) => {
    expect(await consumer.fetchName(id, clinic.url)).toEqual(["Rex", "Rex"]);
  });

  describeTypes(consumer, runtimePackages);
});

import { appendFileSync, cpSync, existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { startClinic } from "@freshet/installs/clinic";
import { Consumer } from "@freshet/installs/consumer";
import type { TestServer } from "@freshet/test-server";
import { copyWorkspace } from "@freshet/workspace/copy-workspace";
import { packages, readManifest, readPackages, root } from "@freshet/workspace/packages";
import { run } from "@freshet/workspace/run";
import { Scratch, writeFiles } from "@freshet/workspace/scratch";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { type LocalRegistry, startLocalRegistry } from "./local-registry.js";

// Three releases in a row, from a copy of the workspace. Each step builds on the one before.

const scratch = new Scratch();
const copy = join(scratch.path, "freshet");
let registry: LocalRegistry;
let clinic: TestServer;

const confined = (...command: [string, ...string[]]) =>
  run(command, { cwd: copy, env: registry.confined });
const versions = () =>
  Object.fromEntries(readPackages(copy).map(({ id, manifest }) => [id, manifest.version]));
const changelogOf = (id: string) =>
  readFileSync(join(copy, "packages", id, "CHANGELOG.md"), "utf8");

function bumped(version = "", kind: "major" | "minor" | "patch") {
  const [major = 0, minor = 0, patch = 0] = version.split(".").map(Number);
  const next = {
    major: [major + 1, 0, 0],
    minor: [major, minor + 1, 0],
    patch: [major, minor, patch + 1],
  };
  return next[kind].join(".");
}

async function releaseHttpCore(kind: "major" | "minor", summary: string) {
  const changeset = `---\n"@freshet/http-core": ${kind}\n---\n\n${summary}\n`;
  writeFiles(copy, { ".changeset/rehearsal.md": changeset });
  await confined("pnpm", "run", "release:version");
  await confined("git", "commit", "--all", "--message", "Version the packages");
}

async function published() {
  const latest = packages.map(async ({ id, manifest }) => {
    const packument = await (await fetch(registry.url + manifest.name)).json();
    return [id, packument["dist-tags"]?.latest];
  });
  return Object.fromEntries(await Promise.all(latest));
}

/** Only Freshet comes from the local registry. Having no uplink, it cannot serve undici. */
async function install(name: string, ...specs: string[]) {
  const consumer = new Consumer(scratch.project(name));
  const npmrc = `@freshet:registry=${registry.url}\nprefer-online=true\n`;
  writeFiles(consumer.folder, { ".npmrc": npmrc });
  await consumer.run("npm", "install", ...specs);
  return consumer;
}
const versionIn = ({ folder }: Consumer, id: string) =>
  readManifest(join(folder, "node_modules/@freshet", id)).version;

beforeAll(async () => {
  clinic = await startClinic();
  registry = await startLocalRegistry(join(scratch.path, "registry"));
  await copyWorkspace(copy);
  for (const file of readdirSync(join(copy, ".changeset"))) {
    if (file.endsWith(".md")) rmSync(join(copy, ".changeset", file));
  }
  const buildCache = ".turbo/cache";
  if (existsSync(join(root, buildCache)))
    cpSync(join(root, buildCache), join(copy, buildCache), { recursive: true });
  await run(["pnpm", "install", "--frozen-lockfile", "--prefer-offline"], { cwd: copy });
});

afterAll(async () => {
  registry?.close();
  await clinic?.close();
  scratch.remove();
});

describe("the versions in the manifests", () => {
  it.each(packages)("have an entry in the changelog of $id", ({ id, manifest }) => {
    expect(changelogOf(id)).toContain(`\n## ${manifest.version}\n`);
  });

  it("are published as they are, and tagged", async () => {
    await confined("pnpm", "run", "release:publish");
    expect(await published()).toEqual(versions());
    const tags = packages.map(({ manifest }) => `${manifest.name}@${manifest.version}`);
    expect((await confined("git", "tag")).split("\n")).toEqual(tags);
  });

  it("install from the registry with one engine", async () => {
    const consumer = await install("first", "@freshet/client-fluent", "@freshet/client-template");
    expect(await consumer.installed()).toEqual([
      "@freshet/client-core",
      "@freshet/client-fluent",
      "@freshet/client-template",
      "@freshet/http-core",
      "undici",
    ]);
    expect(await consumer.fetchName("client-fluent", clinic.url)).toEqual(["Rex", "Rex"]);
  });
});

describe("a new export of http-core", () => {
  it("bumps it alone, as its dependents' caret ranges take it in", async () => {
    const before = versions();
    appendFileSync(join(copy, "packages/http-core/src/index.ts"), "export const REHEARSED = 1;\n");
    await releaseHttpCore("minor", "Add `REHEARSED`.");
    expect(versions()).toEqual({ ...before, "http-core": bumped(before["http-core"], "minor") });
    expect(changelogOf("http-core")).toContain("Add `REHEARSED`.");
  });

  it("reaches the users of a client that was not published again", async () => {
    await confined("pnpm", "run", "release:publish");
    expect(await published()).toEqual(versions());
    const consumer = await install("second", "@freshet/client-fluent");
    expect((await consumer.exportsOf("@freshet/client-fluent")).esm).toContain("REHEARSED");
  });
});

describe("a major version of http-core", () => {
  it("bumps every dependent, and leaves the commands alone", async () => {
    const before = versions();
    await releaseHttpCore("major", "Leave the dependents' ranges.");
    expect(versions()).toEqual({
      ...Object.fromEntries(packages.map(({ id }) => [id, bumped(before[id], "patch")])),
      "http-core": bumped(before["http-core"], "major"),
      codemod: before.codemod,
      openapi: before.openapi,
      // It has http-core only through the clients, whose new patches its ranges take in.
      nestjs: before.nestjs,
    });
    expect(changelogOf("client-fluent")).toContain(`@freshet/http-core@${versions()["http-core"]}`);
  });

  it("is the one copy that the new clients install", async () => {
    // No source has changed since the last build.
    await confined("pnpm", "exec", "changeset", "publish");
    expect(await published()).toEqual(versions());
    const consumer = await install("third", "@freshet/client-reactive", "@freshet/interceptors");
    const installed = await consumer.installed();
    expect(installed).toEqual([...new Set(installed)]);
    expect(versionIn(consumer, "http-core")).toBe(versions()["http-core"]);
    expect(await consumer.fetchName("client-reactive", clinic.url)).toEqual(["Rex", "Rex"]);
  });
});

describe("the rehearsal", () => {
  it("has tried to reach no other host", () => {
    expect(registry.refused).toEqual([]);
  });

  it("cannot publish to another registry, even when told to", async () => {
    // The clinic stands in for one, under a name that is not exempt from the proxy.
    const { host } = new URL(clinic.url.replace("127.0.0.1", "localhost"));
    const requestsBefore = clinic.requests.length;
    const flags = ["--no-git-checks", `--registry=http://${host}/`, `--//${host}/:_authToken=none`];
    const options = { cwd: join(copy, "packages/http-core"), env: registry.confined };
    await expect(run(["pnpm", "publish", ...flags], options)).rejects.toThrow("403");
    expect(registry.refused).toContain(host);
    expect(clinic.requests).toHaveLength(requestsBefore);
  });
});

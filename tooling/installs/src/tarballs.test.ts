import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { TestServer } from "@freshet/test-server";
import { COMMANDS, packages, root, withDependencies } from "@freshet/workspace/packages";
import { run } from "@freshet/workspace/run";
import { Scratch, writeFiles } from "@freshet/workspace/scratch";
import { packTarballs, tarballName } from "@freshet/workspace/tarballs";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { startClinic } from "./clinic.js";
import { Consumer } from "./consumer.js";
import { describeTypes, expectCleanTarball, PEERS } from "./shared-checks.js";

const HTTP = ["@freshet/http-core"];
const ENGINE = [...HTTP, "@freshet/client-core", "undici"];

/** All that each package brings, and what a user adds to put it to work. Written out on purpose. */
const INSTALLS: Record<
  string,
  { brings: string[]; client?: string; peers?: string[]; hasLargePeer?: true }
> = {
  "http-core": { brings: [] },
  "client-core": { brings: [...HTTP, "undici"] },
  "client-fluent": { brings: ENGINE },
  "client-template": { brings: ENGINE },
  "client-reactive": { brings: [...ENGINE, "@freshet/client-fluent", "rxjs", "tslib"] },
  "client-interface": { brings: ENGINE, client: "client-template" },
  "converter-xml": { brings: [...ENGINE, "@rgrove/parse-xml"], client: "client-fluent" },
  interceptors: { brings: ENGINE, client: "client-fluent", peers: PEERS.slice(1, 3) },
  nestjs: {
    brings: [...ENGINE, "@freshet/client-fluent", "@freshet/client-interface"],
    client: "client-fluent",
    peers: PEERS.slice(3),
    hasLargePeer: true,
  },
  testing: { brings: [...ENGINE, "@freshet/client-fluent", "json-p3", "set-cookie-parser"] },
};

const scratch = new Scratch();
const vendor = join(scratch.path, "vendor");
const tarballsFor = (...ids: string[]) =>
  withDependencies(...ids).map((each) => join(vendor, tarballName(each)));
let clinic: TestServer;

beforeAll(async () => {
  clinic = await startClinic();
  await packTarballs(vendor);
});

afterAll(async () => {
  await clinic.close();
  scratch.remove();
});

it("knows what every package should bring", () => {
  expect([...Object.keys(INSTALLS), ...COMMANDS].sort()).toEqual(packages.map(({ id }) => id));
});

describe.each(packages)("the tarball of $id", (each) => {
  const tarball = join(vendor, tarballName(each));

  it("holds the build, the licence and the README, and no more", async () => {
    const files = (await run(["tar", "-tzf", tarball], { cwd: vendor })).split("\n");
    expect(files.filter((file) => !/^package\/(?:dist|bin)\//.test(file)).sort()).toEqual([
      "package/LICENSE",
      "package/README.md",
      "package/package.json",
    ]);
    expect(await run(["tar", "-xzOf", tarball], { cwd: vendor })).not.toContain(`${root}/`);
  });

  it("satisfies publint and are-the-types-wrong", () => expectCleanTarball(tarball));
});

describe.each(Object.entries(INSTALLS))(
  "%s, installed alone",
  (id, { brings, client, peers, hasLargePeer }) => {
    const consumer = new Consumer(scratch.project(id));
    let present: string[] = [];
    beforeAll(async () => {
      // What NestJS itself brings is its own affair, and an application has it already.
      if (hasLargePeer) {
        await consumer.run("npm", "install", ...(peers ?? []));
        present = await consumer.installed();
      }
      await consumer.run("npm", "install", ...tarballsFor(id));
    });

    it("brings only what it depends on", async () => {
      expect(await consumer.installed()).toEqual([...present, `@freshet/${id}`, ...brings].sort());
    });

    it("gives the same names to import and require", async () => {
      const { esm, cjs } = await consumer.exportsOf(`@freshet/${id}`);
      expect(esm).not.toEqual([]);
      expect(cjs).toEqual(esm);
    });

    it("does its job as ESM and as CommonJS", async () => {
      if (client) await consumer.run("npm", "install", ...tarballsFor(client), ...(peers ?? []));
      expect(await consumer.fetchName(id, clinic.url)).toEqual(["Rex", "Rex"]);
    });
  },
);

describe("the codemod, installed alone", () => {
  const consumer = new Consumer(scratch.project("codemod"));
  beforeAll(async () => void (await consumer.run("npm", "install", ...tarballsFor("codemod"))));

  it("brings no other Freshet package", async () => {
    const installed = await consumer.installed();
    expect(installed.filter((name) => name.startsWith("@freshet/"))).toEqual(["@freshet/codemod"]);
  });

  it("gives the same names to import and require", async () => {
    const { esm, cjs } = await consumer.exportsOf("@freshet/codemod");
    expect(esm).toContain("migrate");
    expect(cjs).toEqual(esm);
  });

  it.each(["@freshet/", "@freshet/suite/"])(
    "migrates an import of %sclient-template",
    async (scope) => {
      writeFiles(consumer.folder, {
        "src/pets.ts": `import { RestTemplate } from "${scope}client-template";
const http = new RestTemplate();
export const pet = http.getForObject("/pets/{id}", String, 7);`,
      });
      await consumer.run("npx", "--no", "freshet-migrate", "src");
      const migrated = readFileSync(join(consumer.folder, "src/pets.ts"), "utf8");
      expect(migrated).toContain(`import { RestClient } from "${scope}client-fluent";`);
      expect(migrated).toContain('http.get().uri("/pets/{id}", 7).retrieve().body(String)');
    },
  );
});

describe("the OpenAPI generator, installed alone", () => {
  const consumer = new Consumer(scratch.project("openapi"));
  beforeAll(async () => void (await consumer.run("npm", "install", ...tarballsFor("openapi"))));

  it("brings no other Freshet package, and no compiler", async () => {
    const installed = await consumer.installed();
    expect(installed.filter((name) => /^@freshet\/|^typescript$/.test(name))).toEqual([
      "@freshet/openapi",
    ]);
  });

  it("gives the same names to import and require", async () => {
    const { esm, cjs } = await consumer.exportsOf("@freshet/openapi");
    expect(esm).toContain("generate");
    expect(cjs).toEqual(esm);
  });

  it("writes the same client for a document in two files, by command and by require", async () => {
    writeFiles(consumer.folder, {
      "api.yaml": `openapi: 3.1.0
paths:
  /pet: { get: { responses: { 200: { content: { application/json: { schema: { $ref: Pet.yaml } } } } } } }`,
      "Pet.yaml": "properties: { name: { type: string } }",
      "generate.cjs": 'require("@freshet/openapi").generate({ document: "api.yaml", out: "api" });',
    });
    await consumer.run("node", "generate.cjs");
    await consumer.run("npx", "--no", "--", "freshet-openapi", "api.yaml", "--out=api", "--check");
    const types = readFileSync(join(consumer.folder, "api/types.ts"), "utf8");
    expect(types).toContain("export type Pet = { name?: string };");
  });
});

it("installs with pnpm, given overrides for the packages beneath", async () => {
  const consumer = new Consumer(scratch.project("pnpm"));
  const overrides = withDependencies("client-core").map(
    (each) => `  "${each.manifest.name}": file:../vendor/${tarballName(each)}`,
  );
  writeFiles(consumer.folder, { "pnpm-workspace.yaml": `overrides:\n${overrides.join("\n")}\n` });
  const fluent = tarballsFor("client-fluent").filter((file) => file.includes("client-fluent"));
  await consumer.run("pnpm", "add", ...fluent);
  expect(await consumer.fetchName("client-fluent", clinic.url)).toEqual(["Rex", "Rex"]);
});

describe("a project with every package", () => {
  const consumer = new Consumer(scratch.project("everything"));
  beforeAll(async () => {
    await consumer.run("npm", "install", ...tarballsFor(...packages.map(({ id }) => id)));
  });

  it("recognises errors, headers and entities across the ESM and CommonJS copies", async () => {
    expect(await consumer.unrecognisedAcrossCopies(clinic.url)).toEqual([]);
  });

  describeTypes(consumer, packages);
});

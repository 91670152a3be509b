import { cpSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import {
  reply,
  type Script,
  startServerWith,
  type TestServer,
  testIdentity,
} from "@freshet/test-server";
import { runtimePackages } from "@freshet/workspace/packages";
import { run, userEnvironment } from "@freshet/workspace/run";
import { Scratch } from "@freshet/workspace/scratch";
import { packTarballs, tarballName } from "@freshet/workspace/tarballs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

// The packed packages, in a project outside the checkout, under tools that a team already has.

const { EXPECTED } = createRequire(import.meta.url)("./fixtures/calls.cjs");

/** The newest major version of each that runs on Node.js 20. */
const TOOLS = `bun@1 deno@2 miniflare@3 esbuild msw@2 nock@14 rxjs@7 typescript@5.9 @types/node@20
  jest@30 jest-environment-jsdom@30 jest-fixed-jsdom vitest@4 vite@7 jsdom@26 happy-dom reflect-metadata
  @nestjs/common@11 @nestjs/core@11 @nestjs/testing@11 @nestjs/platform-express@11 @nestjs/config@4`;

const NO_TELEMETRY = {
  DO_NOT_TRACK: "1",
  DENO_NO_UPDATE_CHECK: "1",
  WRANGLER_SEND_METRICS: "false",
  SCARF_ANALYTICS: "false",
  OPENCOLLECTIVE_HIDE: "1",
};

const scratch = new Scratch();
const cwd = scratch.project("team");
const env: NodeJS.ProcessEnv = { ...userEnvironment, ...NO_TELEMETRY, NO_COLOR: "1" };
let servers: TestServer[] = [];

const api: Script = (response, request) => {
  const [, name, count] = request.url.split("/");
  if (name === "stall") return;
  const scripts: Record<string, Script> = {
    echo: reply(200, { "content-type": request.headers["content-type"] }, request.body),
    bytes: reply(200, {}, Buffer.alloc(Number(count ?? 0))),
    moved: reply(302, { location: "/gzip" }),
    gzip: reply(200, { "content-encoding": "gzip" }, gzipSync("unzipped")),
  };
  (scripts[name!] ?? reply(404))(response, request);
};

const tool = (name: string, ...args: string[]) =>
  run([name === "node" ? name : join(cwd, "node_modules/.bin", name), ...args], {
    cwd,
    env,
    timeout: 90_000,
  });
const report = async (name: string, ...args: string[]) => JSON.parse(await tool(name, ...args));

beforeAll(async () => {
  servers = await Promise.all([startServerWith({}, api), startServerWith({ protocol: "h2" }, api)]);
  Object.assign(env, {
    API_URL: servers[0]!.url,
    SECURE_URL: servers[1]!.url,
    CA: (await testIdentity()).cert,
  });
  await packTarballs(scratch.path);
  const tarballs = runtimePackages.map((each) => join(scratch.path, tarballName(each)));
  await run(["npm", "install", ...tarballs, ...TOOLS.split(/\s+/)], { cwd, env, timeout: 500_000 });
  cpSync(join(import.meta.dirname, "fixtures"), cwd, { recursive: true });
}, 600_000);

afterAll(async () => {
  await Promise.all(servers.map((server) => server.close()));
  scratch.remove();
});

describe("a team's tools", { timeout: 120_000 }, () => {
  test.each(["msw", "nock", "MockAgent"])(
    "%s sees the calls of both copies, while they are routed",
    async (name) => {
      expect(await report("node", "mocks.mjs", name)).toEqual({
        routed: ["mocked order", "mocked order"],
        undone: ["order", "order"],
      });
    },
  );

  test.each([["node"], ["bun"], ["deno", "run", "--allow-all"]])(
    "%s runs the defaults and undiciTransport, beside its own fetch",
    async (...command) => {
      expect(await report(...(command as [string]), "runtime.mjs")).toEqual({
        own: "own",
        defaults: EXPECTED,
        https: EXPECTED,
        http2: EXPECTED,
      });
    },
  );

  test("workerd runs a bundle", async () => {
    expect(await report("node", "workerd.mjs")).toEqual(EXPECTED);
  });

  test.each([
    ["node", "calls"],
    ["jest-fixed-jsdom", "calls"],
    ["jsdom", "bare-jsdom"],
  ])("Jest's environment %s passes %s", async (testEnvironment, name) => {
    const config = {
      testEnvironment,
      transform: {},
      testMatch: [`**/${name}.jest.cjs`],
      moduleFileExtensions: ["js", "cjs", "json"],
    };
    expect(await report("jest", "--json", "--config", JSON.stringify(config))).toMatchObject({
      success: true,
      numPassedTestSuites: 1,
    });
  });

  test.each(["node", "jsdom", "happy-dom"])(
    "vitest's environment %s passes",
    async (environment) => {
      const output = await tool(
        "vitest",
        "run",
        "--environment",
        environment,
        "--config",
        "vitest.config.mjs",
      );
      expect(output).toContain("3 passed");
    },
  );

  test("esbuild's bundles run, and one that lacks a require gives the banner that mends it", async () => {
    const bundled = async (format: string, ...flags: string[]) => {
      const file = format === "esm" ? "out.mjs" : "out.cjs";
      await tool(
        "esbuild",
        "bundled.mjs",
        "--bundle",
        "--platform=node",
        `--format=${format}`,
        `--outfile=${file}`,
        ...flags,
      );
      return report("node", file);
    };
    expect(await bundled("cjs")).toEqual({ outcome: "unzipped", retries: 0 });
    const { outcome, retries } = await bundled("esm");
    expect([outcome, retries]).toEqual([expect.stringMatching(/^TypeError: .*createRequire/), 0]);
    const banner = /--banner:js='(.*)'/.exec(outcome)?.[1];
    expect(await bundled("esm", `--banner:js=${banner}`)).toEqual({
      outcome: "unzipped",
      retries: 0,
    });
  });

  test("a NestJS 11 application injects, overrides and closes its clients", async () => {
    const flags =
      "--strict --skipLibCheck --module nodenext --target es2022 --experimentalDecorators --emitDecoratorMetadata --isolatedModules";
    await tool("tsc", "nest-app.ts", ...flags.split(" "));
    expect(await report("node", "nest-app.js")).toEqual({
      real: ["unzipped", "hello"],
      overridden: ["fake", "hello"],
      afterClose: expect.stringContaining("client is closed"),
    });
  });
});

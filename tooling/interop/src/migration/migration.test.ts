import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { reply, startServerWith, type TestServer } from "@freshet/test-server";
import { withDependencies } from "@freshet/workspace/packages";
import { run, userEnvironment } from "@freshet/workspace/run";
import { Scratch } from "@freshet/workspace/scratch";
import { packTarballs, tarballName } from "@freshet/workspace/tarballs";
import { afterAll, beforeAll, expect, test } from "vitest";

// Whole applications pass their own tests, and send the same requests, before and after migration.

const TOOLS = `typescript@5.9 @types/node@20 reflect-metadata rxjs@7 jest@30 @types/jest@30
  @nestjs/common@11 @nestjs/core@11 @nestjs/testing@11 express@5 supertest@7 tsyringe@4 vitest@3 vite@6`;

const JEST = JSON.stringify({ transform: {}, testMatch: ["**/dist/*.check.js"] });

interface Application {
  /** The commands that check it. The last one prints `passed`. */
  readonly checks: readonly (readonly [string, ...string[]])[];
  readonly passed: RegExp;
  readonly requests: number;
  readonly moved: string;
  /** The templates that its test doubles hold back. */
  readonly staying: readonly string[];
}

const APPLICATIONS: Record<string, Application> = {
  nest: {
    checks: [["tsc"], ["jest", "--json", "--config", JEST]],
    passed: /"numPassedTests":2\b/,
    requests: 4,
    moved: "Migrated 4 calls in 3 files.",
    staying: [],
  },
  express: {
    checks: [["node", "--test", "--test-reporter=tap", "users.check.js"]],
    passed: /^# pass 3$/m,
    requests: 3,
    moved: "Migrated 3 calls in 2 files.",
    staying: [],
  },
  tsyringe: {
    checks: [["tsc"], ["vitest", "run"]],
    passed: /Tests +2 passed/,
    requests: 3,
    moved: "Migrated 3 calls in 2 files.",
    staying: ["rates, made at rates.ts:3", "audit, made at audit.ts:3"],
  },
};

const scratch = new Scratch();
const root = scratch.project("applications");
const env: NodeJS.ProcessEnv = { ...userEnvironment, NO_COLOR: "1", OPENCOLLECTIVE_HIDE: "1" };
const received: string[] = [];
let server: TestServer;

beforeAll(async () => {
  server = await startServerWith({}, (response, request) => {
    const { method, url, headers, body } = request;
    received.push(`${method} ${url} ${headers.accept} ${headers["content-type"]} ${body}`);
    reply(200, { "content-type": "application/json" }, '{"id":7,"name":"Rex"}')(response, request);
  });
  env.API_URL = server.url;
  await packTarballs(scratch.path);
  const tarballs = withDependencies("codemod", "client-template", "client-fluent", "testing").map(
    (each) => join(scratch.path, tarballName(each)),
  );
  await run(["npm", "install", ...tarballs, ...TOOLS.split(/\s+/)], {
    cwd: root,
    env,
    timeout: 500_000,
  });
}, 600_000);

afterAll(async () => {
  await server?.close();
  scratch.remove();
});

test.each(Object.entries(APPLICATIONS))(
  "the %s application works before and after",
  { timeout: 240_000 },
  async (name, { checks, passed, requests, moved, staying }) => {
    const cwd = join(root, name);
    cpSync(join(import.meta.dirname, "fixtures", name), cwd, { recursive: true });
    writeFileSync(join(cwd, "package.json"), "{}");
    writeFileSync(join(cwd, ".gitignore"), "dist");
    const tool = (program: string, ...args: string[]) =>
      run([program === "node" ? program : join(root, "node_modules/.bin", program), ...args], {
        cwd,
        env,
        timeout: 90_000,
      });
    const requestsOfChecks = async () => {
      let output = "";
      for (const check of checks) output = await tool(...check);
      expect(output).toMatch(passed);
      return received.splice(0);
    };

    const before = await requestsOfChecks();
    expect(before).toHaveLength(requests);

    const summary = await tool("freshet-migrate");
    expect(summary).toContain(moved);
    expect(summary.match(/(?<=Holds back: ).*/g) ?? []).toEqual(staying);
    expect(summary.match(/By hand: /g) ?? []).toHaveLength(staying.length);

    expect(await requestsOfChecks()).toEqual(before);
  },
);

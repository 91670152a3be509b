import { join } from "node:path";
import { COMMANDS, type Package } from "@freshet/workspace/packages";
import { run } from "@freshet/workspace/run";
import { beforeAll, describe, expect, it } from "vitest";
import type { Consumer } from "./consumer.js";

/** What the reactive client, two of the interceptors and the NestJS module need beside them. */
export const PEERS: readonly string[] = [
  "rxjs@7",
  "tough-cookie",
  "@opentelemetry/api@1",
  "@nestjs/common@11",
  "@nestjs/core@11",
];

/** The oldest that works, the one that builds the packages, and the newest. */
const COMPILERS = {
  "typescript-5.4": "5.4",
  "typescript-5.9": "5.9",
  "typescript-latest": "latest",
};

/** Entries whose types may name those of Node.js. */
const NODE_ONLY =
  /^@freshet\/(?:codemod|nestjs|openapi|testing|client-core\/undici|interceptors\/cookies)$/;
const BROWSER_PROGRAMS = ["client-fluent", "client-template", "client-reactive", "converter-xml"];

/** Declares the tests that a project which has these packages installed type-checks. */
export function describeTypes(consumer: Consumer, installed: readonly Package[]): void {
  const programs = installed.map(({ id }) => id).filter((id) => !COMMANDS.includes(id));
  const specifiers = installed.flatMap(({ entries }) => entries.map(({ specifier }) => specifier));

  describe("its types", () => {
    beforeAll(async () => {
      const aliases = Object.entries(COMPILERS).map(([as, tag]) => `${as}@npm:typescript@${tag}`);
      await consumer.run("npm", "install", "@types/node@20", ...PEERS, ...aliases);
    });

    describe.each(Object.keys(COMPILERS))("with %s", (compiler) => {
      it.each(["nodenext", "bundler"] as const)("check under %s", async (setup) => {
        expect(await consumer.typeCheck(compiler, setup, programs, specifiers)).toBe("");
      });

      it("refuse an entry that is not exported", async () => {
        const hidden = ["@freshet/client-core/platform-node"];
        await expect(consumer.typeCheck(compiler, "nodenext", [], hidden)).rejects.toThrow(
          "TS2307",
        );
      });

      it("check for a browser, without those of Node.js", async () => {
        const portable = specifiers.filter((specifier) => !NODE_ONLY.test(specifier));
        expect(await consumer.typeCheck(compiler, "browser", BROWSER_PROGRAMS, portable)).toBe("");
      });
    });
  });
}

/** Fails on any warning of publint, or any problem that are-the-types-wrong finds. */
export async function expectCleanTarball(tarball: string, ...attwFlags: string[]): Promise<void> {
  const cwd = join(import.meta.dirname, "..");
  const tool = (name: string, ...args: string[]): Promise<string> =>
    run([join(cwd, "node_modules/.bin", name), ...args], { cwd });
  expect(await tool("publint", "run", tarball, "--strict", "--level=warning")).toContain(
    "All good",
  );
  expect(await tool("attw", tarball, "--no-definitely-typed", ...attwFlags)).toContain(
    "No problems",
  );
}

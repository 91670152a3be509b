import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import { packages, root } from "@freshet/workspace/packages";
import { Scratch, writeFiles } from "@freshet/workspace/scratch";
import { afterAll, describe, expect, it } from "vitest";
import { PackageApi } from "./api-report.js";

const require = createRequire(import.meta.url);

/** Gives the declarations the layout of the source, so that a diff of a report is easy to read. */
function formatted(input: string) {
  const biome = join(root, "node_modules/.bin/biome");
  const args = ["format", "--stdin-file-path=api-report.md"];
  return execFileSync(biome, args, { cwd: root, input, encoding: "utf8" });
}

describe.each(packages)("$id", (each) => {
  const api = new PackageApi(each);

  it("matches its report (if the change is meant, run `pnpm run update:api`)", async () => {
    await expect(formatted(api.report())).toMatchFileSnapshot(join(each.folder, "api-report.md"));
  });

  it.each(each.entries)("declares just the values that $specifier has", (entry) => {
    const { values, passedOn } = api.exportsOf(entry);
    const inherited = passedOn.flatMap((specifier) => Object.keys(require(specifier)));
    const declared = [...new Set([...values, ...inherited])];
    expect(Object.keys(require(entry.specifier)).sort()).toEqual(declared.sort());
  });
});

describe("a report", () => {
  const scratch = new Scratch();
  afterAll(() => scratch.remove());

  function reportOf(index: string, chunk = "interface Options { a: 1 }") {
    writeFiles(scratch.path, {
      "dist/index.d.ts": `import { O as Options } from "./chunk.js";\n${index}`,
      "dist/chunk.d.ts": `${chunk}\nexport type { Options as O };`,
    });
    const entries = [{ specifier: "pets", name: "index" }];
    return new PackageApi({ folder: scratch.path, entries }).report();
  }
  const pet = "declare class Pet { feed(options: Options): void }";

  it.each([
    ["a new export", `${pet} export { Pet, Pet as Animal };`],
    ["a value that becomes a type", `${pet} export type { Pet };`],
    ["a new argument", `${pet.replace(")", ", more: 1)")} export { Pet };`],
    ["a deprecation", `${pet.replace("feed", "\n/** @deprecated */\nfeed")} export { Pet };`],
    ["a type that is only reachable", `${pet} export { Pet };`, "interface Options { a: 2 }"],
  ])("changes with %s", (_, ...files) => {
    expect(reportOf(...(files as [string]))).not.toBe(reportOf(`${pet} export { Pet };`));
  });

  it("does not change with a comment", () => {
    expect(reportOf(`/** A pet. */ ${pet} export { Pet };`)).toBe(
      reportOf(`${pet} export { Pet };`),
    );
  });
});

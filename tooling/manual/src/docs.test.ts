import { join } from "node:path";
import { root } from "@freshet/workspace/packages";
import { Scratch, writeFiles } from "@freshet/workspace/scratch";
import { afterAll, describe, expect, it } from "vitest";
import { ExampleProject } from "./examples.js";
import { findBrokenLinks } from "./links.js";
import { manualPaths, readPage } from "./page.js";

const scratch = new Scratch();
afterAll(() => scratch.remove());

const project = new ExampleProject(scratch.project("examples"));
const examples = manualPaths.flatMap((page) =>
  readPage(join(root, page)).examples.map((example) => ({
    page,
    line: example.line,
    file: project.add(page, example),
  })),
);
const faulty = project.add("faulty.md", {
  line: 3,
  code: 'import { RestClient } from "@freshet/client-fluent";\nRestClient.create().fetch();',
});
const errorsOf = project.compile([faulty, ...examples.map(({ file }) => file)]);

it.for(examples)("type-checks the example at $page line $line", ({ file }) => {
  expect(errorsOf(file)).toEqual([]);
});

it("runs the README's examples", async () => {
  const programs = examples.filter(({ page }) => page === "README.md");
  expect(programs).not.toEqual([]);
  for (const { file } of programs) await project.run(file);
});

it.each(manualPaths)("finds what %s links to", (page) => {
  expect(findBrokenLinks(join(root, page))).toEqual([]);
});

describe("the checks themselves", () => {
  it("catch a type error, and name its line on the page", () => {
    expect(errorsOf(faulty)).toEqual([expect.stringMatching(/^line 5: /)]);
  });

  it("catch an example that throws", async () => {
    await expect(project.run(faulty)).rejects.toThrow("TypeError");
  });

  it("find examples in lists and quotes", () => {
    const markdown =
      "# A\n\n```text\nno\n```\n\n- b\n\n  ```ts\n  1;\n  ```\n\n> ```ts\n> 2;\n> ```\n";
    writeFiles(scratch.path, { "nested.md": markdown });
    expect(readPage(join(scratch.path, "nested.md")).examples).toEqual([
      { line: 9, code: "1;", heading: "A" },
      { line: 13, code: "2;", heading: "A" },
    ]);
  });

  it("catch a missing file and a missing heading", () => {
    writeFiles(scratch.path, {
      "a.md": "# Top\n\n[1](#top) [2](b.md#the-bodyt-step) [3](c.md) [4](b.md#top) `[5](d.md)`",
      "b.md": "## The `body<T>()` step",
    });
    expect(findBrokenLinks(join(scratch.path, "a.md"))).toEqual(["c.md", "b.md#top"]);
  });
});

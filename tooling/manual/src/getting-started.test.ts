import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { startServer } from "@freshet/test-server";
import { root } from "@freshet/workspace/packages";
import { Scratch } from "@freshet/workspace/scratch";
import { expect, it, onTestFinished } from "vitest";
import { ExampleProject } from "./examples.js";
import { readPage } from "./page.js";

const page = join(root, "docs/getting-started.md");

/** Warnings go to another stream than the other lines, so their order is not compared. */
const steadyLines = (output: string) =>
  output
    .replace(/^\[\w{8}\]| \(\d+ ms\)|:\d{4,}/gm, "")
    .trim()
    .split("\n")
    .sort();

it("prints what the page shows, and its test passes", async () => {
  const scratch = new Scratch();
  onTestFinished(() => scratch.remove());
  const placeholder = await startServer();
  const { port } = new URL(placeholder.url);
  await placeholder.close();

  const project = new ExampleProject(scratch.project("clinic"));
  const [server, first, , main, test] = readPage(page).examples.map(({ line, code }) =>
    project.add("page", { line, code: code.replaceAll("3000", port) }),
  );
  const start = (file: string) =>
    spawn(process.execPath, ["--import", "tsx", file], { cwd: dirname(file), timeout: 60_000 });
  const outputOf = async (file: string) => {
    const child = start(file);
    const [stdout, stderr, [code]] = await Promise.all([
      child.stdout.toArray(),
      child.stderr.toArray(),
      once(child, "exit"),
    ]);
    expect(code).toBe(0);
    return [...stdout, ...stderr].join("");
  };
  const api = start(server!);
  onTestFinished(() => void api.kill());
  await once(api.stdout, "data");

  const shown = [...readFileSync(page, "utf8").matchAll(/```text\n(.*?)```/gs)];
  expect([await outputOf(first!), await outputOf(main!)].map(steadyLines)).toEqual(
    shown.map(([, text]) => steadyLines(text!)),
  );
  expect(await outputOf(test!)).toMatch(/pass 1\b/);
});

import { applyPatch } from "diff";
import { afterAll, expect, it } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { read, removeScratchProjects, scratchProject } from "../fixtures/scratch-project.js";
import { runCommand } from "./run-command.js";

afterAll(removeScratchProjects);

const IMPORT = 'import { RestTemplate } from "@freshet/client-template";\n';
const MOVABLE = `${IMPORT}new RestTemplate().delete("/pets");\n`;

async function command(cwd: string, args: string[], isTTY = false) {
  const printed = { stdout: "", stderr: "" };
  const output = (name: keyof typeof printed) => ({
    isTTY,
    write: (text: string) => (printed[name] += text),
  });
  const code = await runCommand(args, { cwd, stdout: output("stdout"), stderr: output("stderr") });
  return { code, ...printed };
}

it("checks, previews, migrates, and then has nothing to do", async () => {
  const root = scratchProject({ "src/a.ts": MOVABLE });

  expect(await command(root, ["--check"])).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("src/a.ts: would change"),
  });
  const preview = await command(root, ["--dry-run", "src"]);
  expect(preview.code).toBe(0);
  expect(read(root, "src/a.ts")).toBe(MOVABLE);

  expect(await command(root, ["src"])).toEqual({
    code: 0,
    stdout:
      "Migrated 1 call in 1 file.\nAdd the dependency @freshet/client-fluent, and remove @freshet/client-template if no other code uses it.\n",
    stderr: "",
  });
  expect(applyPatch(MOVABLE, preview.stdout.split("\n\n")[0]!)).toBe(read(root, "src/a.ts"));
  expect(await command(root, ["--check"])).toEqual({
    code: 0,
    stdout: "Nothing to migrate.\n",
    stderr: "",
  });
});

it("exits 0 with work left by hand, but 1 under --check", async () => {
  const root = scratchProject({
    "a.ts": MOVABLE,
    "b.ts": `${IMPORT}class Pets extends RestTemplate {}`,
    "c.ts": "const = ;",
  });

  const { code, stdout } = await command(root, []);

  expect(code).toBe(0);
  expect(stdout).toMatch(/^c\.ts: skipped\. It cannot be parsed/m);
  expect(stdout).toMatch(/^b\.ts:2: A type extends .*\n {2}By hand: /m);
  expect(stdout).toContain("keep @freshet/client-template");
  expect((await command(root, ["--check"])).code).toBe(1);
});

it("shows progress on a terminal, and erases it", async () => {
  const { stderr } = await command(scratchProject({ "a.ts": MOVABLE }), [], true);
  expect(stderr).toMatch(/reading.*analysing.*writing.*100%/s);
  expect(stderr.endsWith("\r\u001b[K")).toBe(true);
});

it("prints its help and its version", async () => {
  expect(await command(".", ["--help"])).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^Usage: freshet-migrate/),
  });
  expect(await command(".", ["--version"])).toMatchObject({
    code: 0,
    stdout: `${manifest.version}\n`,
  });
});

it.each([
  [["--dryrun"], "Unknown option '--dryrun'. See freshet-migrate --help."],
  [["--project"], "'--project <value>' argument missing"],
  [["--project", "missing.json"], '"missing.json" does not exist.'],
  [["--project", "."], '"." holds no tsconfig.json.'],
  [["a.ts", "missing"], '"missing" does not exist.'],
])("exits 2 for %j, and writes nothing", async (args, message) => {
  const root = scratchProject({ "a.ts": MOVABLE });
  expect(await command(root, args)).toEqual({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
  expect(read(root, "a.ts")).toBe(MOVABLE);
});

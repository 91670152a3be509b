import { join } from "node:path";
import { inspect } from "node:util";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { OBSTACLES } from "./analysis/obstacles.js";
import { HAZARD_PROGRAMS } from "./fixtures/hazard-programs.js";
import { HELD_BACK_PROGRAMS } from "./fixtures/held-back-programs.js";
import { METHOD_PROGRAMS } from "./fixtures/method-programs.js";
import type { Program } from "./fixtures/program.js";
import { RECEIVER_PROGRAMS } from "./fixtures/receiver-programs.js";
import { type RecordingServer, startRecordingServer } from "./fixtures/recording-server.js";
import { read, removeScratchProjects, scratchProject } from "./fixtures/scratch-project.js";
import { STAYING_PROGRAMS } from "./fixtures/staying-programs.js";
import { load, type Run, typeErrors } from "./fixtures/toolchain.js";
import { type Migration, migrate } from "./index.js";

/*
 * Every program runs against a recording server before and after migration. They share one
 * directory, one bundle and one type check, which is what keeps this quick.
 */

const MOVING = { ...METHOD_PROGRAMS, ...HAZARD_PROGRAMS, ...RECEIVER_PROGRAMS };
const STAYING = Object.fromEntries(
  Object.entries(STAYING_PROGRAMS).map(([name, { files }]) => [name, files]),
);
const PROGRAMS: Record<string, Program> = { ...MOVING, ...STAYING, ...HELD_BACK_PROGRAMS };
const NAMES = Object.keys(PROGRAMS);

const folderOf = (name: string) =>
  `${name in MOVING ? "moving" : "staying"}/${name.replace(/\W+/g, "-")}`;
const filesOf = (name: string) =>
  Object.keys(PROGRAMS[name]!).map((file) => `${folderOf(name)}/${file}`);

let root: string;
let server: RecordingServer;
let runs: Run[];
let errors: Map<string, string[]>;
let migrations: Migration[];
const migrateBoth = async () => [
  await migrate({ cwd: join(root, "after/moving") }),
  await migrate({ cwd: join(root, "after/staying") }),
];

beforeAll(async () => {
  const files: Record<string, string> = {};
  for (const side of ["before", "after"]) {
    for (const name of NAMES) {
      for (const [file, text] of Object.entries(PROGRAMS[name]!))
        files[`${side}/${folderOf(name)}/${file}`] = text;
    }
    for (const project of ["moving", "staying"]) {
      files[`${side}/${project}/package.json`] = "{}";
      files[`${side}/${project}/tsconfig.json`] = '{ "compilerOptions": { "strict": true } }';
    }
  }
  root = scratchProject(files);
  migrations = await migrateBoth();

  const paths = Object.keys(files).map((file) => join(root, file));
  errors = typeErrors(paths.filter((path) => /\.[cm]?tsx?$/.test(path)));
  runs = await load(
    root,
    paths.filter((path) => /[\\/]main\.\w+$/.test(path)),
  );
  server = await startRecordingServer();
}, 180_000);

afterAll(async () => {
  await server?.close();
  removeScratchProjects();
});

/** A value in a form that can be compared, with what private fields would hide. */
function visible(value: any): unknown {
  if (value instanceof Error)
    return {
      ...value,
      name: value.name,
      message: value.message,
      headers: visible((value as any).headers),
    };
  if (value instanceof URL) return value.href;
  if (typeof value !== "object" || value === null) return inspect(value);
  if (Symbol.iterator in value) return [value.constructor.name, ...[...value].map(visible)];
  return [
    value.constructor.name,
    ...Object.entries(value).map(([key, field]) => [key, visible(field)]),
  ];
}

async function observe(run: Run | undefined) {
  const results: unknown[] = [];
  await run!(server.url, (...seen) => results.push(seen.map(visible)));
  return { results, requests: server.take() };
}

async function expectSameBehaviour(name: string) {
  const index = NAMES.indexOf(name);
  const before = await observe(runs[index]);
  expect(before.requests).not.toEqual([]);
  expect(await observe(runs[NAMES.length + index])).toEqual(before);

  for (const file of filesOf(name).filter((path) => /tsx?$/.test(path))) {
    expect(errors.get(join(root, "before", file))).toEqual([]);
    expect(errors.get(join(root, "after", file))).toEqual([]);
  }
}

const leftoversOf = (name: string) =>
  migrations
    .flatMap(({ leftovers }) => leftovers)
    .filter(({ file }) => filesOf(name).some((own) => file === join(root, "after", own)));

describe("moves completely, and keeps requests, results, errors and types", () => {
  it.each(Object.keys(MOVING))("%s", async (name) => {
    expect(leftoversOf(name)).toEqual([]);
    for (const file of filesOf(name)) {
      expect(read(root, `after/${file}`)).not.toMatch(/RestTemplate|client-template/);
    }
    await expectSameBehaviour(name);
  });
});

describe("stays working and is reported, while another template moves", () => {
  it.each(Object.entries(STAYING_PROGRAMS))("%s", async (name, { obstacle }) => {
    const main = filesOf(name).at(-1)!;
    expect(leftoversOf(name)).toContainEqual(
      expect.objectContaining({ file: join(root, "after", main), ...OBSTACLES[obstacle] }),
    );
    const lines = read(root, `after/${main}`).split("\n");
    expect(
      leftoversOf(name)
        .map((leftover) => lines[leftover.line - 1])
        .join("\n"),
    ).toContain("// here");
    expect(lines.join("\n")).toContain('free.get().uri("/free")');
    await expectSameBehaviour(name);
  });
});

describe("works whichever one template has to stay", () => {
  it.each(Object.keys(HELD_BACK_PROGRAMS))("%s", async (name) => {
    const reasons = leftoversOf(name).map(({ reason }) => reason);
    expect(reasons).toContain(OBSTACLES.methodAsValue.reason);
    expect(reasons).not.toContain(OBSTACLES.unknownOrigin.reason);
    await expectSameBehaviour(name);
  });
});

it("changes nothing in a second run, and reports the same", async () => {
  for (const [index, second] of (await migrateBoth()).entries()) {
    expect(second.changes).toEqual([]);
    expect(second.leftovers).toEqual(migrations[index]!.leftovers);
  }
});

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { content, object, openApi, Project, ref, text } from "../fixtures/project.js";
import { runCommand } from "./run-command.js";

const get = (operationId: string, tag: string, schema: string): object => ({
  get: { operationId, tags: [tag], responses: { 200: content(ref(schema)) } },
});
const CLINIC = openApi(
  { "/pets": get("pets/list-all", "pets", "Pet"), "/vets": get("listVets", "vets", "Vet") },
  { Pet: object({ owner: ref("Owner") }), Owner: text, Vet: text, Unused: text },
);
const GENERATE = ["api.yaml", "--out", "api"];

async function run({ cwd }: Project, args: string[], isTTY = false) {
  const printed = { stdout: "", stderr: "" };
  const output = (name: keyof typeof printed) => ({
    isTTY,
    write: (chunk: string) => (printed[name] += chunk),
  });
  const code = await runCommand(args, { cwd, stdout: output("stdout"), stderr: output("stderr") });
  return { code, ...printed };
}

const filesOf = ({ cwd }: Project): string[] => readdirSync(join(cwd, "api")).sort();
const typesOf = (project: Project): string[] | null =>
  project.read("api/types.ts").match(/(?<=^export type )\w+/gm);

it("writes a client, and checks it without writing", async () => {
  const project = new Project({ "api.yaml": CLINIC });
  expect((await run(project, [...GENERATE, "--check"])).code).toBe(1);
  expect(readdirSync(project.cwd)).not.toContain("api");
  expect(await run(project, GENERATE)).toEqual({
    code: 0,
    stdout: "Wrote api: 2 methods.\n",
    stderr: "",
  });
  project.write("api/index.ts", project.read("api/index.ts").replaceAll("\n", "\r\n"));
  expect((await run(project, [...GENERATE, "--check"])).code).toBe(0);

  project.write("api/types.ts", `${project.read("api/types.ts")}// edited`);
  const stale = await run(project, [...GENERATE, "--check"]);
  expect(stale).toMatchObject({ code: 1, stdout: "api is out of date: types.ts.\n" });
  expect(project.read("api/types.ts")).toContain("// edited");
});

it("finds a folder out of date that only has a file too many, and leaves that there", async () => {
  const project = new Project({ "api.yaml": CLINIC });
  await run(project, GENERATE);
  const vets = project.read("api/vets-api.ts");
  await run(project, [...GENERATE, "--tag", "pets"]);
  project.write("api/vets-api.ts", vets);
  const stale = await run(project, [...GENERATE, "--tag", "pets", "--check"]);
  expect(stale).toMatchObject({ code: 1, stdout: "api is out of date: vets-api.ts.\n" });
  expect(filesOf(project)).toContain("vets-api.ts");
});

it("selects a part with the types that it needs, and removes only its own files", async () => {
  const project = new Project({ "api.yaml": CLINIC, "api/mine.ts": "export {};" });
  await run(project, GENERATE);
  expect(typesOf(project)).toEqual(["Owner", "Pet", "Unused", "Vet"]);
  project.write("api/copy.ts", project.read("api/vets-api.ts"));
  await run(project, [...GENERATE, "--tag", "pets"]);
  expect(filesOf(project)).toEqual(["copy.ts", "index.ts", "mine.ts", "pets-api.ts", "types.ts"]);
  expect(typesOf(project)).toEqual(["Owner", "Pet"]);
  await run(project, [...GENERATE, "--operation", "listVets"]);
  expect(typesOf(project)).toEqual(["Vet"]);
});

it.each([
  [GENERATE, /index.ts was not written by freshet-openapi/],
  [[...GENERATE, "--tag", "cats"], /No operation has the tag "cats". The tags are: pets, vets./],
  [[...GENERATE, "--operation", "fly"], /No operation has .* "fly"/],
  [[...GENERATE, "--nope"], /--nope/],
  [["api.yaml"], /--out/],
  [["gone.yaml", "--out", "api"], /Cannot read gone.yaml: there is no such file./],
])("exits 2 for %j, and leaves the folder alone", async (args, message) => {
  const project = new Project({ "api.yaml": CLINIC, "api/index.ts": "mine" });
  expect(await run(project, args)).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(message),
  });
  expect([filesOf(project), project.read("api/index.ts")]).toEqual([["index.ts"], "mine"]);
});

it("reports what it leaves out, and writes the rest", async () => {
  const list = { name: "a", in: "query", schema: { items: text } };
  const paths = {
    "/good": get("good", "t", "Holed"),
    "/lost": get("lost", "t", "Lost"),
    "/body": { get: { requestBody: content(object({ a: text })) } },
    "/{open": { get: {} },
    "/tabs": {
      get: { parameters: [{ ...list, collectionFormat: "tsv", type: "array", schema: undefined }] },
    },
    "/twice": { get: { parameters: [list, { ...list, in: "header" }] } },
  };
  const project = new Project({
    "api.yaml": openApi(paths, { Holed: object({ a: ref("Gone") }) }),
  });
  const { code, stdout, stderr } = await run(project, GENERATE);
  expect([code, stdout]).toEqual([0, "Wrote api: 1 method, 5 operations left out.\n"]);
  expect(stderr.trim().split("\n")).toEqual([
    'Warning: #/components/schemas/Holed: The $ref "#/components/schemas/Gone" leads nowhere. Its type is unknown.',
    'Left out GET /lost: The $ref "#/components/schemas/Lost" leads nowhere.',
    "Left out GET /body: A GET cannot send a body, and this one requires it.",
    "Left out GET /{open: Its path has a brace that is not matched.",
    'Left out GET /tabs: "a" has the style "tabDelimited", which cannot be written.',
    'Left out GET /twice: Two of its inputs are named "a", and have different styles.',
  ]);
});

it("shows progress on a terminal, and erases it", async () => {
  const { stderr } = await run(new Project({ "api.yaml": CLINIC }), GENERATE, true);
  expect(stderr.split("\r\u001b[K").slice(-3)).toEqual([
    "analysing 2 operations: 50%",
    "writing",
    "",
  ]);
});

it("names methods, and keeps the names when operations are added", async () => {
  const ids = [
    "pets/list-all",
    "GET_PET",
    "HTTPGet",
    "findAll_1",
    "2fa",
    "then",
    "same",
    "same",
    undefined,
  ];
  const paths = Object.fromEntries(
    ids.map((operationId, i) => [`/p${i}/{id}`, { get: { operationId } }]),
  );
  const names =
    "petsListAll getPet httpGet findAll1 _2fa thenGetP5ById same sameGetP7ById getP8ById";
  const project = new Project({ "api.yaml": openApi(paths) });
  expect((await project.generate()).methods.join(" ")).toBe(names);
  project.write("api.yaml", openApi({ "/new": { get: { operationId: "Same" } }, ...paths }));
  expect((await project.generate()).methods.join(" ")).toBe(`sameGetNew ${names}`);
});

it("writes summaries, descriptions and deprecations as hover text", async () => {
  const operation = { summary: "Lists.", description: "All of them.", deprecated: true };
  const project = new Project({ "api.yaml": openApi({ "/a": { get: operation } }) });
  await project.generate();
  expect(project.read("api/default-api.ts").replace(/(?:\n[ *]*)+/g, " ")).toContain(
    "/** Lists. All of them. `GET /a` @deprecated / getA:",
  );
});

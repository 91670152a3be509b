import { existsSync } from "node:fs";
import { join } from "node:path";
import { reply, replyJson } from "@freshet/test-server";
import { serve } from "@freshet/test-server/vitest";
import fc from "fast-check";
import yaml from "js-yaml";
import { expect, it } from "vitest";
import { content, object, openApi, Project, ref, text } from "../fixtures/project.js";
import { GenerationError } from "../generation-error.js";
import { decode } from "./decode.js";
import { parse } from "./parse.js";

const returning = (schema: object): object => ({ get: { responses: { 200: content(schema) } } });
const ENCODINGS: ((source: string) => Buffer)[] = [
  (source) => Buffer.from(`\uFEFF${source}`),
  (source) => Buffer.from(source.replaceAll("\n", "\r\n")),
  (source) => Buffer.from(`\uFEFF${source}`, "utf16le"),
  (source) => Buffer.from(`\uFEFF${source}`, "utf16le").swap16(),
  (source) => Buffer.from(source, "utf16le"),
];

it("reads any value back from JSON or YAML, however the file is saved", () => {
  const property = fc.property(fc.jsonValue(), fc.constantFrom(...ENCODINGS), (given, encode) => {
    const value = { value: JSON.parse(JSON.stringify(given)) };
    for (const source of [JSON.stringify(value, null, 1), yaml.dump(value)])
      expect(parse(decode(encode(source), "a"), "a")).toEqual(value);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

it("gives a value or an error with a line, for any text", () => {
  const pieces = fc.array(fc.constantFrom(...'{}[]:,"\n -&*a!|#'), { maxLength: 20 });
  const property = fc.property(pieces, fc.constantFrom("a.json", "a.yaml"), (all, label) => {
    try {
      parse(all.join(""), label);
    } catch (error) {
      expect(error).toBeInstanceOf(GenerationError);
      expect((error as Error).message).toMatch(/^a\.\w+:\d+: /);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

it("keeps dates as text, and merges keys", () => {
  expect(parse("a: &a { day: 2024-01-01 }\nb: { <<: *a, on: no }", "a")).toMatchObject({
    b: { day: "2024-01-01", on: "no" },
  });
});

const BOMB = Array.from({ length: 30 }, (_, i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}, *a${i}]`);

it.each<[string, string | object, RegExp]>([
  ["api.json", '{\n"openapi": "3.0.0",\n"paths": tru\n}', /api.json:3: this is not valid JSON/],
  ["api.yaml", "openapi: 3.0.0\npaths:\n  a: 1\n b: 2", /api.yaml:4: this is not valid YAML/],
  ["api.yaml", "name: something else", /api.yaml:1: this is no OpenAPI document/],
  ["api.yaml", "", /api.yaml:1: this is no OpenAPI document/],
  ["api.yaml", "# new\nopenapi: 4.0.0", /api.yaml:2: version 4.0.0 is not supported/],
  ["api.yaml", Buffer.from("openapi: 3.0.0\nx: é", "latin1"), /api.yaml:2: this is not UTF-8/],
  [
    "api.yaml",
    `a0: &a0 x\n${BOMB.join("\n")}`,
    /api.yaml:2: its YAML aliases expand without bound/,
  ],
  ["api.yaml", "openapi: 3.0.0\nx: &x { y: *x }", /api.yaml:2: its YAML aliases expand/],
  ["api.json", `${"[".repeat(9999)}${"]".repeat(9999)}`, /nested more than 256/],
  ["api.yaml", openApi({}, { A: ref("B"), B: ref("A") }), /references form a loop/],
  ["api.yaml", openApi({ "/a": { $ref: "#/paths/~1a" } }), /references form a loop/],
  ["api.yaml", openApi({ "/a": returning({ $ref: "a.yaml" }) }), /references form a loop/],
  ["api.yaml", openApi({ "/a": returning({ $ref: "bad.yaml" }) }), /bad.yaml:2: this is not valid/],
])("refuses bad file %#, and writes nothing", async (document, source, message) => {
  const project = new Project({
    [document]: source,
    "a.yaml": "$ref: b.yaml",
    "b.yaml": "$ref: a.yaml",
    "bad.yaml": "a: 1\n b: 2",
  });
  await expect(project.generate({ document })).rejects.toThrow(message);
  expect(existsSync(join(project.cwd, "api"))).toBe(false);
});

it("joins files, and keeps the names of their schemas", async () => {
  const project = new Project({
    "api.yaml": {
      openapi: 3,
      paths: { "/a": { $ref: "paths/a.yaml" }, "/b": { $ref: "gone.yaml" } },
    },
    "paths/a.yaml": returning({ $ref: "../models.json#/Pet" }),
    "models.json": { Pet: object({ owner: { $ref: "Owner.yaml" } }) },
    "Owner.yaml": ENCODINGS[2]!(yaml.dump(object({ pet: { $ref: "models.json#/Pet" } }))),
  });
  const { leftOut } = await project.generate();
  expect(leftOut).toEqual([
    { place: "/b", reason: expect.stringMatching(/gone.yaml.*no such file/) },
  ]);
  expect(project.read("api/types.ts")).toContain(
    "export type Owner = { pet?: Pet };\n\nexport type Pet = { owner?: Owner };",
  );
});

it("decodes a file's name in a $ref, which is a URI", async () => {
  const project = new Project({
    "api.yaml": openApi({ "/a": returning({ $ref: "pet%20models.json#/Pet" }) }),
    "pet models.json": { Pet: object({ name: text }) },
  });
  expect(await project.generate()).toMatchObject({ methods: ["getA"], leftOut: [] });
});

it("follows a remote $ref only when it is allowed", async () => {
  const { url, requests } = await serve(replyJson(object({ name: text })));
  const project = new Project({
    "api.yaml": openApi({ "/a": returning({ $ref: `${url}/Pet.json` }) }),
  });
  expect((await project.generate()).leftOut[0]?.reason).toContain("--allow-remote-refs");
  expect(requests).toEqual([]);
  expect((await project.generate({ allowRemoteRefs: true })).methods).toEqual(["getA"]);
  expect(project.read("api/types.ts")).toContain("export type Pet = { name?: string };");
});

it("reads a URL with the files beside it, and no local file", async () => {
  const project = new Project({ "Secret.json": text });
  const local = { $ref: `file://${project.cwd}/Secret.json` };
  const document = openApi({ "/a": returning({ $ref: "Pet.json" }), "/b": returning(local) });
  const { url, requests } = await serve(replyJson(document), replyJson(text));
  const { methods, leftOut } = await project.generate({ document: `${url}/v1/docs` });
  expect(methods).toEqual(["getA"]);
  expect(leftOut[0]?.reason).toContain("cannot refer to the local file");
  expect(requests.map((request) => request.url)).toEqual(["/v1/docs", "/v1/Pet.json"]);
});

it("names a failed download without its secrets", async () => {
  const { url, requests } = await serve(reply(403));
  const document = `${url.replace("//", "//me:pass@")}/docs?key=secret`;
  await expect(new Project({}).generate({ document })).rejects.toThrow(
    `Cannot read ${url}/docs: the server answered 403.`,
  );
  expect(requests[0]?.headers.authorization).toBe(`Basic ${btoa("me:pass")}`);
});

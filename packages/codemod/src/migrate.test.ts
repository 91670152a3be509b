import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { OBSTACLES, sharedWith } from "./analysis/obstacles.js";
import {
  type Files,
  read,
  removeScratchProjects,
  scratchProject,
} from "./fixtures/scratch-project.js";
import { type MigrateOptions, migrate } from "./index.js";

afterAll(removeScratchProjects);

const IMPORT = 'import { RestTemplate } from "@freshet/client-template";\n';
const API = `${IMPORT}export const api = new RestTemplate();\n`;
const using = (from: string) => `import { api } from "${from}";\napi.delete("/pets");\n`;

async function run(files: Files, options: MigrateOptions = {}) {
  const root = scratchProject(files);
  const { changes, leftovers, skipped } = await migrate({ cwd: root, ...options });
  return {
    root,
    changed: changes.map(({ file }) => relative(root, file)),
    left: leftovers.map(({ file, line, reason }) => [`${relative(root, file)}:${line}`, reason]),
    skipped: skipped.map(({ file, reason }) => [relative(root, file), reason]),
  };
}

describe("encodings", () => {
  const before = `// café\r\n${IMPORT.trim()}\r\nexport const f = (t: RestTemplate) => t.put("/é", {\r\n  a: 1,\r\n});\r\n`;
  const after = [
    "// café",
    'import { RestClient } from "@freshet/client-fluent";',
    "export const f = (t: RestClient) => t",
    "  .put()",
    '  .uri("/é")',
    "  .body({",
    "    a: 1,",
    "  })",
    "  .retrieve()",
    "  .toBodilessEntity()",
    "  .then(() => {});",
    "",
  ].join("\r\n");
  const encoders: Record<string, (text: string) => Buffer> = {
    "utf8.ts": (text) => Buffer.from(text),
    "utf8-mark.ts": (text) => Buffer.from(`\uFEFF${text}`),
    "utf16le.ts": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
    "utf16be.ts": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
    "utf16-unmarked.ts": (text) => Buffer.from(text, "utf16le"),
    // 0x85 is an ellipsis in Windows-1252, and a line break to some readers of Latin-1.
    "windows-1252.ts": (text) => Buffer.from(text.replace("café", "café\x85 \x80"), "latin1"),
  };

  it("keeps each file's encoding, mark and line endings", async () => {
    const entries = Object.entries(encoders);
    const { root } = await run(
      Object.fromEntries(entries.map(([name, encode]) => [name, encode(before)])),
    );
    for (const [name, encode] of entries)
      expect(readFileSync(join(root, name))).toEqual(encode(after));
  });

  it.each([
    ["Shift-JIS", "\x83\x5c"],
    ["GBK", "\xfe\x5c"],
    ["Big5", "\xb3\x5c"],
  ])("reads %s where a character ends in the byte of a backslash", async (_, character) => {
    const bytes = (text: string) => Buffer.from(text.replaceAll("é", character), "latin1");
    const { root } = await run({ "main.ts": bytes(before) });
    expect(readFileSync(join(root, "main.ts"))).toEqual(bytes(after));
  });

  it("points to the encoding of a file that it cannot parse in any", async () => {
    const { skipped } = await run({ "main.ts": Buffer.from('"\xff\x5c"', "latin1") });
    expect(skipped).toEqual([["main.ts", expect.stringContaining("save it as UTF-8")]]);
  });
});

describe("code outside the given paths", () => {
  it("keeps a template that it imports, and lets another go", async () => {
    const { changed, left } = await run(
      { "src/api.ts": API, "src/own.ts": API, "test/use.ts": using("../src/api.js") },
      { paths: ["src"] },
    );
    expect(changed).toEqual(["src/own.ts"]);
    expect(left).toEqual([["src/api.ts:2", sharedWith("test/use.ts:2").reason]]);
  });

  it("keeps the calls on a template that it makes", async () => {
    const { changed, left } = await run(
      { "api.ts": API, "use.ts": using("./api.js") },
      { paths: ["use.ts"] },
    );
    expect(changed).toEqual([]);
    expect(left).toEqual([["use.ts:2", sharedWith("api.ts:2").reason]]);
  });

  it("keeps a template that a dependency takes", async () => {
    const { changed, left } = await run({
      "node_modules/sdk/index.d.ts": `${IMPORT}export function connect(options: { http: RestTemplate }): void;`,
      "main.ts": `${API}import { connect } from "sdk";\nconnect({ http: api });`,
    });
    expect(changed).toEqual([]);
    expect(left).toEqual([["main.ts:2", sharedWith("node_modules/sdk/index.d.ts:2").reason]]);
  });

  it("goes round a re-export that it cannot change", async () => {
    const { root, left } = await run(
      {
        "barrel.ts": 'export * from "@freshet/client-template";',
        "main.ts": API.replace("@freshet/client-template", "./barrel.js"),
      },
      { paths: ["main.ts"] },
    );
    expect(left).toEqual([]);
    expect(read(root, "main.ts")).toBe(
      'import { RestClient } from "@freshet/client-fluent";\nexport const api = RestClient.create();\n',
    );
  });

  it.each([
    ["a mock", { "other.ts": 'vi.mock("@freshet/client-template");', "main.ts": API }],
    [
      "a re-export taken whole",
      {
        "other.ts": 'export * from "@freshet/client-template";',
        "main.ts": 'import * as all from "./other.js";\nnew all.RestTemplate();',
      },
    ],
  ])("is named when %s in it keeps a template", async (_, files) => {
    const { changed, left } = await run(files, { paths: ["main.ts"] });
    expect(changed).toEqual([]);
    expect(left).toEqual([["main.ts:2", sharedWith("other.ts:1").reason]]);
  });

  it("keeps a template that a component uses", async () => {
    const { changed, left } = await run({
      "api.ts": API,
      "Pets.vue": `<template>\n</template>\n<script setup>\n${using("./api")}</script>`,
    });
    expect(changed).toEqual([]);
    expect(left).toEqual([["api.ts:2", sharedWith("Pets.vue:5").reason]]);
  });
});

describe("tsconfig", () => {
  const files = { "src/api.ts": API, "src/use.ts": using("~/api") };
  const aliases = '{ "compilerOptions": { "paths": { "~/*": ["./src/*"] } }, "include": ["src"], }';

  it("follows the aliases of the nearest one, also through references", async () => {
    const { changed } = await run({
      ...files,
      "tsconfig.json": '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
      "tsconfig.app.json": aliases,
    });
    expect(changed).toEqual(["src/api.ts", "src/use.ts"]);
  });

  it("takes the files of a chosen one", async () => {
    const { changed } = await run(
      { ...files, "other.ts": API, "app.json": aliases },
      { project: "app.json" },
    );
    expect(changed).toEqual(["src/api.ts", "src/use.ts"]);
  });

  it("keeps a template that an unresolved import may lead to", async () => {
    const { changed, left } = await run(files);
    expect(changed).toEqual([]);
    expect(left).toEqual([["src/use.ts:2", OBSTACLES.untypedReceiver.reason]]);
  });

  it("does not mind a broken one outside the given paths", async () => {
    const { changed } = await run(
      { "src/api.ts": API, "old/tsconfig.json": "{ oops", "old/a.ts": 'import "./b";' },
      { paths: ["src"] },
    );
    expect(changed).toEqual(["src/api.ts"]);
  });

  it("refuses one that is not JSON", async () => {
    await expect(run({ ...files, "tsconfig.json": "{ oops" })).rejects.toThrow(
      /tsconfig\.json is not a valid tsconfig/,
    );
  });
});

it.each([
  ["by name", API, '(await import("./" + name)).api.delete("/pets");'],
  ["destructured", API, "const { api } = await import(name);\nremove(api);"],
  ["by a computed name", API, '(await import(name))[key].delete("/pets");'],
  [
    "by default",
    `${IMPORT}export default new RestTemplate();`,
    '(await import(name)).default.delete("/pets");',
  ],
  [
    "as a CommonJS module",
    'const all = require("@freshet/client-template");\nmodule.exports = new all.RestTemplate();',
    'const http = require(name);\nhttp.delete("/pets");',
  ],
])("keeps a template that a computed import may take %s", async (_, exporter, importer) => {
  const { changed, left } = await run({ "api.js": exporter, "use.js": `${importer}\nexport {};` });
  expect(changed).toEqual([]);
  expect(left).toEqual([[expect.stringContaining("use.js"), expect.any(String)]]);
});

it("keeps the calls of a function that an unresolved import may give a template to", async () => {
  const { changed } = await run({
    "remove.js": `${API}export const remove = (http) => http.delete("/pets");\nremove(api);`,
    "use.js": `${IMPORT}import { remove } from "~/remove";\nremove(new RestTemplate());`,
  });
  expect(changed).toEqual([]);
});

it("does not mind untyped calls that cannot be on a template", async () => {
  const { changed, left } = await run({
    "api.js": `${IMPORT}export default new RestTemplate();\nexport const all = { http: new RestTemplate() };`,
    "server.js": `import express from "express";
const app = express();
app.delete("/pets", (request) => request.cache.delete(request.http));`,
  });
  expect([changed, left]).toEqual([["api.js"], []]);
});

it("skips a file that it cannot parse, and keeps the template which that file uses", async () => {
  const { changed, left, skipped } = await run({
    "api.ts": API,
    "broken.ts": `${using("./api.js")}const = ;`,
    "own.ts": API,
  });
  expect(changed).toEqual(["own.ts"]);
  expect(skipped).toEqual([
    ["broken.ts", expect.stringMatching(/^It cannot be parsed\. Line 3: /)],
  ]);
  expect(left).toEqual([["api.ts:2", sharedWith("broken.ts:2").reason]]);
});

it.each([
  ["a mocked module", 'vi.mock("@freshet/client-template");', "replacedGlobally"],
  [
    "a patched prototype",
    `${IMPORT}RestTemplate.prototype.put = async () => {};`,
    "replacedGlobally",
  ],
  [
    "an alias declaration",
    'import * as all from "@freshet/client-template";\nimport Http = all.RestTemplate;',
    "opaqueModule",
  ],
] as const)("moves nothing while there is %s", async (_, text, obstacle) => {
  const { changed, left } = await run({ "api.ts": API, "other.ts": text });
  expect(changed).toEqual([]);
  expect(left.map(([, reason]) => reason)).toContain(OBSTACLES[obstacle].reason);
});

it("leaves files alone whose use of the class it cannot follow", async () => {
  const cases = {
    "decorated.ts": [
      `${IMPORT}@Injectable() class Pets { constructor(private http: RestTemplate) {} }`,
      "injected",
    ],
    "implements.ts": [`${IMPORT}class Fake implements RestTemplate {}`, "subclass"],
    "spy.ts": [
      `${API}declare function spyOn<T, K extends keyof T>(on: T, key: K): void;\nspyOn(api, "put");`,
      "typeLost",
    ],
    "then.mjs": [
      'import("@freshet/client-template").then((all) => new all.RestTemplate().put("/", 1));',
      "opaqueModule",
    ],
    "whole.ts": [
      'import * as all from "@freshet/client-template";\nconsole.log(all, new all.RestTemplate());',
      "opaqueModule",
    ],
  } as const;
  const { changed, left } = await run(
    Object.fromEntries(Object.entries(cases).map(([name, [text]]) => [name, text])),
  );

  expect(changed).toEqual([]);
  for (const [name, [, obstacle]] of Object.entries(cases)) {
    expect(left).toContainEqual([expect.stringContaining(name), OBSTACLES[obstacle].reason]);
  }
});

it("gives the line that a leftover has on disk", async () => {
  const files = { "main.ts": `${API}class Pets extends RestTemplate {}\n` };
  expect((await run(files, { dryRun: true })).left[0]?.[0]).toBe("main.ts:3");
  expect((await run(files)).left[0]?.[0]).toBe("main.ts:4");
});

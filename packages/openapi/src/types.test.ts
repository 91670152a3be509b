import { join } from "node:path";
import fc from "fast-check";
import ts from "typescript";
import { expect, it } from "vitest";
import {
  binary,
  content,
  integer,
  object,
  openApi,
  Project,
  ROOT,
  ref,
  text,
} from "./fixtures/project.js";

const kind = (mapping?: object): object => ({ discriminator: { propertyName: "kind", mapping } });
const extending = (parent: string, field: string): object => ({
  allOf: [ref(parent), object({ [field]: integer }, field)],
});

/** A schema, values that it takes, and values that it refuses. Types and Zod must agree on each. */
const CASES: Record<string, [schema: unknown, good?: unknown[], bad?: unknown[]]> = {
  Nullable30: [{ ...text, nullable: true }, ["a", null], [1]],
  Nullable31: [{ type: ["string", "null"] }, ["a", null], [1]],
  Nullable20: [{ ...text, "x-nullable": true }, ["a", null], [1]],
  NullableRef: [{ ...ref("Plain"), nullable: true }, [{ a: "a" }, null], [{}]],
  NullableAll: [{ allOf: [ref("Plain"), { nullable: true }] }, [{ a: "a" }, null], [{}]],
  NullableAny: [{ anyOf: [text, { type: "null" }] }, ["a", null], [1]],
  NullableEnum: [{ ...text, enum: ["a"], nullable: true }, ["a", null], ["b"]],
  Unquoted: [{ ...text, enum: [1, true] }, ["1", "true"], [1]],
  Dated: [{ ...text, format: "date-time" }, ["2024-01-01T00:00:00Z"], [1]],
  Plain: [object({ a: text, b: { ...integer, default: 1 } }, "a"), [{ a: "a" }], [{ b: 1 }, null]],
  Stricter: [{ allOf: [ref("Plain"), { required: ["b"] }] }, [{ a: "a", b: 1 }], [{ a: "a" }]],
  Counts: [{ additionalProperties: integer }, [{ x: 1 }], [{ x: "a" }]],
  Mixed: [
    { ...object({ a: text }), additionalProperties: integer },
    [{ a: "a", x: 1 }],
    [{ x: true }],
  ],
  Closed: [{ ...object({ a: text }), additionalProperties: false }, [{ a: "a" }], [{ x: 1 }]],
  Pair: [{ prefixItems: [text, integer], minItems: 2, maxItems: 2 }, [["a", 1]], [["a"], [1, 1]]],
  Tree: [object({ all: { items: ref("Tree") } }), [{ all: [{ all: [] }] }], [{ all: [1] }]],
  Inner: [{ $ref: "#/components/schemas/Plain/properties/a" }, ["a"], [1]],
  Either: [{ oneOf: [ref("Or"), text] }, ["a", 1], [true]],
  Or: [{ oneOf: [ref("Either"), integer] }, ["a", 1], [true]],
  Pet: [
    { ...object({ kind: text }, "kind"), oneOf: [ref("Cat"), ref("Dog")], ...kind({ cat: "Cat" }) },
    [
      { kind: "cat", lives: 9 },
      { kind: "Dog", tricks: 1 },
    ],
    [
      { kind: "cat", tricks: 1 },
      { kind: "Cat", lives: 9 },
    ],
  ],
  Cat: [extending("Pet", "lives"), [{ kind: "cat", lives: 9 }], [{ kind: "Dog", lives: 9 }]],
  Dog: [extending("Pet", "tricks")],
  Vehicle: [
    { ...object({ kind: text }, "kind"), discriminator: "kind" },
    [{ kind: "Vehicle" }, { kind: "Van", seats: 2, load: 1 }],
    [{ kind: "Car" }],
  ],
  Car: [
    extending("Vehicle", "seats"),
    [{ kind: "Car", seats: 4 }],
    [{ kind: "Vehicle", seats: 4 }],
  ],
  Van: [extending("Car", "load"), [{ kind: "Van", seats: 2, load: 1 }], [{ kind: "Van", load: 1 }]],
  Tagged: [{ oneOf: [ref("Own")], ...kind() }, [{ kind: "own" }], [{ kind: "Own" }]],
  Own: [object({ kind: { const: "own" } }, "kind")],
  Blob: [object({ sha: text })],
  RegExp: [{ ...text, pattern: "^a" }, ["a"], [1]],
  User: [
    object({ id: { ...integer, readOnly: true }, key: { ...text, writeOnly: true } }, "id", "key"),
    [{ id: 1 }],
    [{}],
  ],
};
const SCHEMAS = Object.fromEntries(Object.entries(CASES).map(([name, [schema]]) => [name, schema]));
const PATHS = {
  "/teams/{id}": {
    put: {
      parameters: [{ name: "id", in: "path", schema: integer }],
      requestBody: content(object({ lead: ref("User") }, "lead")),
      responses: { 200: content(ref("User")), 202: content(text), 404: content(ref("Plain")) },
    },
  },
  "/files": {
    post: {
      requestBody: content(object({ file: binary }, "file"), "multipart/form-data"),
      responses: { 200: content(object({ file: binary }, "file")) },
    },
  },
};
const CALLS = `
import { createClient, type Client } from "@freshet/client-interface";
declare const client: Client;
const calls = createClient(api.Api, client);
const answer = await calls.putTeamsById({ path: { id: 1 }, body: { lead: { key: "k" } } });
answer satisfies { id: number } | string;
// @ts-expect-error
answer satisfies string;
// @ts-expect-error
if (typeof answer === "object") answer.key;
// @ts-expect-error
calls.putTeamsById({ path: { id: "1" }, body: { lead: { key: "k" } } });
// @ts-expect-error
calls.putTeamsById({ path: { id: 1 }, body: { lead: {} } });
({ a: "a" }) satisfies api.PutTeamsByIdError;
(await calls.postFiles({ parts: { file: new Blob() } })).file satisfies string;
// @ts-expect-error
calls.postFiles({ parts: { file: "text" } });
`;

function typeErrors({ cwd }: Project, files: string[]): string[] {
  const { config } = ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent({ ...config, include: [] }, ts.sys, ROOT);
  const roots = files.map((file) => join(cwd, file));
  const program = ts.createProgram(roots, { ...options, declaration: true, noUnusedLocals: true });
  return program
    .getSourceFiles()
    .filter(({ fileName }) => fileName.startsWith(cwd))
    .flatMap((file) => ts.getPreEmitDiagnostics(program, file))
    .map(({ file, start = 0, messageText }) => {
      const source = file?.text.slice(start, start + 80);
      return `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, " ")} at ${source}`;
    });
}

/** Schemas that refer to each other at random, with keywords of the wrong kind among them. */
function randomSchemas(): object {
  const names = fc.integer({ min: 0, max: 3 });
  const groups = Array.from({ length: 40 }, (_, group) => {
    const reference = names.map((index) => ref(`G${group}N${index}`));
    const { schema } = fc.letrec<{ schema: unknown; member: unknown }>((tie) => ({
      member: fc.oneof(
        { maxDepth: 2 },
        reference,
        fc.constantFrom(text, true, null),
        tie("schema"),
      ),
      schema: fc.record(
        {
          type: fc.constantFrom("object", "array", "string", ["integer", "null"], 7),
          nullable: fc.boolean(),
          readOnly: fc.boolean(),
          required: fc.constantFrom(["a"], true),
          properties: fc.record({ a: tie("member") }),
          additionalProperties: reference,
          items: reference,
          allOf: fc.array(tie("member"), { maxLength: 2 }),
          oneOf: fc.array(tie("member"), { maxLength: 2 }),
          discriminator: fc.constant({ propertyName: "a" }),
        },
        { requiredKeys: [] },
      ),
    }));
    return fc
      .sample(schema, { seed: group, numRuns: 4 })
      .map((each, i) => [`G${group}N${i}`, each]);
  });
  return Object.fromEntries(groups.flat());
}

it("writes types that take and refuse the right values", { timeout: 180_000 }, async () => {
  const lines = Object.entries(CASES).flatMap(([name, [, good = [], bad = []]]) => {
    const line = (value: unknown): string => `(${JSON.stringify(value)}) satisfies api.${name};`;
    return [...good.map(line), ...bad.map((value) => `// @ts-expect-error\n${line(value)}`)];
  });
  const many = Array.from({ length: 1000 }, (_, index) => [`/p${index}`, { get: {} }]);
  const project = new Project({
    "api.yaml": openApi(PATHS, SCHEMAS),
    "random.yaml": openApi(Object.fromEntries(many), randomSchemas()),
    "empty.yaml": openApi({}),
  });
  for (const zod of [false, true]) {
    await project.generate({ out: `${zod}`, zod });
    const head = `import * as api from "./${zod}/index.js";`;
    project.write(`${zod}.ts`, [head, CALLS, ...lines].join("\n"));
  }
  await project.generate({ document: "random.yaml", out: "random" });
  await project.generate({ document: "empty.yaml", out: "empty", zod: true });
  const files = ["false.ts", "true.ts", "random/index.ts", "empty/index.ts"];
  expect(typeErrors(project, files)).toEqual([]);
});

it("writes Zod schemas that take and refuse the same values, and change none", async () => {
  const project = new Project({ "api.yaml": openApi(PATHS, SCHEMAS) });
  await project.generate({ zod: true });
  const schemas = await project.load<any>();
  for (const [name, [, good = [], bad = []]] of Object.entries(CASES)) {
    for (const value of good) expect(schemas[name].safeParse(value).data, name).toEqual(value);
    for (const value of bad) expect(schemas[name].safeParse(value).success, name).toBe(false);
  }
});

it("keeps any text of a document as text", async () => {
  const pieces = [
    "*/",
    "/*",
    '"',
    "`",
    "\\",
    "\n",
    "\u2028",
    "$",
    "{",
    "}",
    "../",
    "@internal",
    "é",
    "a",
  ];
  const hostile = fc.array(fc.constantFrom(...pieces, "__proto__"), { minLength: 1, maxLength: 5 });
  const project = new Project({});
  const texts = [
    "__proto__",
    ...fc.sample(hostile, { seed: 1, numRuns: 60 }).map((all) => all.join("")),
  ];
  const paths = texts.map((each, index) => {
    const schema = { enum: [each], description: each, default: each };
    const responses = { 200: content(object({ [each]: schema }, each)) };
    return [
      `/p${index}`,
      { get: { operationId: `m${index}`, tags: [each], summary: each, responses } },
    ];
  });
  const schemas = texts.map((each) => [each, { ...text, pattern: each, title: each }]);
  project.write("api.yaml", openApi(Object.fromEntries(paths), Object.fromEntries(schemas)));
  const { changed } = await project.generate({ zod: true });

  for (const file of changed) {
    expect(file).toMatch(/^[\p{L}\d-]+\.ts$/u);
    expect(project.read(`api/${file}`)).not.toMatch(/^\s*\/?\*.*@internal/m);
  }
  const module = await project.load<any>();
  for (const [index, each] of texts.entries()) {
    const schema = module[`M${index}Response`];
    expect(Object.keys(schema.unwrap().shape)).toEqual([each]);
    expect(schema.safeParse({ [each]: each }).success).toBe(true);
  }
});

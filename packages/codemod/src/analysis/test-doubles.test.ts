import { afterAll, describe, expect, it } from "vitest";
import { LIBRARIES } from "../fixtures/libraries.js";
import { outcomeOf } from "../fixtures/outcome.js";
import { removeScratchProjects } from "../fixtures/scratch-project.js";
import { OBSTACLES } from "./obstacles.js";

afterAll(removeScratchProjects);

const APP = {
  "http.ts": "export const http = new RestTemplate();\nexport const version = 1;",
  "pets.ts": 'import { http } from "./http.js";\nexport const remove = () => http.delete("/pets");',
  "own.ts": `export class Owners {
    constructor(readonly http: RestTemplate) {}
    remove() { return this.http.delete("/owners"); }
  }
  export const owners = new Owners(new RestTemplate());`,
};
const TEST = `import { mock } from "node:test"; import { jest } from "@jest/globals"; import sinon from "sinon";
import { vi } from "vitest"; import { http } from "./http.js";\n`;

describe.each([
  ["installed", LIBRARIES],
  ["not installed", {}],
])("with the library %s", (_, libraries) => {
  it.each([
    'vi.mock("./http", () => ({ http: { getForObject: vi.fn() } }));',
    'vi.mock(import("./http.js"), async () => ({ http: { delete: vi.fn() } }));',
    'const fake = vi.hoisted(() => ({ put: vi.fn() })); vi.mock("./http", () => ({ http: fake }));',
    'vi.mock("./http");',
    'jest.mock("./http", () => ({ http: { delete: jest.fn() } }));',
    'mock.module("./http.js", { namedExports: { http: { delete() {} } } });',
    'proxyquire("./pets", { "./http": { http: { delete() {} } } });',
    'require.cache[require.resolve("./http")] = { exports: { http: { delete() {} } } };',
    'const path = require.resolve("./http"); require.cache[path] = { exports: { http: {} } };',
    'rewire("./pets").__set__("http", { delete() {} });',
    'vi.spyOn(http, "getForObject");',
    'jest.spyOn(http as any, "delete");',
    'for (const name of ["put", "delete"] as const) vi.spyOn(http, name);',
    "Object.assign(http, { delete: vi.fn() });",
    'import * as all from "./http.js"; vi.spyOn(all, "http", "get").mockReturnValue({ put() {} });',
    'import * as all from "./http.js"; jest.replaceProperty(all, "http", { put() {} });',
    'sinon.stub(http, "delete");',
    "sinon.stub(http);",
    'sinon.mock(http).expects("put");',
    'mock.method(http, "delete", async () => {});',
    "http.delete = vi.fn();",
    "vi.mocked(http.delete).mockResolvedValue();",
  ])("%s holds back its template, and no other", async (double) => {
    const { changed, left, leftovers } = await outcomeOf({
      ...libraries,
      ...APP,
      "pets.test.ts": TEST + double,
    });
    expect(changed).toEqual(["own.ts"]);
    expect(left).toEqual([{ at: "pets.test.ts:3", ...OBSTACLES.testDouble }]);
    expect(leftovers[0]?.templates).toMatchObject([{ name: "http", line: 2 }]);
  });

  it.each([
    'vi.mock("./http", () => ({ http: new RestTemplate() }));',
    'jest.mock("./http", () => ({ http: new RestTemplate() }));',
    'vi.mock("./http", () => ({ version: 2 }));',
    'vi.mock("./pets"); vi.mock("./own");',
    'vi.spyOn(new Map(), "delete");',
    'vi.mock("./cache", () => ({ http: { delete: vi.fn() } }));',
    'const send = (to: RestTemplate, verb: string) => to.delete(verb); send(http, "put");',
  ])("%s holds back nothing", async (text) => {
    const { changed, left } = await outcomeOf({ ...libraries, ...APP, "a.test.ts": TEST + text });
    expect(left).toEqual([]);
    expect(changed).toEqual(expect.arrayContaining(Object.keys(APP)));
  });

  it.each([
    'vi.spyOn(require("./http").http, "delete");',
    'jest.mock("unknown-alias/http", () => ({ http: { delete: jest.fn() } }));',
  ])("%s holds back a template by its name", async (double) => {
    const { changed, left } = await outcomeOf({ ...libraries, ...APP, "a.test.ts": TEST + double });
    expect(changed).not.toContain("http.ts");
    expect(left).toEqual([{ at: "a.test.ts:3", ...OBSTACLES.testDouble }]);
  });

  it("keeps a real template in a mock along with the one that it replaces", async () => {
    const { changed } = await outcomeOf({
      ...libraries,
      ...APP,
      "a.test.ts": `${TEST}vi.mock("./http", () => ({ http: new RestTemplate() }));\nconst { put } = http;`,
    });
    expect(changed).toEqual(["own.ts"]);
  });
});

it("reports a fake that is passed in JavaScript, where it is passed", async () => {
  const { changed, left } = await outcomeOf({
    "a.js": 'export const load = (to) => to.getForObject("/", String);\nload(new RestTemplate());',
    "a.test.js": 'import { load } from "./a.js";\nload({ getForObject() {} });',
  });
  expect(changed).toEqual([]);
  expect(left).toEqual([{ at: "a.test.js:2", ...OBSTACLES.standIn }]);
});

it("lets a mocked factory return a real template", async () => {
  const { changed, left } = await outcomeOf({
    "node_modules/mocks/index.d.ts":
      "export function mocked<T>(make: () => T): { mockReturnValue(value: T): void };",
    "a.ts": `import { mocked } from "mocks";
    const make = () => new RestTemplate();
    mocked(make).mockReturnValue(new RestTemplate());`,
  });
  expect([changed, left]).toEqual([["a.ts"], []]);
});

it("minds a mock that a library makes from the type", async () => {
  const { changed, left } = await outcomeOf({
    ...APP,
    "node_modules/mocks/index.d.ts": "export function createMock<T>(): T;",
    "a.test.ts": `import { createMock } from "mocks"; import { Owners } from "./own.js";
    new Owners(createMock<RestTemplate>());`,
  });
  expect(changed).toEqual(["http.ts", "pets.ts"]);
  expect(left).toEqual([{ at: "a.test.ts:3", ...OBSTACLES.testDouble }]);
});

it("moves nothing while __mocks__ replaces the template's package", async () => {
  expect(
    await outcomeOf({ ...APP, "__mocks__/@freshet/client-template.js": "exports.json = 1;" }),
  ).toMatchObject({ changed: [], left: [OBSTACLES.replacedGlobally] });
});

it("minds a fake in __mocks__, but not a real template there", async () => {
  const files = { ...APP, "a.test.ts": 'jest.mock("./http");' };
  expect(
    await outcomeOf({ ...files, "__mocks__/http.ts": "export const http = { delete() {} };" }),
  ).toMatchObject({ changed: ["own.ts"], left: [OBSTACLES.testDouble] });
  expect(
    await outcomeOf({ ...files, "__mocks__/http.ts": "export const http = new RestTemplate();" }),
  ).toMatchObject({ calls: 2, left: [] });
});

it.each([
  ["new RestTemplate()", "{ delete: jest.fn() }"],
  ["{ http: new RestTemplate() }", "{ http: { delete: jest.fn() } }"],
  ["{ make: () => new RestTemplate() }", "{ make: () => ({ delete: jest.fn() }) }"],
])("minds a mock of module.exports = %s", async (real, fake) => {
  const load = 'const { RestTemplate } = require("@freshet/client-template");\n';
  const files = (mock: string) => ({
    "http.js": `${load}module.exports = ${real};`,
    "a.test.js": `${load}jest.mock("./http", () => (${mock}));`,
  });
  const { changed, left } = await outcomeOf(files(fake));
  expect(changed).not.toContain("http.js");
  expect(left).toMatchObject([OBSTACLES.testDouble]);
  expect(await outcomeOf(files(real))).toMatchObject({
    changed: ["a.test.js", "http.js"],
    left: [],
  });
});

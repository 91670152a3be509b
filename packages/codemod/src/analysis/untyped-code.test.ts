import { afterAll, expect, it } from "vitest";
import { outcomeOf } from "../fixtures/outcome.js";
import { removeScratchProjects } from "../fixtures/scratch-project.js";

afterAll(removeScratchProjects);

const NAME = ["$", "{name}"].join("");
const loading = (specifier: string) => ({
  "src/api/http.ts": "export default new RestTemplate();",
  "src/main.ts": `const folder = "./locales/";\nexport const loaded = (await import(${specifier})).default;`,
});

it.each([
  `\`./locales/${NAME}.json\``,
  `\`./locales/${NAME}.js\``,
  `\`./api/${NAME}.json\``,
  `\`./api/${NAME}.route.js\``,
  `\`@/locales/${NAME}.json\``,
  '"./locales/" + name',
  "folder + name",
  'path.join(__dirname, "locales", name)',
])("a load of %s cannot reach the template", async (specifier) => {
  expect(await outcomeOf(loading(specifier))).toMatchObject({
    changed: ["src/api/http.ts"],
    left: [],
  });
});

it.each([
  `\`./api/${NAME}.js\``,
  `\`./${NAME}\``,
  `\`../src/${NAME}/http.js\``,
  `\`@/api/${NAME}\``,
  "name",
  'path.join(__dirname, "api", name)',
])("a load of %s may reach it", async (specifier) => {
  expect(await outcomeOf(loading(specifier))).toMatchObject({
    changed: [],
    left: [{ at: "src/main.ts:2" }],
  });
});

const calling = (call: string) => ({
  "package.json": '{ "dependencies": { "axios": "^1.0.0", "@shop/http": "workspace:*" } }',
  "http.js":
    'const { RestTemplate } = require("@freshet/client-template");\nmodule.exports = new RestTemplate();',
  "use.js": call,
});

it.each([
  'const request = require("supertest");\nrequest(app).delete("/users/1");',
  'import request from "supertest";\nrequest(app).put("/users/1").send({});',
  'const axios = require("axios");\naxios.delete("/users/1");',
  'require("./routes/" + name).delete("/users/1");',
])("%s is not a call on the template", async (call) => {
  expect(await outcomeOf(calling(call))).toMatchObject({ changed: ["http.js"], left: [] });
});

it.each(["@shop/http", "~/http", "http-alias"])("what %s exports may be it", async (specifier) => {
  const { changed } = await outcomeOf(calling(`require("${specifier}").delete("/users/1");`));
  expect(changed).toEqual([]);
});

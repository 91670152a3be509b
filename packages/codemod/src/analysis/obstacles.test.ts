import { afterAll, expect, it } from "vitest";
import { runCommand } from "../command/run-command.js";
import { LIBRARIES } from "../fixtures/libraries.js";
import { IMPORT, outcomeOf } from "../fixtures/outcome.js";
import { removeScratchProjects, scratchProject } from "../fixtures/scratch-project.js";
import { migrate } from "../index.js";
import { OBSTACLES, sharedWith } from "./obstacles.js";

afterAll(removeScratchProjects);

const MAIN = 'export const http = new RestTemplate();\nhttp.delete("/pets");\n';
const REMOVE = 'const remove = (to: RestTemplate) => to.delete("/");\n';
const PROVIDE = 'export const provider = { provide: "HTTP", useValue: http };\n';
const CONSUME = 'class Pets { constructor(@Inject("HTTP") http: RestTemplate) {} }\n';
const NARROWED = `declare function isHttp(value: unknown): value is RestTemplate;
declare const kept: { value: unknown };
if (isHttp(kept.value)) kept.value.delete("/");\n`;
const SUBCLASS = "class Pets { http = new RestTemplate(); }";
const MOCKED = "const mocked = new RestTemplate({ transport: server.transport });\n";

/** For each obstacle, code that has it, and the same code after its advice has been followed. */
const REMEDIES: Record<keyof typeof OBSTACLES, [before: string, after: string, file?: string]> = {
  subclass: ["class Pets extends RestTemplate {}", SUBCLASS],
  methodAsValue: ['["/"].map(http.delete);', '["/"].map((url) => http.delete(url));'],
  memberTest: ['if ("put" in http) run();', "if (http !== undefined) run();"],
  unknownMember: ['http[verb]("/");', 'verb === "put" ? http.put("/", 1) : http.delete("/");'],
  classAsValue: ["if (http instanceof RestTemplate) run();", "if (http !== undefined) run();"],
  injected: [
    "@Injectable() class Pets { constructor(http: RestTemplate) {} }",
    `${PROVIDE}@Injectable() ${CONSUME}`,
  ],
  derivedType: ['const own: Pick<RestTemplate, "put"> = http;', "const own: RestTemplate = http;"],
  typeOfClass: ["let own: InstanceType<typeof RestTemplate>;", "let own: RestTemplate;"],
  blurredType: [
    "function use(given: RestTemplate | Options) {}",
    "function use(given?: RestTemplate, options?: Options) {}",
  ],
  typeLost: [
    'const remove = (to: any) => to.delete("/");\nremove(http);',
    `${REMOVE}remove(http);`,
  ],
  undeclaredProperty: [
    'const app = express();\napp.locals.http = http;\napp.use((request) => request.app.locals.http.delete("/"));',
    'app.use(() => http.delete("/"));',
    "main.js",
  ],
  computedToken: [
    `${PROVIDE}${CONSUME}for (const token of ["HTTP"]) app.get(token).delete("/");`,
    `${PROVIDE}${CONSUME}(app.get("HTTP") as RestTemplate).delete("/");`,
  ],
  calledUntyped: [
    `${REMOVE}remove(http);\nschedule(remove);`,
    `${REMOVE}remove(http);\nschedule(() => remove(http));`,
  ],
  noConsumer: [PROVIDE, PROVIDE + CONSUME],
  noProvider: [CONSUME, PROVIDE + CONSUME],
  unmatchedToken: [PROVIDE + CONSUME.replace('"HTTP"', '"HT" + rest'), PROVIDE + CONSUME],
  untypedConsumer: [
    `${PROVIDE}const own = app.get("HTTP");`,
    `${PROVIDE}const own: RestTemplate = app.get("HTTP");`,
  ],
  otherProvider: [
    `${PROVIDE}${CONSUME}test.overrideProvider("HTTP").useValue({ put() {} });`,
    `${PROVIDE}${CONSUME}${MOCKED}test.overrideProvider("HTTP").useValue(mocked);`,
  ],
  blindOverride: [
    `${PROVIDE}${CONSUME}test.useMocker(createMock);`,
    `${PROVIDE}${CONSUME}${MOCKED}test.overrideProvider("HTTP").useValue(mocked);\ntest.overrideProvider(Cache).useValue(createMock());`,
  ],
  testDouble: [
    'vi.mock("./main", () => ({ http: { put() {} } }));',
    `${MOCKED}vi.mock("./main", () => ({ http: mocked }));`,
  ],
  computedLoad: [
    'use((await import("./" + name)).http);',
    'use((await import("./plugins/" + name)).http);',
  ],
  standIn: [`${REMOVE}remove({ delete() {} } as any);`, `${REMOVE}${MOCKED}remove(mocked);`],
  untypedReceiver: [
    'export const load = (to) => to.getForObject("/", String);',
    'export const load = (to: RestTemplate) => to.getForObject("/", String);',
  ],
  untypedMember: [
    "class Base { get() { const own = this.own; } }\nclass Pets extends Base { own = http; }",
    "class Base {\n/** @type {RestTemplate} */ own; get() { const own = this.own; } }\nclass Pets extends Base { own = http; }",
    "main.js",
  ],
  unclearOverload: [
    "const send = (first, second) => http.exchange(first, second);",
    "const send = (first: string, second) => http.exchange(first, second);",
  ],
  unclearArguments: ["http.put(...args);", "http.put(args[0], args[1], ...args.slice(2));"],
  unorderedArguments: [
    'const find = () => http;\nfind()?.put("/{id}", next(), next());',
    'const find = () => http;\nconst found = find();\nfound?.put("/{id}", next(), next());',
  ],
  opaqueModule: [
    `${IMPORT}import("@freshet/client-template").then((all) => all.json());`,
    `${IMPORT}import { json } from "@freshet/client-template";\njson();`,
  ],
  replacedGlobally: ["RestTemplate.prototype.put = async () => {};", MOCKED],
  reExport: [
    `${IMPORT}export { RestTemplate } from "@freshet/client-template";\nexport const RestClient = 1;`,
    "export const RestClient = 1;",
  ],
  unknownOrigin: [`${NARROWED}const { put } = http;`, NARROWED],
  uneditable: ["const = 1;", "const one = 1;"],
};

it.each(Object.entries(REMEDIES))(
  "the advice for %s works",
  async (obstacle, [before, after, file = "main.ts"]) => {
    const { left } = await outcomeOf({ [file]: MAIN + before });
    expect(left).toContainEqual(expect.objectContaining(OBSTACLES[obstacle as "subclass"]));
    expect(await outcomeOf({ [file]: MAIN + after })).toMatchObject({ changed: [file], left: [] });
  },
);

const USE = 'import { http } from "./main.js";\nhttp.delete("/");\n';

it("advises to move a component's calls into a script, which works", async () => {
  const { left } = await outcomeOf({ "main.ts": MAIN, "A.vue": `<script>${USE}</script>` });
  expect(left).toMatchObject([{ advice: expect.stringContaining("into a .ts or .js file") }]);
  expect(
    await outcomeOf({
      "main.ts": `${MAIN}export const remove = () => http.delete("/");`,
      "A.vue": '<script>import { remove } from "./main.js";\nremove();</script>',
    }),
  ).toMatchObject({ calls: 2, left: [] });
});

it("advises to add a file to the paths, or to mend it, which works", async () => {
  const files = { "main.ts": MAIN, "use.ts": USE };
  expect((await outcomeOf(files, { paths: ["main.ts"] })).left).toMatchObject([
    { advice: expect.stringContaining("Add that file") },
  ]);
  expect((await outcomeOf({ ...files, "use.ts": `${USE}const = ;` })).left).toMatchObject([
    { advice: expect.stringContaining("was skipped") },
  ]);
  expect(await outcomeOf(files)).toMatchObject({ calls: 2, left: [] });
});

it("advises to give a dependency a template of its own, which lets the other move", async () => {
  const files = (given: string) => ({
    "node_modules/sdk/index.d.ts": "export function connect(http: RestTemplate): void;",
    "main.ts": `${MAIN}import { connect } from "sdk";\nconnect(${given});`,
  });
  expect(await outcomeOf(files("http"))).toMatchObject({
    calls: 0,
    left: [sharedWith("node_modules/sdk/index.d.ts:2")],
  });
  expect((await outcomeOf(files("new RestTemplate()"))).calls).toBe(1);
});

it("does not tell a typed parameter to add its type", async () => {
  const { left } = await outcomeOf({
    ...LIBRARIES,
    "main.ts": `${MAIN}import { container } from "tsyringe";
    class Pets { constructor(to: RestTemplate) {} }
    new Pets(http);
    container.resolve(Pets);`,
  });
  expect(left).toMatchObject([OBSTACLES.calledUntyped]);
});

it("names the template that an untyped value may be", async () => {
  const { leftovers } = await outcomeOf({
    "main.ts": `${MAIN}app.locals.http = http;`,
    "use.ts": "const own: RestTemplate = request.app.locals.http;",
  });
  expect(leftovers).toMatchObject([
    { templates: [{ name: "http" }] },
    { ...OBSTACLES.standIn, templates: [{ name: "http" }] },
  ]);
});

it("leaves the package's other imports alone while no template moves", async () => {
  const { changed } = await outcomeOf({
    "main.ts": `${MAIN}const { put } = http;`,
    "types.ts": 'import { json } from "@freshet/client-template";\nexport const type = json();',
  });
  expect(changed).toEqual([]);
});

it.each(["\n", "\r\n", "\r"])("counts lines that end in %j after a rewrite", async (newline) => {
  const text = `${IMPORT}new RestTemplate().close();\n${MAIN}const { put } = http;\n`;
  const cwd = scratchProject({ "main.ts": text.replaceAll("\n", newline) });
  const { changes, leftovers } = await migrate({ cwd });
  const lines = changes[0]!.after.split(/\r\n|\r|\n/);
  expect(lines[leftovers[0]!.line - 1]).toBe("const { put } = http;");
});

it("prints each template that a place holds back, with the line that now makes it", async () => {
  const cwd = scratchProject({
    "main.ts": `${IMPORT}new RestTemplate().close();\nexport const http = new RestTemplate();`,
    "use.ts": 'import { http } from "./main.js";\nconst { put } = http;',
  });
  let printed = "";
  const output = { write: (text: string) => (printed += text) };
  await runCommand([], { cwd, stdout: output, stderr: output });
  expect(printed).toMatch(
    /^use\.ts:2: A method.*\n.*\n {2}Holds back: http, made at main\.ts:4\n\n/,
  );
});

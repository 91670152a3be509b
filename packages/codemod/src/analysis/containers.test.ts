import { afterAll, describe, expect, it } from "vitest";
import { LIBRARIES } from "../fixtures/libraries.js";
import { outcomeOf } from "../fixtures/outcome.js";
import { removeScratchProjects } from "../fixtures/scratch-project.js";
import { OBSTACLES } from "./obstacles.js";

afterAll(removeScratchProjects);

const NEST = 'import { Inject, Injectable, Module, Optional } from "@nestjs/common";\n';
const TSYRINGE = 'import { container, inject, injectable } from "tsyringe";\n';
const INVERSIFY = 'import { Container, inject, injectable } from "inversify";\n';
const ANGULAR =
  'import { Inject, Injectable, InjectionToken, inject, NgModule } from "@angular/core";\n';
const VUE = 'import { inject, provide } from "vue";\n';
const PETS = 'import { HTTP, Pets } from "./consumer.js";\n';

const service = (decorator: string, parameter: string, token = '"HTTP"') =>
  `export const HTTP = ${token};
@${decorator}() export class Pets {
  constructor(${parameter} private http: RestTemplate) {}
  remove() { return USE(this.http); }
}`;
const nestModule = (provider: string) =>
  `${NEST}${PETS}@Module({ providers: [Pets, ${provider}], exports: [HTTP] }) export class App {}`;
const NEST_SERVICE = NEST + service("Injectable", '@Inject("HTTP")');

/** A provider that has the template `MAKE`, and a consumer that does `USE` with it. */
const WIRINGS: Record<string, [provider: string, consumer: string]> = {
  "NestJS, a factory": [nestModule('{ provide: "HTTP", useFactory: () => MAKE }'), NEST_SERVICE],
  "NestJS, an async method": [
    nestModule("{ provide: HTTP, async useFactory() { return MAKE; } }"),
    NEST_SERVICE,
  ],
  "NestJS, a symbol and two decorators": [
    nestModule("{ provide: HTTP, useValue: MAKE }"),
    NEST + service("Injectable", "@Optional() @Inject(HTTP)", 'Symbol("http")'),
  ],
  "NestJS, a field": [
    nestModule("{ provide: HTTP, useValue: MAKE }"),
    `${NEST}export const HTTP = "HTTP";
    export class Pets { @Inject(HTTP) http!: RestTemplate; remove() { return USE(this.http); } }`,
  ],
  "NestJS, a factory's parameter": [
    `${NEST}export const provider = { provide: "HTTP", useValue: MAKE };
    @Module({ providers: [provider] }) export class App {}`,
    `${NEST}@Module({ providers: [
      { provide: "REMOVED", useFactory: (http: RestTemplate) => USE(http), inject: ["HTTP"] },
    ] }) export class Pets {}`,
  ],
  "NestJS, two aliases": [
    nestModule(`{ provide: "HTTP", useExisting: "B" }, { provide: "B", useExisting: "A" },
      { provide: "A", useValue: MAKE }`),
    NEST_SERVICE,
  ],
  "NestJS, a class that a factory builds": [
    `${NEST}import { Pets } from "./consumer.js";
    @Module({ exports: [Pets], providers: [
      { provide: "HTTP", useValue: MAKE },
      { provide: Pets, useFactory: (http: RestTemplate) => new Pets(http), inject: ["HTTP"] },
    ] }) export class App {}
    declare function take<T>(token: new (...args: any[]) => T): T;
    take(Pets).remove();`,
    "export class Pets { constructor(private http: RestTemplate) {} remove() { return USE(this.http); } }",
  ],
  "tsyringe, an alias": [
    `${TSYRINGE}container.registerInstance("A", MAKE);\ncontainer.register("HTTP", { useToken: "A" });`,
    TSYRINGE + service("injectable", '@inject("HTTP")'),
  ],
  "tsyringe, a service": [
    `${TSYRINGE}${PETS}container.register("HTTP", { useValue: MAKE });\ncontainer.resolve(Pets).remove();`,
    TSYRINGE + service("injectable", '@inject("HTTP")'),
  ],
  "tsyringe, a lookup": [
    `${TSYRINGE}container.registerInstance("HTTP", MAKE);`,
    `${TSYRINGE}const http: RestTemplate = container.resolve("HTTP");\nUSE(http);`,
  ],
  Inversify: [
    `${INVERSIFY}${PETS}new Container().bind(HTTP).toConstantValue(MAKE);`,
    INVERSIFY + service("injectable", "@inject(HTTP)", 'Symbol.for("http")'),
  ],
  "Angular, a decorator": [
    `${ANGULAR}${PETS}@NgModule({ providers: [{ provide: HTTP, useValue: MAKE }] }) export class App {}`,
    ANGULAR + service("Injectable", "@Inject(HTTP)", 'new InjectionToken<RestTemplate>("http")'),
  ],
  "Angular, a function": [
    `${ANGULAR}${PETS}@NgModule({ providers: [{ provide: HTTP, useValue: MAKE }] }) export class App {}`,
    `${ANGULAR}export const HTTP = new InjectionToken<RestTemplate>("http");
    export class Pets { http: RestTemplate = inject(HTTP); remove() { return USE(this.http); } }`,
  ],
  Vue: [
    `${VUE}provide("http", MAKE);`,
    `${VUE}const http = inject("http") as RestTemplate;\nUSE(http);`,
  ],
  "a container of one's own": [
    `const kept = new Map<string, unknown>();
    export function put<T>(key: string, value: T) { kept.set(key, value); }
    export function take<T>(key: string) { return kept.get(key) as T; }
    put("http", MAKE);`,
    'import { take } from "./provider.js";\nUSE(take<RestTemplate>("http"));',
  ],
  Awilix: [
    `declare function asValue<T>(value: T): Resolver<T>;
    interface Resolver<T> { resolve(): T }
    export declare const container: { register<T>(key: string, resolver: Resolver<T>): void; resolve<T>(key: string): T };
    container.register("http", asValue(MAKE));`,
    'import { container } from "./provider.js";\nUSE(container.resolve<RestTemplate>("http"));',
  ],
  "a map": [
    'export const kept = new Map<string, unknown>();\nkept.set("http", MAKE);',
    'import { kept } from "./provider.js";\nUSE(kept.get("http") as RestTemplate);',
  ],
};

function wire([provider, consumer]: [string, string], obstacle?: "provider" | "consumer") {
  const held = obstacle === "provider" ? "\nconsole.log(typeof made.put);" : "";
  const use = `($1).delete("/pets")${obstacle === "consumer" ? " && typeof ($1).put" : ""}`;
  return {
    "provider.ts": `const made = new RestTemplate();${held}\n${provider.replace("MAKE", "made")}`,
    "consumer.ts": consumer.replace(/USE\((.*)\)(?=;|,)/, use),
    "free.ts": 'new RestTemplate().delete("/free");',
  };
}

describe.each([
  ["installed", LIBRARIES],
  ["not installed", {}],
])("with the library %s", (_, libraries) => {
  it.each(Object.entries(WIRINGS))("%s: both ends move", async (_, wiring) => {
    expect(await outcomeOf({ ...libraries, ...wire(wiring) })).toMatchObject({
      changed: ["consumer.ts", "free.ts", "provider.ts"],
      calls: 2,
      left: [],
    });
  });

  describe.each(["provider", "consumer"] as const)("and an obstacle in the %s", (end) => {
    it.each(Object.entries(WIRINGS))("%s: both ends stay", async (_, wiring) => {
      const { changed, leftovers } = await outcomeOf({ ...libraries, ...wire(wiring, end) });
      expect(changed).toEqual(["free.ts"]);
      expect(leftovers).toMatchObject([
        { ...OBSTACLES.methodAsValue, templates: [{ name: "made", line: 2 }] },
      ]);
    });
  });

  it.each([
    [`${NEST}class Other { constructor(@Inject("HTTP") http: any) {} }`, "untypedConsumer"],
    [`${NEST}class Other { @Inject("HTTP") http!: { put(): void }; }`, "untypedConsumer"],
    ['export default { provide: "B", useExisting: "HTTP" };', "noConsumer"],
    ['export default { inject: { own: { from: "HTTP" } } };', "untypedConsumer"],
    ['for (const token of ["HTTP"]) app.get(token).delete("/pets");', "computedToken"],
    ['const own = await app.resolve("HT" + rest);\nown.put("/pets", 1);', "computedToken"],
    [
      `declare function take<T = any>(token: string): T;
      const remove = (own: any) => own.delete("/pets");
      ["HTTP"].forEach((token) => remove(take(token)));`,
      "computedToken",
    ],
    ['export default { provide: "B", useFactory: (a) => a, inject: ["HTTP"] };', "untypedConsumer"],
    ['app.get("HTTP").delete("/pets");', "untypedConsumer"],
    ['app.get(name).getForObject("/pets");', "untypedReceiver"],
    ['app.get("HT" + rest)[verb]("/pets");', "computedToken"],
    ['const own = app.get(token);\nown.delete.bind(own)("/pets");', "computedToken"],
    ["builder.useMocker(createMock);", "blindOverride"],
    ['builder.useMocker(() => ({ getForObject: async () => "hi" }));', "blindOverride"],
    [
      "for (const [token, fake] of fakes) builder.overrideProvider(token).useValue(fake);",
      "blindOverride",
    ],
    [
      "const fake = { delete() {} };\ncontainer.register(token, { useValue: fake });",
      "otherProvider",
    ],
    ['export default { provide: "HTTP", useValue: { delete() {} } };', "otherProvider"],
    ['builder.overrideProvider("HTTP").useValue({ delete() {} });', "otherProvider"],
    [`${NEST}class Other { constructor(@Inject("B") http: RestTemplate) {} }`, "noProvider"],
    [`${NEST}class Other { constructor(@Inject(token) http: RestTemplate) {} }`, "unmatchedToken"],
    ['export default { provide: "B", useValue: new RestTemplate() };', "noConsumer"],
  ] as const)("both ends stay beside %s", async (other, obstacle) => {
    const files = wire(WIRINGS["NestJS, a factory"]!);
    const { changed, left } = await outcomeOf({ ...libraries, ...files, "other.ts": other });
    expect(changed).toEqual(["free.ts"]);
    expect(left).toEqual([{ at: expect.stringContaining("other.ts"), ...OBSTACLES[obstacle] }]);
  });

  it.each([
    'describe("HTTP", () => {}); console.log("HTTP", {}); export default { protocol: "HTTP" };',
    'builder.overrideProvider("HTTP").useValue(new RestTemplate());',
    `${PETS}new Pets(new RestTemplate());`,
    `${PETS}export default { provide: "ANIMALS", useClass: Pets };`,
    'import request from "supertest";\nrequest(app.getHttpServer()).delete("/pets");',
    "builder.useMocker(() => new RestTemplate());",
    "builder.overrideProvider(getRepositoryToken(Pet)).useValue({ find() {}, delete() {} });",
    'builder.overrideProvider("STORE").useValue({ delete: jest.fn() });',
    'db.collection("pets").delete(id); db.table(name).delete({ id }); cache.delete(key);',
  ])("both ends move beside %s", async (other) => {
    const files = wire(WIRINGS["NestJS, a factory"]!);
    const outcome = await outcomeOf({ ...libraries, ...files, "other.ts": other });
    expect(outcome).toMatchObject({ calls: 2, left: [] });
  });

  it("keeps both ends for a template that is passed to the service by hand", async () => {
    const other = `${PETS}const own = new RestTemplate();\nnew Pets(own);\nconst { put } = own;`;
    const files = wire(WIRINGS["NestJS, a factory"]!);
    const { changed } = await outcomeOf({ ...libraries, ...files, "other.ts": other });
    expect(changed).toEqual(["free.ts"]);
  });

  it.each([
    'const http = inject<RestTemplate>("http");\nhttp?.delete("/pets");',
    'export default { inject: ["http"], created() { this.http.delete("/pets"); } };',
  ])("keeps what is provided to a component that does %s", async (script) => {
    const { changed } = await outcomeOf({
      ...libraries,
      "main.ts": `${VUE}provide("http", new RestTemplate());`,
      "Pets.vue": `<script lang="ts">\nimport type { RestTemplate } from "@freshet/client-template";\n${VUE}${script}\n</script>`,
    });
    expect(changed).toEqual([]);
  });
});

it("keeps what a component's options provide, along with its consumer", async () => {
  const { changed, leftovers } = await outcomeOf({
    ...LIBRARIES,
    "app.ts": "export default { provide() { return { http: new RestTemplate() }; } };",
    "pets.ts": `${VUE}inject<RestTemplate>("http")?.delete("/pets");`,
  });
  expect(changed).toEqual([]);
  expect(leftovers).toMatchObject([{ ...OBSTACLES.noProvider, templates: [{ name: "http" }] }]);
});

it("names a template by the token that it is registered under", async () => {
  const { leftovers } = await outcomeOf({
    ...LIBRARIES,
    "app.ts": `${TSYRINGE}container.register("HTTP", { useValue: new RestTemplate() });`,
  });
  expect(leftovers).toMatchObject([{ templates: [{ name: '"HTTP"' }] }]);
});

it("keeps a consumer that nothing is seen to call, while a template is out of sight", async () => {
  const { changed, left } = await outcomeOf({
    "main.ts": 'import { load } from "loader";\nload("services/*", { http: new RestTemplate() });',
    "services/pets.ts": 'export default ({ http }: { http: RestTemplate }) => http.delete("/");',
  });
  expect(changed).toEqual([]);
  expect(left).toEqual([{ at: "main.ts:3", ...OBSTACLES.typeLost }]);
});

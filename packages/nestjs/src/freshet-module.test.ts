import "reflect-metadata";
import { RestClient } from "@freshet/client-fluent";
import { getExchange, httpInterface } from "@freshet/client-interface";
import { Mono, WebClient } from "@freshet/client-reactive";
import { reply } from "@freshet/test-server";
import { serve } from "@freshet/test-server/vitest";
import { Injectable, Module, type ModuleMetadata } from "@nestjs/common";
import { Test } from "@nestjs/testing";
import { expect, onTestFinished, test } from "vitest";
import {
  clientToken,
  FreshetModule,
  InjectClient,
  InjectInterface,
  interfaceToken,
} from "./index.js";

const Pets = httpInterface({ url: "/pets" }, { name: getExchange({ returns: String }) });
const serverOf = async (body: string) => (await serve(reply(200, {}, body))).url;

function moduleOf(metadata: ModuleMetadata) {
  class Feature {}
  Module(metadata)(Feature);
  return Feature;
}

/** A module that imports nothing, with a service that keeps what is injected. */
function feature(...decorators: ParameterDecorator[]) {
  class Service {
    injected: any[];
    lastWords: unknown;
    constructor(...injected: any[]) {
      this.injected = injected;
    }
    async onApplicationShutdown() {
      this.lastWords = await this.injected[0].get?.().retrieve().body?.(String);
    }
  }
  for (const [index, decorate] of decorators.entries()) decorate(Service, undefined, index);
  Injectable()(Service);
  return { Service, module: moduleOf({ providers: [Service] }) };
}

const compile = (...imports: any[]) => Test.createTestingModule({ imports }).compile();

test("gives every module its named clients and interfaces, and closes them last", async () => {
  const { Service, module } = feature(InjectClient(), InjectClient("pets"), InjectInterface(Pets));
  const app = await compile(
    module,
    FreshetModule.register({ baseUrl: await serverOf("plain") }),
    FreshetModule.register({
      name: "pets",
      baseUrl: await serverOf("Rex"),
      interfaces: [Pets],
      client: WebClient,
    }),
  );
  const service = app.get(Service);
  const [plain, reactive, pets] = service.injected;
  expect([await reactive.get().retrieve().bodyToMono(String), await pets.name()]).toEqual([
    "Rex",
    "Rex",
  ]);
  expect(pets.name()).toBeInstanceOf(Mono);
  await app.close();
  expect(service.lastWords).toBe("plain");
  for (const call of [plain.get().retrieve().body(), pets.name()])
    await expect(call).rejects.toThrow(/closed/);
});

test("closes its clients after the hooks of a module, however deep that is imported", async () => {
  const { Service, module } = feature(InjectClient());
  const deep = [1, 2, 3, 4].reduce((inner) => moduleOf({ imports: [inner] }), module);
  const app = await compile(FreshetModule.register({ baseUrl: await serverOf("bye") }), deep);
  const service = app.get(Service);
  await app.close();
  expect(service.lastWords).toBe("bye");
});

test("takes options from other providers", async () => {
  const config = moduleOf({
    providers: [{ provide: "URL", useValue: await serverOf("Rex") }],
    exports: ["URL"],
  });
  const useFactory = async (baseUrl: string) => ({ baseUrl });
  const app = await compile(
    FreshetModule.registerAsync({
      name: "pets",
      interfaces: [Pets],
      imports: [config],
      inject: ["URL"],
      useFactory,
    }),
  );
  onTestFinished(() => app.close());
  expect(await app.get(interfaceToken(Pets)).name()).toBe("Rex");
});

test("lets a test override a client, which its interfaces then use, and leaves that open", async () => {
  const own = RestClient.create(await serverOf("fake"));
  const imports = [
    FreshetModule.register({ name: "pets", baseUrl: "http://127.0.0.1:1", interfaces: [Pets] }),
  ];
  const app = await Test.createTestingModule({ imports })
    .overrideProvider(clientToken("pets"))
    .useValue(own)
    .compile();
  const pets = app.get(interfaceToken(Pets));
  await app.close();
  expect(await pets.name()).toBe("fake");
});

test("takes one registration that two modules import", async () => {
  const shared = FreshetModule.register({ name: "pets" });
  const app = await compile(moduleOf({ imports: [shared] }), moduleOf({ imports: [shared] }));
  expect(app.get(clientToken("pets")).mutate).toBeTypeOf("function");
});

const named = (name: string, options = {}) => FreshetModule.register({ name, ...options });

test.each<[() => unknown[], RegExp]>([
  [() => [named("pets"), feature(InjectClient("vets")).module], /FreshetClient\(vets\)/],
  [
    () => [named("pets"), feature(InjectInterface(Pets)).module],
    /FreshetInterface\(\/pets \{ name \}\)/,
  ],
  [() => [named("pets"), moduleOf({ imports: [named("pets")] })], /"pets" is registered twice/],
  [
    () => [named("a", { interfaces: [Pets] }), named("b", { interfaces: [Pets] })],
    /\/pets .* both "a" and "b"/,
  ],
  [() => [named("pets", { baseURL: "http://a" })], /"pets".*Unknown client option "baseURL"/],
  [() => [named("pets", { client: {} })], /RestClient or WebClient/],
  [() => [named("")], /name is a string/],
  [() => [named("pets", { interfaces: [undefined] })], /httpInterface/],
  [
    () => [FreshetModule.registerAsync({ name: "pets", baseUrl: "" } as any)],
    /such as baseUrl.*useFactory/,
  ],
  [
    () => [FreshetModule.registerAsync({ useFactory: () => ({ interfaces: [] }) as any })],
    /beside useFactory/,
  ],
])("fails at start-up, and says why: %#", async (imports, message) => {
  await expect((async () => compile(...imports()))()).rejects.toThrow(message);
});

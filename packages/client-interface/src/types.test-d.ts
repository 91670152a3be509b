import { RestClient } from "@freshet/client-fluent";
import { type Flux, type Mono, WebClient } from "@freshet/client-reactive";
import { RestTemplate } from "@freshet/client-template";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";
import {
  createClient,
  deleteExchange,
  entityOf,
  getExchange,
  type Handlers,
  type HttpHeaders,
  headersOnly,
  httpExchange,
  httpInterface,
  type InterfaceClient,
  implement,
  json,
  ProblemDetail,
  postExchange,
  putExchange,
  ResponseEntity,
  streamOf,
} from "./index.js";

const Pet = z.object({ id: z.number() });
type Pet = z.infer<typeof Pet>;

const Pets = httpInterface(
  { url: "/owners/{owner}" },
  {
    get: getExchange({ url: "/{id}{?fields}", returns: Pet }),
    entity: getExchange({ returns: entityOf(Pet) }),
    head: httpExchange({ method: "HEAD", returns: headersOnly }),
    watch: getExchange({ returns: streamOf(Pet) }),
    export: getExchange({ returns: entityOf(streamOf(Pet)) }),
    remove: deleteExchange(),
  },
);
const Misc = httpInterface(
  {},
  {
    ping: getExchange(),
    text: getExchange({ returns: String }),
    untyped: getExchange({ returns: entityOf() }),
    list: getExchange({
      params: z.object({ page: z.number().default(1) }),
      returns: json<Pet[]>(),
    }),
    find: getExchange({ params: z.object({ q: z.string() }) }),
    add: postExchange({ body: Pet, headers: z.object({ "X-Key": z.string() }) }),
    upload: postExchange({ parts: z.object({ file: z.instanceof(Blob) }) }),
    photo: putExchange({ body: Blob }),
    any: postExchange(),
    dynamic: getExchange({ url: "" as string }),
  },
);
const path = { owner: "me" };
const pets = createClient(Pets, RestClient.create());
const misc = createClient(Misc, RestClient.create());

test("RestClient and RestTemplate give promises and async iterables", () => {
  for (const api of [pets, createClient(Pets, new RestTemplate())]) {
    expectTypeOf(api.get({ path: { ...path, id: 1 } })).toEqualTypeOf<Promise<Pet>>();
    expectTypeOf(api.entity({ path })).toEqualTypeOf<Promise<ResponseEntity<Pet>>>();
    expectTypeOf(api.head({ path })).toEqualTypeOf<Promise<HttpHeaders>>();
    expectTypeOf(api.watch({ path })).toEqualTypeOf<AsyncIterable<Pet>>();
    expectTypeOf(api.export({ path })).toEqualTypeOf<Promise<ResponseEntity<AsyncIterable<Pet>>>>();
    expectTypeOf(api.remove({ path })).toEqualTypeOf<Promise<void>>();
  }
  expectTypeOf(misc.text()).toEqualTypeOf<Promise<string>>();
  expectTypeOf(misc.list()).toEqualTypeOf<Promise<Pet[]>>();
  expectTypeOf(misc.untyped()).toEqualTypeOf<Promise<ResponseEntity<unknown>>>();
  expectTypeOf(pets).toExtend<InterfaceClient<typeof Pets>>();
});

test("WebClient gives Mono and Flux", () => {
  const api = createClient(Pets, WebClient.create());
  expectTypeOf(api.get({ path: { ...path, id: 1 } })).toEqualTypeOf<Mono<Pet>>();
  expectTypeOf(api.watch({ path })).toEqualTypeOf<Flux<Pet>>();
  expectTypeOf(api.export({ path })).toEqualTypeOf<Mono<ResponseEntity<Flux<Pet>>>>();
  expectTypeOf(api.remove({ path })).toEqualTypeOf<Mono<void>>();
});

test("path comes from both templates, less the client's defaults", () => {
  pets.get({ path: { owner: "me", id: 1, fields: ["a"] } });
  pets.get({ url: new URL("https://pets.test/1") });
  pets.get({ url: "/v2/{name}", path: { name: "Rex" } });
  // @ts-expect-error: the call's template has another variable
  pets.get({ url: "/v2/{name}", path });
  misc.dynamic({ path: { anything: 1 } });
  // @ts-expect-error: no argument
  pets.remove();
  // @ts-expect-error: no id
  pets.get({ path });
  // @ts-expect-error: no such variable
  pets.remove({ path: { owner: "me", id: 1 } });
  // @ts-expect-error: no variables at all
  misc.ping({ path: { id: 1 } });

  const defaultUriVariables = { owner: "me" };
  createClient(Pets, RestClient.create({ defaultUriVariables })).remove();
  createClient(Pets, new RestTemplate({ defaultUriVariables })).get({ path: { id: 1 } });
  createClient(Pets, WebClient.create({ defaultUriVariables })).remove({ path });
  // @ts-expect-error: id has no default
  createClient(Pets, WebClient.create({ defaultUriVariables })).get();
});

test("fields are typed by their schemas, and free-form without one", () => {
  interface Filter {
    tags: string[];
  }
  misc.ping({ params: { tags: ["a"] } as Filter, headers: { a: 1 }, cookies: { b: "2" } });
  misc.any({ body: [1] });
  misc.any({ parts: { a: new Blob() } });
  misc.add({ body: { id: 1 }, headers: { "X-Key": "k", "X-Trace": "t" } });
  misc.photo({ body: new Blob() });
  // @ts-expect-error: a GET has no body
  misc.ping({ body: {} });
  // @ts-expect-error: not beside other fields either
  pets.get({ path: { ...path, id: 1 }, body: {} });
  // @ts-expect-error: nor has a HEAD
  pets.head({ path, parts: {} });
  // @ts-expect-error: a record cannot go in a query
  misc.ping({ params: { a: { b: 1 } } });
  // @ts-expect-error: q is required
  misc.find();
  // @ts-expect-error: page is a number
  misc.list({ params: { page: "1" } });
  // @ts-expect-error: no such parameter
  misc.list({ params: { pgae: 1 } });
  // @ts-expect-error: no body
  misc.add({ headers: { "X-Key": "k" } });
  // @ts-expect-error: no header
  misc.add({ body: { id: 1 } });
  // @ts-expect-error: parts are the body
  misc.upload({ parts: { file: new Blob() }, body: {} });
  // @ts-expect-error: not a Blob
  misc.photo({ body: "x" });
});

test("bad declarations do not compile", () => {
  // @ts-expect-error: a GET has no body
  getExchange({ url: "/", body: Pet });
  // @ts-expect-error: misspelt
  postExchange({ url: "/", retuns: Pet });
  // @ts-expect-error: misspelt
  httpInterface({ url: "/", acept: "text/plain" }, {});
  // @ts-expect-error: no method
  httpExchange({ url: "/" });
  // @ts-expect-error: no element type
  streamOf(Blob);
  // @ts-expect-error: not a client
  createClient(Pets, RestClient.builder());
});

test("handlers get outputs, and return what is declared", () => {
  const handlers: Handlers<typeof Pets> = {
    get({ path, body }) {
      expectTypeOf(path).toEqualTypeOf<{
        readonly owner: string;
        readonly id: string;
        readonly fields?: string;
      }>();
      expectTypeOf(body).toEqualTypeOf<undefined>();
      return path.id === "1" ? { id: 1 } : ProblemDetail.forStatus(404);
    },
    entity: async () => new ResponseEntity({ status: 201, body: { id: 1 } }),
    head: () => ({ etag: '"1"' }),
    async *watch() {
      yield { id: 1 };
    },
    export: () => [{ id: 1 }],
    remove: async () => {},
  };
  expectTypeOf(implement(Pets, handlers)).toEqualTypeOf<(request: Request) => Promise<Response>>();
  implement(Pets, { ...handlers, remove: () => new ResponseEntity({ status: 202 }) });
  // @ts-expect-error: handlers are missing
  implement(Pets, { get: handlers.get });
  // @ts-expect-error: not a Pet
  implement(Pets, { ...handlers, get: () => ({ id: "1" }) });
  // @ts-expect-error: nothing is not a Pet
  implement(Pets, { ...handlers, get: () => {} });
  // @ts-expect-error: not a stream
  implement(Pets, { ...handlers, watch: () => ({ id: 1 }) });

  type InputOf<Name extends keyof typeof Misc.methods> = Parameters<Handlers<typeof Misc>[Name]>[0];
  expectTypeOf<InputOf<"list">["params"]>().toEqualTypeOf<{ page: number }>();
  expectTypeOf<InputOf<"add">["body"]>().toEqualTypeOf<Pet>();
  expectTypeOf<InputOf<"add">["headers"]>().toEqualTypeOf<{ "X-Key": string }>();
  expectTypeOf<InputOf<"ping">["headers"]>().toEqualTypeOf<HttpHeaders>();
});

test("headers, cookies and attributes may be of an interface type", () => {
  interface Keyed {
    "X-Key": string;
    "X-Trace"?: string;
  }
  interface Nested {
    "X-Key": string;
    a: { b: 1 };
  }
  const keyed = {} as Keyed;
  misc.ping({ headers: keyed, cookies: keyed, attributes: keyed });
  misc.add({ body: { id: 1 }, headers: keyed });
  misc.ping({ headers: [["a", "b"]] });
  misc.ping({ headers: {} as HttpHeaders });
  // @ts-expect-error: no header's value
  misc.ping({ headers: {} as Nested });
  // @ts-expect-error: nor beside a schema
  misc.add({ body: { id: 1 }, headers: {} as Nested });
  // @ts-expect-error: no pairs
  misc.ping({ headers: ["a", "b"] });
  // @ts-expect-error: no cookie's value
  misc.ping({ cookies: { a: 1 } });
});

test("an exploded variable may be a list", () => {
  const Files = httpInterface({}, { find: getExchange({ url: "/{id}{/dirs*}{?page,tag*}" }) });
  implement(Files, {
    find({ path }) {
      expectTypeOf(path).toEqualTypeOf<{
        readonly id: string;
        readonly dirs?: string;
        readonly page?: string;
        readonly tag?: string | string[];
      }>();
    },
  });
});

test("a definition that is typed from a parameter has methods by any name", () => {
  type Taken = Parameters<typeof createClient>[0] | Parameters<typeof implement>[0];
  expectTypeOf<Taken["methods"][string]>().toHaveProperty("options");
});

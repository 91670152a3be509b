import { expectTypeOf, test } from "vitest";
import { z } from "zod";
import {
  type BodyType,
  type ClientOptions,
  json,
  RequestEntity,
  type ResponseEntity,
  RestClient,
  type ServerSentEvent,
  type StandardSchema,
} from "./index.js";

const client = RestClient.create("http://h");
const Pet = z.object({ id: z.string().transform(Number) });
interface Pet {
  id: number;
}

test("each stage offers only what is valid next", () => {
  client.post().uri("/").header("a", "b").body({}).contentType("a/b").header("a", "b").retrieve();
  // @ts-expect-error a GET has no body
  client.get().body({});
  // @ts-expect-error nor a content type
  client.get().uri("/").contentType("a/b");
  // @ts-expect-error uri comes once
  client.get().uri("/").uri("/");
  // @ts-expect-error and first
  client.post().header("a", "b").uri("/");
  // @ts-expect-error body comes once
  client.post().body({}).header("a", "b").body({});
  // @ts-expect-error headers come before retrieve
  client.get().retrieve().header("a", "b");
  // @ts-expect-error a GET entity has no body
  RequestEntity.get("/").body({});
  // @ts-expect-error the value is the schema's input
  client.post().body({ id: 1 }, Pet);
});

test("a literal template's variables are checked", () => {
  const get = client.get();
  const pet: Pet = { id: 1 };
  get.uri("/{a}/{+b-c}/{a}{?page}", 1, "x", new Date());
  get.uri("/{a,b*}{/c:3}{?page,size}", { a: 1, b: [1], c: "x", page: undefined });
  get.uri("/pets{?page}");
  get.uri("/pets/{id}", pet).query(pet);
  // @ts-expect-error missing
  get.uri("/pets/{id}");
  // @ts-expect-error missing from the record
  get.uri("/pets/{id}{?page}", { page: 1 });
  // @ts-expect-error misspelt
  get.uri("/pets/{id}", { ID: 1 });
  // @ts-expect-error surplus
  get.uri("/pets/{id}", 1, 2);
  // @ts-expect-error surplus in the record
  get.uri("/pets/{id}", { id: 1, page: 2 });
  // @ts-expect-error surplus, with no variables at all
  get.uri("/pets", { page: 2 });
  // @ts-expect-error positions skip optional variables
  get.uri("/pets{?page}", 2);
  // @ts-expect-error undefined
  get.uri("/pets/{id}", 1 as number | undefined);
  // @ts-expect-error undefined in the record
  get.uri("/pets/{id}", { id: undefined });
  // @ts-expect-error a URL has no variables
  get.uri(new URL("http://h"), 1);
  // @ts-expect-error a query is flat
  get.query({ filter: { a: 1 } });
});

test("steps take what a program has at hand", () => {
  interface Tracing {
    "X-Trace"?: string;
  }
  const { headers } = {} as ResponseEntity;
  client
    .get()
    .headers({} as Tracing)
    .ifNoneMatch(headers.etag)
    .ifModifiedSince(headers.lastModified)
    .signal(({} as RequestInit).signal)
    .timeout(undefined);
  client.post().body({ id: "1", password: "stripped" }, Pet);
  // @ts-expect-error a header is flat
  client.get().headers({ a: { b: 1 } });
});

test("any other template compiles", () => {
  const text = "" as string;
  client.get().uri(text);
  client.get().uri(text, 1, 2);
  client.get().uri(text, { a: 1 });
  client.get().uri(`${text}/{id}`, 1, 2);
  client.get().uri(text as string | URL);
  client.get().uri("/{id}", (builder) => builder.build(1));
});

test("default variables are skipped", () => {
  const created = RestClient.create({ baseUrl: "http://{host}", defaultUriVariables: { v: 1 } });
  expectTypeOf(created).toEqualTypeOf<RestClient<"host" | "v">>();
  const built = RestClient.builder()
    .timeout(1)
    .defaultUriVariables({ v: 1 })
    .timeout(1)
    .build()
    .mutate()
    .build();
  built.get().uri("/{v}/{id}", 7);
  created.get().uri("/{v}/{id}", { id: 7, v: 2, host: "h" });
  // @ts-expect-error v takes no position
  built.get().uri("/{v}/{id}", 2, 7);
  const plain: RestClient = built;
  plain.get().uri("/{id}", 7);
  expectTypeOf(RestClient.create({} as ClientOptions)).toEqualTypeOf<RestClient>();
  expectTypeOf(RestClient.create<"v">({} as ClientOptions)).toEqualTypeOf<RestClient<"v">>();
  expectTypeOf(RestClient.create({ baseUrl: "http://{host}" })).toEqualTypeOf<RestClient<"host">>();
  const unknown = RestClient.create({ defaultUriVariables: {} as Record<string, string> });
  unknown.get().uri("/{v}/{id}", 7);
});

test("the body type gives the result's", async () => {
  const response = client.get().retrieve();
  expectTypeOf(await response.body(Pet)).toEqualTypeOf<Pet>();
  expectTypeOf(await response.body(json<Pet[]>())).toEqualTypeOf<Pet[]>();
  expectTypeOf(await response.body<Pet>()).toEqualTypeOf<Pet>();
  expectTypeOf(await response.body<string>(String)).toEqualTypeOf<string>();
  expectTypeOf(await response.body(String)).toEqualTypeOf<string>();
  expectTypeOf(await response.body(Uint8Array)).toEqualTypeOf<Uint8Array<ArrayBuffer>>();
  expectTypeOf(await response.body(Blob)).toEqualTypeOf<Blob>();
  expectTypeOf(await response.body(FormData)).toEqualTypeOf<FormData>();
  expectTypeOf(await response.body(URLSearchParams)).toEqualTypeOf<URLSearchParams>();
  expectTypeOf(await response.body(ReadableStream)).toExtend<ReadableStream<Uint8Array>>();
  expectTypeOf(await response.optionalBody(Pet)).toEqualTypeOf<Pet | undefined>();
  expectTypeOf(await response.toEntity(Pet)).toEqualTypeOf<ResponseEntity<Pet>>();
  expectTypeOf(response.stream(Pet)).toEqualTypeOf<AsyncIterable<Pet>>();
  expectTypeOf(response.events({ reconnect: true })).toEqualTypeOf<
    AsyncIterable<ServerSentEvent<string>>
  >();
  expectTypeOf(
    await client.get().exchange((_, reply) => (reply.status === 404 ? null : reply.body(Pet))),
  ).toEqualTypeOf<Pet | null>();
  // @ts-expect-error an untyped body is unknown
  (await response.body()).id;
  // @ts-expect-error and is not inferred from the assignment
  const _pet: Pet = await response.body();
  // @ts-expect-error a class is no body type
  response.body(Date);
});

test("a generic wrapper keeps its type", () => {
  const bySchema = <Body>(schema: StandardSchema<Body>): Promise<Body> =>
    client.get().retrieve().body(schema);
  const byType = <Body>(type: BodyType<Body>): Promise<Body> =>
    client.get().retrieve().body<Body>(type);
  expectTypeOf([bySchema(Pet), byType(Pet)]).toEqualTypeOf<Promise<Pet>[]>();
});

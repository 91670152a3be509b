import { map, type Observable, of, retry } from "rxjs";
import { expectTypeOf, test } from "vitest";
import { type Flux, json, type Mono, type ResponseEntity, WebClient } from "./index.js";

const client = WebClient.create({ defaultUriVariables: { v: 1 } });
const response = client.get().uri("/{v}/{id}", 7).retrieve();

test("results are Monos and Fluxes of the type", async () => {
  expectTypeOf(await response.bodyToMono(json<number>()).pipe(retry(2), map(String))).toBeString();
  expectTypeOf(response.bodyToMono()).toEqualTypeOf<Mono<unknown>>();
  expectTypeOf(response.bodyToFlux(String).pipe(retry(2))).toEqualTypeOf<Observable<string>>();
  expectTypeOf(response.toEntityFlux(String)).toEqualTypeOf<Mono<ResponseEntity<Flux<string>>>>();
  expectTypeOf(
    await client
      .get()
      .exchangeToMono((reply) => (reply.status === 404 ? of(null) : reply.bodyToMono(String))),
  ).toEqualTypeOf<string | null>();
  expectTypeOf(client.get().exchangeToFlux((reply) => reply.bodyToFlux(String))).toEqualTypeOf<
    Flux<string>
  >();
  expectTypeOf(
    client.get().exchangeToFlux(async (reply) => reply.bodyToFlux(String)),
  ).toEqualTypeOf<Flux<string>>();
});

test("the request steps are the fluent client's", () => {
  // @ts-expect-error a GET has no body
  client.get().bodyValue(1);
  // @ts-expect-error a body comes once
  client.post().bodyValue(1).body(of(1));
  // @ts-expect-error a variable is missing
  client.mutate().build().get().uri("/{v}/{id}");
});

test("Spring's ways to fail compile", () => {
  const request = client.get();
  expectTypeOf(
    request.exchangeToMono((r) => (r.status === 200 ? r.bodyToMono(String) : r.createError())),
  ).toEqualTypeOf<Mono<string>>();
  expectTypeOf(
    request.exchangeToFlux((r) => (r.status === 200 ? r.bodyToFlux(String) : r.createError())),
  ).toEqualTypeOf<Flux<string>>();
  response
    .onStatus(404, () => new Error("None."))
    .onStatus(404, (_, reply) => reply.createError())
    .onStatus(404, () => of(new Error("None.")))
    .onStatus(404, async () => {})
    .onStatus(404, (_, reply) => reply.bodyToMono(String).pipe(map((text) => new Error(text))))
    // @ts-expect-error a handler cannot give the body
    .onStatus(404, () => ({ id: 0 }));
  client.post().body(response.bodyToMono(String), json<string>());
  client.mutate().statusHandler(404, (_, reply) => reply.bodyToMono(String).pipe(map(Error)));
});

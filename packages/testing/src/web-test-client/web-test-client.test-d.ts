import { WebTestClient } from "@freshet/testing";
import express from "express";
import { Hono } from "hono";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";

const Pet = z.object({ id: z.number() });
type Pet = z.infer<typeof Pet>;
const client = WebTestClient.bindToListener(express());

test("results take the type that was asked for", async () => {
  const reply = WebTestClient.bindToFetch(new Hono()).get().exchange().expectStatus().isOk();
  expectTypeOf((await reply.expectBody(Pet).returnResult()).body).toEqualTypeOf<Pet>();
  expectTypeOf((await reply.expectBodyList(Pet).returnResult()).body).toEqualTypeOf<Pet[]>();
  expectTypeOf((await reply.returnResult(Pet)).body).toEqualTypeOf<AsyncIterable<Pet>>();
  expectTypeOf((await reply.returnResult()).body).toBeUnknown();
});

test("wrong calls do not compile", () => {
  // @ts-expect-error A GET has no body.
  client.get().body({});
  // @ts-expect-error The variable is missing.
  client.get().uri("/pets/{id}");
  const pet = client.get().exchange().expectBody(Pet);
  // @ts-expect-error That is no Pet.
  pet.isEqualTo({ id: "1" });
  WebTestClient.bindToFetch(new Hono(), { defaultUriVariables: { id: 1 } })
    .get()
    .uri("/pets/{id}");
});

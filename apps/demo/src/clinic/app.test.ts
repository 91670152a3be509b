import { RestClient } from "@freshet/client-fluent";
import { createClient } from "@freshet/client-interface";
import { MockRestServer, WebTestClient } from "@freshet/testing";
import { expect, it } from "vitest";
import { Pet, PetsApi } from "./api.js";
import { clinicApp } from "./app.js";

const clinic = () => WebTestClient.bindToFetch(clinicApp().fetch);

it("adds a pet, finds it and removes it", async () => {
  const client = clinic();
  await client
    .post()
    .uri("/pets")
    .body({ name: "Bean", species: "dog" })
    .exchange()
    .expectStatus()
    .isCreated()
    .expectHeader()
    .location("/pets/3");
  await client
    .get()
    .uri("/pets/{id}", 3)
    .exchange()
    .expectBody()
    .jsonPath("$.name")
    .isEqualTo("Bean");
  await client.delete().uri("/pets/{id}", 3).exchange().expectStatus().isNoContent();
  await client.get().uri("/pets/{id}", 3).exchange().expectStatus().isNotFound();
});

it("refuses a pet of an unknown species", async () => {
  await clinic()
    .post()
    .uri("/pets")
    .body({ name: "Nemo", species: "fish" })
    .exchange()
    .expectStatus()
    .isBadRequest()
    .expectHeader()
    .contentType("application/problem+json");
});

it("negotiates the opening hours", async () => {
  const hours = clinic().get().uri("/hours");
  await hours.accept("*/*;q=0.1", "text/*").exchange().expectHeader().contentType("text/plain");
  await hours.accept("image/png").exchange().expectStatus().isEqualTo(406);
});

it("streams an export", async () => {
  await clinic()
    .get()
    .uri("/pets/export")
    .query({ count: 3 })
    .exchange()
    .expectBodyList(Pet)
    .hasSize(3);
});

it("has a client that puts params in the query", async () => {
  const server = new MockRestServer();
  server.expect("GET", "/pets?species=cat").andRespond({ body: [] });
  const pets = createClient(
    PetsApi,
    RestClient.create({ baseUrl: "http://clinic.test", transport: server.transport }),
  );
  expect(await pets.list({ params: { species: "cat" } })).toEqual([]);
  server.verify();
});

import { RestClient } from "@freshet/client-fluent";
import { z } from "zod";
import { Pet } from "../clinic/api.js";
import { heading, show, showFailure } from "../show.js";

export async function fluentChapter(baseUrl: string): Promise<void> {
  heading("RestClient");
  await using client = RestClient.create(baseUrl);

  await show("A schema checks the body", () =>
    client.get().uri("/pets/{id}", 1).retrieve().body(Pet),
  );
  await show("Query values are encoded for you", () =>
    client.get().uri("/pets").query({ species: "cat" }).retrieve().body(z.array(Pet)),
  );
  await show("An entity has the status and the headers too", async () => {
    const bean = { name: "Bean", species: "dog" };
    const { status, location } = await client.post().uri("/pets").body(bean).retrieve().toEntity();
    return [status, location?.pathname];
  });
  await show("The server picks a representation by Accept", () =>
    client.get().uri("/hours").accept("text/*", "application/json;q=0.5").retrieve().body(),
  );
  await show("A 404 can be an answer", async () => {
    const pet = await client.get().uri("/pets/{id}", 99).retrieve().optionalBody(Pet);
    return pet ?? "no such pet";
  });
  await showFailure("Otherwise it is an error", () =>
    client.get().uri("/pets/{id}", 99).retrieve().body(Pet),
  );
  await showFailure("So is a body that does not fit", () =>
    client
      .get()
      .uri("/pets/{id}", 1)
      .retrieve()
      .body(Pet.extend({ age: z.number() })),
  );
  await showFailure("A value cannot redirect a call", () =>
    client.delete().uri("/pets/{id}", "..").retrieve().toBodilessEntity(),
  );
}

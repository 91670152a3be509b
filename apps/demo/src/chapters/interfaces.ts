import { RestClient } from "@freshet/client-fluent";
import { createClient } from "@freshet/client-interface";
import { PetsApi } from "../clinic/api.js";
import { heading, show, showFailure } from "../show.js";

export async function interfacesChapter(baseUrl: string): Promise<void> {
  heading("A declared interface, shared with the server");
  await using client = RestClient.create(baseUrl);
  const pets = createClient(PetsApi, client);

  await show("Each method is typed from the definition", () => pets.get({ path: { id: 2 } }));
  await show("So are its parameters", () => pets.list({ params: { species: "dog" } }));
  await showFailure("A bad argument is never sent", () =>
    pets.add({ body: { name: "", species: "cat" } }),
  );
}

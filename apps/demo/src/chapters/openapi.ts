import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { RestClient } from "@freshet/client-fluent";
import { createClient, type HttpInterface } from "@freshet/client-interface";
import { generate } from "@freshet/openapi";
import { heading, indented, show } from "../show.js";

const demo = join(import.meta.dirname, "../..");
const document = join(demo, "samples/clinic.yaml");

/** The generated types do not exist yet when this file is compiled. */
interface Pets {
  addPet(call: { body: { name: string; species: string } }): Promise<{ id: number; name: string }>;
  listPets(call: { params: { species: string } }): Promise<{ id: number }[]>;
}

export async function openApiChapter(baseUrl: string): Promise<void> {
  heading("A client from an OpenAPI document");
  const out = mkdtempSync(join(tmpdir(), "freshet-demo-"));
  try {
    symlinkSync(join(demo, "node_modules"), join(out, "node_modules"), "junction");
    writeFileSync(join(out, "package.json"), '{ "type": "module" }');
    await generateAndCall(out, baseUrl);
  } finally {
    rmSync(out, { recursive: true });
  }
}

async function generateAndCall(out: string, baseUrl: string): Promise<void> {
  const print = (file: string): void =>
    console.log(indented(readFileSync(join(out, file), "utf8")));
  await show("What `freshet-openapi clinic.yaml --out api` does", () =>
    generate({ document, out }),
  );
  await show("The methods", () => print("pets-api.ts"));
  await show("The types. A request is not asked for the id", () => print("types.ts"));

  const { Api }: { Api: HttpInterface } = await import(pathToFileURL(join(out, "index.ts")).href);
  const pets = createClient(Api, RestClient.create(baseUrl)) as unknown as Pets;
  await show("Call the clinic with it", async () => {
    const added = await pets.addPet({ body: { name: "Mochi", species: "cat" } });
    const cats = await pets.listPets({ params: { species: "cat" } });
    return { added: added.name, isListed: cats.some(({ id }) => id === added.id) };
  });
}

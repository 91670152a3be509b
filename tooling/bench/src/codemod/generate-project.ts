import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** How many template calls each generated file makes. */
export const CALLS_PER_FILE = 5;

const FILES_PER_FOLDER = 25;

/**
 * Writes a project in which each service gets its template in one of three ways, and refers to the
 * one before it, so that types have to be followed from file to file.
 */
export function generateProject(root: string, files: number): void {
  writeFileSync(join(root, "package.json"), '{ "type": "module" }');
  writeFileSync(join(root, "tsconfig.json"), '{ "compilerOptions": { "strict": true } }');
  for (let index = 0; index < files; index++) {
    mkdirSync(join(root, folderOf(index)), { recursive: true });
    writeFileSync(join(root, folderOf(index), `service-${index}.ts`), service(index));
  }
}

function folderOf(index: number): string {
  return `feature-${Math.floor(index / FILES_PER_FOLDER)}`;
}

function service(index: number): string {
  const first = index - (index % FILES_PER_FOLDER);
  const isFirst = index === first;
  const field = [
    "private readonly http = new RestTemplate({ timeout: 5_000 });",
    "constructor(private readonly http: RestTemplate) {}",
    "private readonly http: RestTemplate = shared;",
  ][index % 3];
  const preamble = isFirst
    ? `\nexport const shared = new RestTemplate({ baseUrl: "http://pets.test" });`
    : `import { shared } from "./service-${first}.js";\nimport type { Pet as Parent } from "./service-${index - 1}.js";`;

  return `import { HttpEntity, HttpMethod, json, RestTemplate } from "@freshet/client-template";
${preamble}

export interface Pet {
  id: number;
  name: string;
  parent?: ${isFirst ? "Pet" : "Parent"};
}

export class Service${index} {
  private readonly cache = new Map<number, Pet>();
  ${field}

  async find(id: number): Promise<Pet> {
    const pet = this.cache.get(id) ?? (await this.http.getForObject("/pets/{id}", json<Pet>(), id));
    this.cache.set(id, pet);
    return pet;
  }

  async create(pet: Pet): Promise<URL | undefined> {
    return await this.http.postForLocation("/owners/{owner}/pets", pet, { owner: ${index} });
  }

  async rename(id: number, name: string, revision: () => number): Promise<void> {
    await this.http.put("/pets/{id}/{revision}", { ...(await this.find(id)), name }, id, revision());
  }

  remove(id: number): Promise<void> {
    this.cache.delete(id);
    return this.http.delete("/pets/{id}", id);
  }

  async lock(pet: Pet): Promise<number> {
    const entity = new HttpEntity(pet, { "If-Match": "*" });
    const reply = await shared.exchange("/locks/{id}", HttpMethod.POST, entity, String, pet.id);
    return reply.status;
  }
}
`;
}

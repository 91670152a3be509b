import { afterAll, expect, it } from "vitest";
import { read, removeScratchProjects, scratchProject } from "../fixtures/scratch-project.js";
import { migrate } from "../index.js";

afterAll(removeScratchProjects);

it.each([
  ["a variable that is counted down", "count", "count--"],
  ["a tagged template", "tag`a`", "pet.id"],
  ["a random number", "Math.random()", "Math.random()"],
  ["a field that is deleted", "this.note", "this.forget()"],
])("%s is still evaluated before the URI's variable", async (_, body, variable) => {
  const cwd = scratchProject({
    "a.ts": `import type { RestTemplate } from "@freshet/client-template";
declare function tag(parts: TemplateStringsArray): string;
export class Pets {
  note?: string = "a";
  forget() {
    delete this.note;
    return 1;
  }
  async save(t: RestTemplate, pet: { id: number }, count: number) {
    await t.put("/{id}", ${body}, ${variable});
  }
}
`,
  });
  await migrate({ cwd });
  expect(read(cwd, "a.ts")).toContain(`const body = ${body};`);
});

import { join } from "node:path";
import fc from "fast-check";
import { ts } from "ts-morph";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { read, removeScratchProjects, scratchProject } from "../fixtures/scratch-project.js";
import { migrate } from "../index.js";

afterAll(removeScratchProjects);

const TEMPLATE = '"@freshet/client-template"';
const FLUENT = '"@freshet/client-fluent"';
const inFunction = (before: string, after: string): [string, string] => [
  `import type { RestTemplate } from ${TEMPLATE};\nexport async function f(t: RestTemplate, pet: { id: number }) {\n${before}\n}\n`,
  `import type { RestClient } from ${FLUENT};\nexport async function f(t: RestClient, pet: { id: number }) {\n${after}\n}\n`,
];

const CASES: Record<string, [before: string, after: string]> = {
  "a short call stays on its line": inFunction(
    `  return t.getForObject("/pets/{id}", String, pet.id);`,
    `  return t.get().uri("/pets/{id}", pet.id).retrieve().body(String);`,
  ),
  "a long one gets a line for each step, in the file's indentation": inFunction(
    `\treturn t.postForObject("/owners/{id}/pets", pet, String, pet.id).then(g);`,
    `\treturn t\n\t\t.post()\n\t\t.uri("/owners/{id}/pets", pet.id)\n\t\t.body(pet)\n\t\t.retrieve()\n\t\t.body(String)\n\t\t.then(g);`,
  ),
  "a body of several lines is indented with its step, and a template literal is not": inFunction(
    `  await t.put("/a", {\n    id: 1,\n  });\n  await t.put("/b", \`x\n  y\`);`,
    `  await t\n    .put()\n    .uri("/a")\n    .body({\n      id: 1,\n    })\n    .retrieve()\n    .toBodilessEntity();\n  await t\n    .put()\n    .uri("/b")\n    .body(\`x\n  y\`)\n    .retrieve()\n    .toBodilessEntity();`,
  ),
  "one side effect among constants needs no temporary": inFunction(
    `  t.put("/{id}", pet, next());`,
    `  t.put().uri("/{id}", next()).body(pet).retrieve().toBodilessEntity();`,
  ),
  "nor do calls that only compute": inFunction(
    `  t.put("/{id}", String(1), pet.id);`,
    `  t.put().uri("/{id}", pet.id).body(String(1)).retrieve().toBodilessEntity();`,
  ),
  "a temporary goes above a directive": inFunction(
    `  // @ts-ignore\n  t.put("/{id}", next(), pet.id);`,
    `  const body = next();\n  // @ts-ignore\n  t.put().uri("/{id}", pet.id).body(body).retrieve().toBodilessEntity();`,
  ),
  "a temporary for a call on a later line is indented as its statement": inFunction(
    `  const sent =\n    t.postForObject("/", f(), String, f());`,
    `  const body = f();\n  const sent =\n    t.post().uri("/", f()).body(body).retrieve().body(String);`,
  ),
  "a branch gains braces for its temporary": inFunction(
    `  if (pet) t.put("/", f(), f());\n  else g();`,
    `  if (pet) {\n    const body = f();\n    t.put().uri("/", f()).body(body).retrieve().toBodilessEntity();\n  } else g();`,
  ),
  "a file without semicolons gets none, though it has some between statements": [
    `import { RestTemplate } from ${TEMPLATE}\nconst t = new RestTemplate(); g()\nt.put("/", f(), f())\n;[].map(g)\n`,
    `import { RestClient } from ${FLUENT}\nconst t = RestClient.create(); g()\nconst body = f()\nt.put().uri("/", f()).body(body).retrieve().toBodilessEntity()\n;[].map(g)\n`,
  ],
  "a part of the response is destructured": inFunction(
    `  const headers = await t.headForHeaders("/");\n  const h = await t.headForHeaders("/");`,
    `  const { headers } = await t.head().uri("/").retrieve().toBodilessEntity();\n  const { headers: h } = await t.head().uri("/").retrieve().toBodilessEntity();`,
  ),
  "the comments of one step stay with it": inFunction(
    `  t.put(\n    "/{id}", // where\n    pet, // what\n    1, // which\n  );`,
    `  t\n    .put()\n    // where\n    .uri("/{id}", 1) // which\n    .body(pet) // what\n    .retrieve()\n    .toBodilessEntity();`,
  ),
  "links in doc comments follow": inFunction(
    `  /** {@link RestTemplate.getForObject}, {@link RestTemplate}\n   * @see RestTemplate#close */\n  g();`,
    `  /** {@link RestClient.get}, {@link RestClient}\n   * @see RestClient#close */\n  g();`,
  ),
  "imports are merged": [
    `import {\n  RestClient,\n} from ${FLUENT};\nimport { json, RestTemplate } from ${TEMPLATE};\nnew RestTemplate();\n`,
    `import {\n  RestClient,\n  json,\n} from ${FLUENT};\nRestClient.create();\n`,
  ],
  "a type import gives way to a value import": [
    `import type { RestClient } from ${FLUENT};\nimport { RestTemplate } from ${TEMPLATE};\nnew RestTemplate();\n`,
    `import { RestClient } from ${FLUENT};\nRestClient.create();\n`,
  ],
  "a re-export is not doubled": [
    `export { RestClient } from ${FLUENT};\nexport { json, RestTemplate } from ${TEMPLATE};\n`,
    `export { RestClient } from ${FLUENT};\nexport { json } from ${FLUENT};\n`,
  ],
  "nor is a local export": [
    `import { RestClient } from ${FLUENT};\nimport { RestTemplate } from ${TEMPLATE};\nexport { RestClient, RestTemplate };\n`,
    `import { RestClient } from ${FLUENT};\nexport { RestClient };\n`,
  ],
  "comments, strings and quotes are untouched": [
    `#!/usr/bin/env node\nimport { /* a */ type RestTemplate /* b */ } from '@freshet/client-template' // RestTemplate\nlet t: RestTemplate | 'new RestTemplate()'`,
    `#!/usr/bin/env node\nimport { /* a */ type RestClient /* b */ } from '@freshet/client-fluent' // RestTemplate\nlet t: RestClient | 'new RestTemplate()'`,
  ],
};

describe("the text that comes out", () => {
  const entries = Object.entries(CASES);
  const root = scratchProject(
    Object.fromEntries(entries.map(([, [before]], index) => [`${index}.ts`, before])),
  );
  beforeAll(() => migrate({ cwd: root }));

  it.each(entries.map(([name, [, after]], index) => [name, after, index] as const))(
    "%s",
    (_, after, index) => {
      expect(read(root, `${index}.ts`)).toBe(after);
    },
  );
});

it("keeps every comment and gives valid code, wherever comments and line breaks stand", async () => {
  const tokens =
    `import { json , RestTemplate , } from ${TEMPLATE} ; const t = new RestTemplate ( ) ;
    const a = ( await t ?. postForObject < string > ( "/{id}" , null , json ( ) , 1 , ) ) ;
    const b = ( await t . postForLocation ( "/{id}" , f ( ) , g ( ) ) ) . href ;
    const c = await t [ "execute" ] ( "/" , "GET" , null , h ) ;`.split(/\s+/);
  const gap = fc.constantFrom(" ", " ", " ", "\n", " /* ?.[# */ ", " // ,)#\n", " /* #\n */ ");
  const texts = fc
    .sample(fc.array(gap, { minLength: tokens.length, maxLength: tokens.length }), {
      seed: 4,
      numRuns: 60,
    })
    .map((gaps) =>
      tokens.map((token, index) => token + gaps[index]!.replace("#", `#${index}#`)).join(""),
    );
  const root = scratchProject(
    Object.fromEntries(texts.map((text, index) => [`${index}.ts`, text])),
  );

  const { changes, leftovers, skipped } = await migrate({ cwd: root });

  expect([leftovers, skipped]).toEqual([[], []]);
  expect(changes.map(({ calls }) => calls)).toEqual(texts.map(() => 3));
  const marks = (text: string) => text.match(/#\d+#/g)?.sort();
  const compiled = (text: string) =>
    ts.transpile(text, { removeComments: true, target: ts.ScriptTarget.ESNext }).replace(/\s/g, "");
  for (const { before, after } of changes) {
    expect(marks(after)).toEqual(marks(before));
    expect(compiled(after)).toContain('t?.post().uri("/{id}",1).retrieve().body(json())');
    expect(compiled(after)).toContain("constbody=f();constb=");
    expect(compiled(after)).toContain(".retrieve().extract(h??(()=>undefined));");
  }
  expect(await migrate({ paths: [join(root)] })).toEqual({
    changes: [],
    leftovers: [],
    skipped: [],
  });
});

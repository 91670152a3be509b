import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { beforeAll, expect, it } from "vitest";

/** Text that only this interceptor's code holds. */
const MARKS = {
  basicAuth: "Basic ",
  bearerAuth: "refreshTimeout",
  logging: "Bidi_Control",
  mapErrors: "createError",
  ofRequest: "ofRequest(",
  ofResponse: "ofResponse(",
  progress: "identity",
  queryParams: "withQueryParam",
  retry: "idempotency-key",
  when: "when(",
};

let library: string;

// One file, as it is published, so that `sideEffects: false` cannot do the work.
beforeAll(async () => {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL("index.ts", import.meta.url))],
    bundle: true,
    write: false,
    format: "esm",
    target: "es2022",
    external: ["@freshet/*", "@opentelemetry/api", "tough-cookie"],
  });
  library = outputFiles[0]!.text;
});

it("imports neither Node.js nor an optional peer", () => {
  const imports = [...library.matchAll(/ from "(.+)";/g)].map(([, name]) => name);
  expect(new Set(imports)).toEqual(
    new Set([
      "@freshet/client-core",
      "@freshet/client-core/engine",
      "@freshet/http-core",
      "@freshet/http-core/support",
    ]),
  );
  expect(library).not.toMatch(/\b(?:Buffer|process)\./);
});

it.each(Object.keys(MARKS))("bundles %s without the others", async (name) => {
  const { outputFiles } = await build({
    stdin: { contents: library.replace(/export \{[^}]*\}/, `export { ${name} }`) },
    bundle: true,
    write: false,
    minify: true,
    format: "esm",
    platform: "browser",
    external: ["@freshet/*", "@opentelemetry/api", "tough-cookie"],
  });
  const kept = Object.entries(MARKS).filter(([, mark]) => outputFiles[0]!.text.includes(mark));
  expect(kept.map(([owner]) => owner)).toEqual([name]);
});

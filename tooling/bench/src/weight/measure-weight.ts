import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { type Budget, budgetTable } from "../report/markdown.js";
import { median } from "../statistics.js";

/** The built packages resolve from here. */
const folder = import.meta.dirname;

function node(...parameters: string[]): string {
  return execFileSync(process.execPath, parameters, { cwd: folder, encoding: "utf8" });
}

function importMilliseconds(): number {
  const file = join(folder, "import-time.js");
  writeFileSync(
    file,
    'const start = performance.now(); await import("@freshet/client-fluent"); console.log(performance.now() - start);',
  );
  return median(Array.from({ length: 21 }, () => Number(node(file))));
}

async function bundleKilobytes(): Promise<number> {
  const stdin = {
    contents: 'export { RestClient } from "@freshet/client-fluent";',
    resolveDir: folder,
  };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    write: false,
  });
  return gzipSync(outputFiles[0]?.text as string, { level: 9 }).length / 1000;
}

/** The time that `tsc` takes for 500 calls, each with a template of its own, over that for none. */
function typeCheckSeconds(): number {
  const tsc = createRequire(import.meta.url).resolve("typescript/lib/tsc.js");
  const file = join(folder, "many-calls.ts");
  const secondsFor = (count: number): number => {
    const calls = Array.from({ length: count }, (_, n) => {
      const uri =
        n % 2
          ? `"/a${n}/{owner}/b/{id${n}}", "x", ${n}`
          : `"/a${n}/{id${n}}{?page,size}", { id${n}: 1, page: 2 }`;
      return `await client.get().uri(${uri}).header("X-A", "a").retrieve().body(json<{ n${n}: number }>());`;
    });
    writeFileSync(
      file,
      [
        'import { json, RestClient } from "@freshet/client-fluent";',
        "const client = RestClient.create();",
        ...calls,
      ].join("\n"),
    );
    const start = performance.now();
    node(
      tsc,
      file,
      "--noEmit",
      "--strict",
      "--skipLibCheck",
      "--module",
      "nodenext",
      "--types",
      "node",
    );
    return (performance.now() - start) / 1000;
  };
  return median([1, 2, 3].map(() => secondsFor(500) - secondsFor(0)));
}

export async function measureWeight(origin: string): Promise<string> {
  const measurements: Budget[] = [
    [
      "Heap growth from call 100,000 to call 1,000,000, each URL a new string",
      Number(node("--expose-gc", "heap.js", origin)) / 1e6,
      5,
      "MB",
    ],
    ["Importing `client-fluent`", importMilliseconds(), 25, "ms"],
    ["Browser bundle of `RestClient`, minified and gzipped", await bundleKilobytes(), 37, "kB"],
    ["500 calls with literal templates, added to `tsc`", typeCheckSeconds(), 2, "s"],
  ];
  return budgetTable(measurements);
}

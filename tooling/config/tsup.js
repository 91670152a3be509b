import { rmSync } from "node:fs";

/**
 * The build that every package uses: ESM, CommonJS and declarations.
 *
 * The entries of one group share their code, through chunks. Node.js takes about a millisecond for
 * each file that it imports, so only entries that share classes or state belong in one group.
 *
 * @param {...string[]} groups File names under `src/`, without the extension.
 * @returns {import("tsup").Options[]}
 */
export function libraryBuild(...groups) {
  const sources = (names) => names.map((name) => `src/${name}.ts`);
  // The groups build side by side, so none of them can be the one to clean.
  rmSync("dist", { recursive: true, force: true });
  return groups.map((group, position) => ({
    entry: sources(group),
    format: ["esm", "cjs"],
    target: "es2022",
    external: ["#platform"],
    removeNodeProtocol: false,
    dts: position === 0 && {
      entry: sources(groups.flat()),
      // Clients are `AsyncDisposable`, which a user's `lib` setting may not include.
      banner: '/// <reference lib="esnext.disposable" />',
      // Not in a tsconfig.json, where a bundler would follow it from a linked package.
      compilerOptions: { baseUrl: ".", paths: { "#platform": ["./src/platform-node.ts"] } },
    },
    plugins: [
      {
        // The chunks have no side effects, and a user's bundler warns of each bare import of one.
        name: "drop-bare-chunk-imports",
        renderChunk: (code) => ({ code: code.replace(/^import "[./]+chunk-\w+\.js";\n/gm, "") }),
      },
      { name: "restore-class-names", renderChunk: (code) => ({ code: restoreClassNames(code) }) },
    ],
    esbuildOptions(options, { format }) {
      // esbuild would keep the folder that it started in, although the quick build moves on.
      options.absWorkingDir = process.cwd();
      // Jest cannot run `import()` from CommonJS without a flag.
      if (format === "cjs") options.supported = { "dynamic-import": false };
    },
  }));
}

/**
 * esbuild writes a class that refers to itself as `var Name = class _Name`, and loggers then print
 * `_Name`. Its `keepNames` would mend that, but adds a call wherever a named closure is made.
 *
 * @param {string} code
 */
function restoreClassNames(code) {
  const names = new Set(
    Array.from(code.matchAll(/^var (\w+) = class _\1\b/gm), ([, name]) => name),
  );
  return code.replace(/\b_(\w+)/g, (word, name) => (names.has(name) ? name : word));
}

/**
 * The build that every package uses: ESM, CommonJS and declarations.
 * @param {string[]} entries File names under `src/`, without the extension.
 * @returns {import("tsup").Options}
 */
export function libraryBuild(entries) {
  return {
    entry: entries.map((name) => `src/${name}.ts`),
    format: ["esm", "cjs"],
    target: "es2022",
    clean: true,
    external: ["#platform"],
    removeNodeProtocol: false,
    // Clients are `AsyncDisposable`, which a user's `lib` setting may not include.
    dts: { banner: '/// <reference lib="esnext.disposable" />' },
    plugins: [
      {
        // The chunks have no side effects, and a user's bundler warns of each bare import of one.
        name: "drop-bare-chunk-imports",
        renderChunk: (code) => ({ code: code.replace(/^import "[./]+chunk-\w+\.js";\n/gm, "") }),
      },
    ],
    esbuildOptions(options, { format }) {
      // Jest cannot run `import()` from CommonJS without a flag.
      if (format === "cjs") options.supported = { "dynamic-import": false };
    },
  };
}

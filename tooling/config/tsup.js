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
    esbuildOptions(options, { format }) {
      // Jest cannot run `import()` from CommonJS without a flag.
      if (format === "cjs") options.supported = { "dynamic-import": false };
    },
  };
}

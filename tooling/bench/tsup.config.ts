import { defineConfig } from "tsup";

// Compiled ahead, so that no loader runs in the processes that are measured.
export default defineConfig({
  entry: {
    main: "src/main.ts",
    worker: "src/worker.ts",
    "growth-worker": "src/growth/growth-worker.ts",
    heap: "src/weight/heap.ts",
    "first-call": "src/production/first-call.ts",
  },
  format: "esm",
  clean: true,
  skipNodeModulesBundle: true,
  noExternal: [/^@freshet\/(?:interop|test-server)/],
  removeNodeProtocol: false,
});

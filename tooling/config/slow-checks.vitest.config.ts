import { join } from "node:path";
import { defineConfig } from "vitest/config";

// An install or a build takes minutes on a busy machine.
const TEN_MINUTES = 600_000;

export default defineConfig({
  test: {
    root: join(import.meta.dirname, ".."),
    include: ["{api-reports,manual,installs,release}/src/**/*.test.ts"],
    reporters: "verbose",
    // A missing API report is a failure too, unless `--update` is given.
    update: "none",
    testTimeout: TEN_MINUTES,
    hookTimeout: TEN_MINUTES,
    maxWorkers: 2,
    maxConcurrency: 2,
  },
});

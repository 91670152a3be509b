import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ["src/**/*.test.ts"],
    // Node.js loads the built packages itself, as it does for a user.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    fileParallelism: false,
    testTimeout: 30_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 10_000 } },
    // The default reporter may hide what passing tests print, and the figures are among that.
    disableConsoleIntercept: true,
  },
});

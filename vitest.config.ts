import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { sourceAliases } from "./tooling/config/source-aliases.js";

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    include: [
      "{packages,apps}/*/src/**/*.test.ts",
      "tooling/{contract,checks,bench}/src/**/*.test.ts",
    ],
    // Most tests wait for a socket or a timer, so there is work for more workers than cores.
    maxWorkers: availableParallelism() + 1,
    testTimeout: 30_000,
    expect: { poll: { timeout: 10_000 } },
    typecheck: {
      enabled: true,
      include: ["packages/*/src/**/*.test-d.ts"],
      tsconfig: "tsconfig.type-tests.json",
    },
  },
});

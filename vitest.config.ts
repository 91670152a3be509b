import { defineConfig } from "vitest/config";
import { sourceAliases } from "./tooling/config/source-aliases.js";

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    include: ["{packages,apps}/*/src/**/*.test.ts", "tooling/{contract,checks}/src/**/*.test.ts"],
    testTimeout: 30_000,
    expect: { poll: { timeout: 10_000 } },
    typecheck: {
      enabled: true,
      include: ["packages/*/src/**/*.test-d.ts"],
      tsconfig: "tsconfig.type-tests.json",
    },
  },
});

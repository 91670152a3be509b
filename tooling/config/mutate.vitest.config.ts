import { defineConfig } from "vitest/config";
import { sourceAliases } from "./source-aliases.js";

// Only the tests beside the rules, so that each rule is shown to have its own.
export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    include: [
      "packages/client-core/src/{call,errors,transports/delivery,transports/pool}/*.test.ts",
      "packages/http-core/src/secrets/*.test.ts",
    ],
  },
});

import { defineConfig } from "vitest/config";
import { sourceAliases } from "../config/source-aliases.js";

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: { root: import.meta.dirname, include: ["src/**/*.test.ts"] },
});

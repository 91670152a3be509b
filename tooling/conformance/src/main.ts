// Runs the published cases, or says why it does not. Arguments go on to vitest.

import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { reasonToSkip } from "./cases.js";

if (reasonToSkip) {
  console.log(`The conformance run is skipped: ${reasonToSkip}. See docs/contributing.md.`);
} else {
  const vitest = join(import.meta.dirname, "../../../node_modules/vitest/vitest.mjs");
  const config = join(import.meta.dirname, "../vitest.config.ts");
  const args = [vitest, "run", "--config", config, ...process.argv.slice(2)];
  process.exitCode = spawnSync(process.execPath, args, { stdio: "inherit" }).status ?? 1;
}

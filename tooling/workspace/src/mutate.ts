import { spawnSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { root } from "./packages.js";
import { run } from "./run.js";
import { Scratch, writeFiles } from "./scratch.js";

// Changes each branch of the engine's rules with Stryker, to see that some test notices. Stryker is
// no devDependency, being large and rarely run. Arguments pick the files whose path holds them.

const STRYKER = ["core", "vitest-runner"].map((name) => `@stryker-mutator/${name}@9.6.1`);

const RULES = [
  "client-core/src/transports/delivery/loss.ts",
  "client-core/src/call/resending.ts",
  "client-core/src/call/trust.ts",
  "http-core/src/secrets/echoes.ts",
  "client-core/src/transports/pool/pool-plan.ts",
  "client-core/src/transports/pool/origin-pool.ts",
  "client-core/src/transports/pool/queue.ts",
].map((file) => `packages/${file}`);

const words = process.argv.slice(2);
const scratch = new Scratch();
try {
  const folder = scratch.project("stryker");
  await run(["npm", "install", ...STRYKER, "typescript@5", "--legacy-peer-deps"], { cwd: folder });
  symlinkSync(join(root, "node_modules/vitest"), join(folder, "node_modules/vitest"));
  const installed = join(folder, "node_modules/@stryker-mutator");
  const options = {
    mutate: RULES.filter((file) => words.length === 0 || words.some((word) => file.includes(word))),
    testRunner: "vitest",
    plugins: [join(installed, "vitest-runner/dist/src/index.js")],
    vitest: { configFile: "tooling/config/mutate.vitest.config.ts", related: false },
    ignorePatterns: ["dist", ".turbo"],
    disableTypeChecks: false,
    concurrency: 2,
    reporters: ["clear-text"],
    clearTextReporter: { reportTests: false, logTests: false, allowColor: false },
    thresholds: { high: 95, low: 90, break: 90 },
  };
  writeFiles(folder, { "stryker.json": JSON.stringify(options) });
  const args = [join(installed, "core/bin/stryker.js"), "run", join(folder, "stryker.json")];
  process.exitCode = spawnSync("node", args, { cwd: root, stdio: "inherit" }).status ?? 1;
} finally {
  scratch.remove();
}

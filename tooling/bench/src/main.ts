// Usage: pnpm bench [--write] [calls] [production] [scenarios] [streams] [weight] [codemod] [openapi] [growth]

import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { measureCalls, measureScenarios } from "./calls/measure-calls.js";
import { measureCodemod } from "./codemod/measure-codemod.js";
import { measureGrowth } from "./growth/measure-growth.js";
import { measureOpenApi } from "./openapi/measure-openapi.js";
import { measureProduction } from "./production/measure-production.js";
import { replaceSection } from "./report/markdown.js";
import { type Origins, startServer } from "./server.js";
import { measureStreams } from "./streams/measure-streams.js";
import { measureWeight } from "./weight/measure-weight.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { write: { type: "boolean" } },
});
const docs = join(import.meta.dirname, "../../../docs");

const PARTS: Readonly<Record<string, (origins: Origins) => Promise<string>>> = {
  async calls(origins) {
    const { text, chart } = await measureCalls(origins);
    if (values.write) writeFileSync(join(docs, "performance.svg"), chart);
    return `On Node.js ${process.versions.node}, with ${cpus().length} cores (${cpus()[0]?.model.trim()}).\n\n${text}`;
  },
  production: measureProduction,
  scenarios: measureScenarios,
  streams: ({ origin }) => measureStreams(origin),
  weight: ({ origin }) => measureWeight(origin),
  codemod: measureCodemod,
  openapi: measureOpenApi,
  growth: measureGrowth,
};

const names = positionals.length > 0 ? positionals : Object.keys(PARTS);
const unknown = names.find((name) => !Object.hasOwn(PARTS, name));
if (unknown)
  throw new Error(`No part is named "${unknown}". The parts are ${Object.keys(PARTS).join(", ")}.`);

const server = await startServer();
try {
  for (const name of names) {
    console.log(`\nMeasuring ${name}...\n`);
    const text = (await PARTS[name]?.(server.origins)) as string;
    console.log(text);
    if (values.write) replaceSection(join(docs, "performance.md"), name, text);
  }
} finally {
  await server.stop();
}

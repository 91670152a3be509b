// Builds every package without declarations, for the demo. One process is far quicker than one each.

import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { build } from "tsup";

const folder = join(import.meta.dirname, "../../packages");
const names = readdirSync(folder).filter((name) => existsSync(join(folder, name, "package.json")));

for (const [index, name] of names.entries()) {
  console.log(`Building ${name} (${index + 1} of ${names.length})`);
  process.chdir(join(folder, name));
  await build({ dts: false, silent: true });
}

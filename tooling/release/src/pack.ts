import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { packages } from "@freshet/workspace/packages";
import { packTarballs, tarballName } from "@freshet/workspace/tarballs";

const [folder = "tarballs", ...surplus] = parseArgs({ allowPositionals: true }).positionals;
if (surplus.length > 0) {
  console.error("Name one folder at most: npm run tarballs -- <folder>");
  process.exit(2);
}

await packTarballs(resolve(folder));
console.log(`Packed into ${resolve(folder)}:`);
for (const each of packages) console.log(`  ${tarballName(each)}`);

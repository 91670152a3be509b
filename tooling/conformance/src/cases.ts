import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";

const folder =
  process.env.CONFORMANCE_DATA ?? resolve(import.meta.dirname, "../../../../shared/data");

/** Where cases are read, in place. They are other people's work, and are not copied here. */
export function casesPath(file: string): string {
  if (!existsSync(folder))
    throw new Error(`No conformance data in ${folder}. Set CONFORMANCE_DATA to its folder.`);
  return join(folder, file);
}

export function readCases<Cases>(file: string): Cases {
  return JSON.parse(readFileSync(casesPath(file), "utf8"));
}

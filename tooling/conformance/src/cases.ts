import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";

const folder =
  process.env.CONFORMANCE_DATA ?? resolve(import.meta.dirname, "../../../../shared/data");

/** Reads a file of cases in place. They are other people's work, and are not copied here. */
export function readCases<Cases>(file: string): Cases {
  if (!existsSync(folder))
    throw new Error(`No conformance data in ${folder}. Set CONFORMANCE_DATA to its folder.`);
  return JSON.parse(readFileSync(join(folder, file), "utf8"));
}

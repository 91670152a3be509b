import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";

// An empty variable is how a shell or a workflow leaves one unset.
const named = process.env.CONFORMANCE_DATA || undefined;
const folder = named ?? resolve(import.meta.dirname, "../../../../shared/data");

/** Why what needs the cases is skipped, if it is. A folder that was named has to be there. */
export const reasonToSkip: string | undefined =
  named || existsSync(folder)
    ? undefined
    : `there is no folder ${folder}, and CONFORMANCE_DATA is not set`;

/** Where cases are read, in place. They are other people's work, and are not copied here. */
export function casesPath(file: string): string {
  if (!existsSync(folder))
    throw new Error(`No conformance data in ${folder}. Set CONFORMANCE_DATA to its folder.`);
  return join(folder, file);
}

export function readCases<Cases>(file: string): Cases {
  return JSON.parse(readFileSync(casesPath(file), "utf8"));
}

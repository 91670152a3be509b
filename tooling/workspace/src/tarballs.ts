import { type Package, root } from "./packages.js";
import { run } from "./run.js";

export function tarballName({ id, manifest }: Package): string {
  return `freshet-${id}-${manifest.version}.tgz`;
}

/** Packs the built packages. It takes pnpm to fill in `workspace:` ranges and add the licence. */
export async function packTarballs(destination: string): Promise<void> {
  await run(["pnpm", "--filter", "./packages/*", "pack", "--pack-destination", destination], {
    cwd: root,
  });
}

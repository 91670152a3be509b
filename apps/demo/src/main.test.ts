import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, it } from "vitest";

it("runs the whole tour on the built packages, and exits", { timeout: 120_000 }, async () => {
  const options = {
    cwd: join(import.meta.dirname, ".."),
    env: { ...process.env, NO_COLOR: "1", FORCE_COLOR: undefined },
    timeout: 110_000,
  };
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ["--import", "tsx", "src/main.ts"],
    options,
  );
  expect(stdout).toContain(
    `client.get().uri("/pets/{id}", 1).retrieve().body(Pet)\n    => { id: 1, name: 'Rex', species: 'dog' }`,
  );
  expect(stdout.match(/Olive was checked in and out\.'/g)).toHaveLength(2);
  for (const result of [
    "4: Juno is in room 5",
    "{ cat: 33333, dog: 66667 }",
    "{ owed: 120 }",
    'export type Species = "cat" | "dog";',
    "{ added: 'Mochi', isListed: true }",
    "That was the tour.",
  ])
    expect(stdout).toContain(result);
});

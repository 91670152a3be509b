import { execFile } from "node:child_process";
import { promisify } from "node:util";

const TIME_LIMIT = 280_000;

/**
 * Runs a script of this package in a process of its own, and returns the JSON that it prints. It
 * fails if the script does not exit by itself.
 */
export async function runChild<Report>(script: string, ...args: string[]): Promise<Report> {
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ["--expose-gc", "--import", "tsx", script, ...args],
    { cwd: import.meta.dirname, timeout: TIME_LIMIT },
  );
  return JSON.parse(stdout);
}

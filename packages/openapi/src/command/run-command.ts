import manifest from "../../package.json" with { type: "json" };
import { generate } from "../generate.js";
import type { GenerateOptions, Generation } from "../generation.js";
import { GenerationError } from "../generation-error.js";
import { readFlags, USAGE } from "./flags.js";

interface Output {
  readonly isTTY?: boolean | undefined;
  write(text: string): unknown;
}

/** Where the command runs and prints. */
export interface Terminal {
  readonly cwd: string;
  readonly stdout: Output;
  readonly stderr: Output;
}

const ERASE_LINE = "\r\u001b[K";

/** @returns 0 for success, 1 for a folder that is out of date, and 2 if nothing could be done. */
export async function runCommand(args: readonly string[], terminal: Terminal): Promise<number> {
  try {
    const options = readFlags(args);
    if (typeof options === "object")
      return report(await generateWithProgress(options, terminal), options, terminal);
    terminal.stdout.write(options === "help" ? USAGE : `${manifest.version}\n`);
    return 0;
  } catch (error) {
    // Left to Node.js, a fault would exit 1, which means "out of date".
    const text = error instanceof GenerationError ? error.message : (error as Error).stack;
    printLine(terminal.stderr, String(text));
    return 2;
  }
}

async function generateWithProgress(
  options: GenerateOptions,
  { cwd, stderr }: Terminal,
): Promise<Generation> {
  let shown = "";
  const show = (line: string): void => {
    if (stderr.isTTY && line !== shown) stderr.write(ERASE_LINE + line);
    shown = line;
  };
  return generate({
    ...options,
    cwd,
    onProgress: ({ stage, done, total }) =>
      show(
        total > 1 ? `${stage} ${total} operations: ${Math.floor((100 * done) / total)}%` : stage,
      ),
  }).finally(() => show(""));
}

function report(
  { methods, changed, leftOut, warnings }: Generation,
  { out, check }: GenerateOptions,
  { stdout, stderr }: Terminal,
): number {
  for (const { place, reason } of warnings) printLine(stderr, `Warning: ${place}: ${reason}`);
  for (const { place, reason } of leftOut) printLine(stderr, `Left out ${place}: ${reason}`);
  if (check && changed.length > 0) {
    printLine(stdout, `${out} is out of date: ${changed.join(", ")}.`);
    return 1;
  }
  const summary = changed.length > 0 ? `Wrote ${out}` : `${out} is up to date`;
  const omitted = leftOut.length > 0 ? `, ${counted(leftOut.length, "operation")} left out` : "";
  printLine(stdout, `${summary}: ${counted(methods.length, "method")}${omitted}.`);
  return 0;
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** A document's text must not reach the terminal as escape sequences. */
function printLine(output: Output, text: string): void {
  output.write(`${text.replace(/[^\P{Cc}\n]/gu, "?")}\n`);
}

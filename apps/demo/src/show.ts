import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { inspect, styleText } from "node:util";

export function heading(title: string): void {
  console.log(`\n${styleText("bold", `== ${title} ==`)}`);
}

export function indented(text: string): string {
  return text.trimEnd().replace(/^(?=.)/gm, "    ");
}

/** Prints a step's source, runs it, and prints its result. */
export async function show(comment: string, step: () => unknown): Promise<void> {
  printStep(comment);
  const result = await step();
  if (result !== undefined)
    console.log(indented(`=> ${inspect(result, { depth: 4, breakLength: 90 })}`));
}

/** Like {@link show}, for a step that is meant to fail. */
export async function showFailure(
  comment: string,
  step: () => PromiseLike<unknown>,
): Promise<void> {
  printStep(comment);
  const error = await step().then(
    () => undefined,
    (failure: Error) => failure,
  );
  if (!error) throw new Error(`This step should have failed: ${comment}`);
  console.log(indented(`!! ${error.name}: ${error.message}`));
}

/** Reads the caller's source from its file, so that what is printed is what runs. */
function printStep(comment: string): void {
  const caller = new Error().stack?.split("\n")[3] ?? "";
  const [, location = "", line] = /at (?:.*? \()?(.+):(\d+):\d+\)?$/.exec(caller) ?? [];
  const file = location.startsWith("file:") ? fileURLToPath(location) : location;
  const [first = "", ...rest] = readFileSync(file, "utf8")
    .split(/\r?\n/)
    .slice(Number(line) - 1);
  const end = rest.findIndex((text) => /^ {2}[)}]/.test(text));
  const lines = first.endsWith(";")
    ? [first.replace(/^.*?=> |\);$/g, "")]
    : rest.slice(0, end).map((text) => text.slice(4));
  console.log(
    `\n${styleText("dim", `// ${comment}`)}\n${styleText("cyan", lines.join("\n").replace(/,$/, ""))}`,
  );
}

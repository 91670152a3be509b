import type { MigrationProgress } from "../migration.js";

/** Where the command prints. */
export interface Output {
  readonly isTTY?: boolean | undefined;
  write(text: string): unknown;
}

const ERASE_LINE = "\r\u001b[K";

/** One line of progress that overwrites itself. It stays silent unless it is on a terminal. */
export class ProgressLine {
  readonly #output: Output;
  #shown = "";

  constructor(output: Output) {
    this.#output = output;
  }

  show({ stage, done, total }: MigrationProgress): void {
    this.#replace(`${stage} ${total} files: ${Math.floor((100 * done) / total)}%`);
  }

  clear(): void {
    this.#replace("");
  }

  #replace(line: string): void {
    if (this.#output.isTTY && line !== this.#shown) this.#output.write(ERASE_LINE + line);
    this.#shown = line;
  }
}

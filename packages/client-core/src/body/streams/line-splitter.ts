import { PartialItem, type Splitter } from "./splitter.js";

/** Lines that end in LF or CRLF, or in nothing at the very end. */
export class LineSplitter implements Splitter<string> {
  readonly #partial: PartialItem;
  readonly #skipsBlankLines: boolean;

  constructor(limit: number, skipsBlankLines: boolean) {
    this.#partial = new PartialItem(limit);
    this.#skipsBlankLines = skipsBlankLines;
  }

  push(text: string, lines: string[]): void {
    let start = 0;
    for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", start)) {
      this.#add(this.#partial.take(text.slice(start, end)), lines);
      start = end + 1;
    }
    this.#partial.add(text.slice(start));
  }

  end(lines: string[]): void {
    if (!this.#partial.isEmpty) this.#add(this.#partial.take(""), lines);
  }

  #add(line: string, lines: string[]): void {
    if (this.#skipsBlankLines && !(line.charCodeAt(0) > 0x20) && line.trim() === "") return;
    lines.push(line.charCodeAt(line.length - 1) === 0x0d ? line.slice(0, -1) : line);
  }
}

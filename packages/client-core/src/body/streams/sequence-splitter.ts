import { PartialItem, type Splitter } from "./splitter.js";
import { isJsonSpace, ValueScanner } from "./value-scanner.js";

const RECORD_SEPARATOR = "\x1e";

/**
 * The records of a JSON text sequence (RFC 7464). Each is served as soon as it is whole. The RFC
 * would skip one that is cut off, but here that is an error, so that no record is lost unseen.
 */
export class SequenceSplitter implements Splitter<string> {
  readonly #partial: PartialItem;
  readonly #value = new ValueScanner();

  constructor(limit: number) {
    this.#partial = new PartialItem(limit);
  }

  push(text: string, records: string[]): void {
    for (const [index, piece] of text.split(RECORD_SEPARATOR).entries()) {
      if (index > 0) this.end();
      this.#read(piece, records);
    }
  }

  /** Without its line break, `12` may be the start of `123`. */
  end(): void {
    if (this.#value.scanning) throw new SyntaxError("a record is cut off");
  }

  #read(text: string, records: string[]): void {
    for (let index = 0; index < text.length; ) {
      if (!this.#value.scanning) {
        const code = text.charCodeAt(index);
        if (isJsonSpace(code)) {
          index++;
          continue;
        }
        this.#value.begin(code);
      }
      const end = this.#value.scan(text, index);
      if (end < 0) {
        this.#partial.add(text.slice(index));
        return;
      }
      const record = this.#partial.take(text.slice(index, end));
      if (record === "") throw new SyntaxError(`unexpected "${text[index]}" in the JSON`);
      records.push(record);
      index = end;
    }
  }
}

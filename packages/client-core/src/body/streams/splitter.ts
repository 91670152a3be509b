import { exceedsBytes } from "../../text/bytes.js";

/**
 * Cuts text that arrives in pieces into items. Both methods add to `items`, and throw where the
 * text is malformed, after adding the items that came before.
 */
export interface Splitter<Item> {
  push(text: string, items: Item[]): void;
  end(items: Item[]): void;
}

/** What a splitter throws when one item passes the limit. */
export class ItemTooLarge extends Error {}

const LOOSE_PIECES = 1024;

/** The start of an item whose end is still to come. Joining is put off, so it costs linear time. */
export class PartialItem {
  readonly #limit: number;
  #text = "";
  /** Each `+` would cost far more memory than a tiny piece has text. */
  #pieces: string[] | undefined;
  #length = 0;

  constructor(limit: number) {
    this.#limit = limit;
  }

  get isEmpty(): boolean {
    return this.#length === 0;
  }

  add(text: string): void {
    if (this.#length === 0) this.#text = text;
    else if (!this.#pieces) this.#pieces = [text];
    else if (this.#pieces.push(text) >= LOOSE_PIECES) this.#join();
    this.#length += text.length;
    if (this.#length > this.#limit) throw new ItemTooLarge();
  }

  /** The whole item, of which `rest` is the end. */
  take(rest: string): string {
    if (this.#pieces) this.#join();
    const text = this.#text + rest;
    this.#text = "";
    this.#length = 0;
    if (exceedsBytes(text, this.#limit)) throw new ItemTooLarge();
    return text;
  }

  #join(): void {
    this.#text += this.#pieces?.join("");
    this.#pieces = undefined;
  }
}
